/** Summaries, tables, charts and the page that holds them. */
@NullMarked
package org.gerve.bench.output;

import org.jspecify.annotations.NullMarked;
