/** Internal. Refits on resamples and matches their modes to the baseline. */
@NullMarked
package org.gerve.internal.bootstrap;

import org.jspecify.annotations.NullMarked;
