/** Internal. The annealed natural-gradient ascent of the paper. */
@NullMarked
package org.gerve.internal.fit;

import org.jspecify.annotations.NullMarked;
