/**
 * Internal. The annealed natural-gradient ascent of the paper: the only code that climbs to a mode.
 */
@NullMarked
package org.gerve.internal.anneal;

import org.jspecify.annotations.NullMarked;
