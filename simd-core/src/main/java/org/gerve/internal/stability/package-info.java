/** Internal. Resampling, and how a refit's clusters and modes are matched to those reported. */
@NullMarked
package org.gerve.internal.stability;

import org.jspecify.annotations.NullMarked;
