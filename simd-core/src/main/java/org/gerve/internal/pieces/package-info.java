/** Internal. Local shapes fitted to a sample of the rows. */
@NullMarked
package org.gerve.internal.pieces;

import org.jspecify.annotations.NullMarked;
