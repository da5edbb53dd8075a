/** Internal. Where a cluster's density peaks, free of the bias of smoothing, and how surely. */
@NullMarked
package org.gerve.internal.modes;

import org.jspecify.annotations.NullMarked;
