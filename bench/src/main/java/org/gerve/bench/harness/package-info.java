/** What the commands share: options, threads, child JVMs and scored trials. */
@NullMarked
package org.gerve.bench.harness;

import org.jspecify.annotations.NullMarked;
