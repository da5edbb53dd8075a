/** Internal. Linear algebra, sorting, seeds and threads. */
@NullMarked
package org.gerve.internal.math;

import org.jspecify.annotations.NullMarked;
