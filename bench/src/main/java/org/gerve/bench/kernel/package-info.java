/** JMH benchmarks of the hot loops, on one tile that stays in cache. */
@NullMarked
package org.gerve.bench.kernel;

import org.jspecify.annotations.NullMarked;
