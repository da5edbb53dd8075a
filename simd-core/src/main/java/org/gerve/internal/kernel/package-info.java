/** Internal. The hot loops, over tiles of points. */
@NullMarked
package org.gerve.internal.kernel;

import org.jspecify.annotations.NullMarked;
