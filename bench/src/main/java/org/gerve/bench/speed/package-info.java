/** The speed and memory targets. */
@NullMarked
package org.gerve.bench.speed;

import org.jspecify.annotations.NullMarked;
