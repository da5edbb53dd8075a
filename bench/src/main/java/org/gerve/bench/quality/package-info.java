/** Commands that measure the quality of the default settings. */
@NullMarked
package org.gerve.bench.quality;

import org.jspecify.annotations.NullMarked;
