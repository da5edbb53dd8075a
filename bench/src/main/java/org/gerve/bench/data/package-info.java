/** Labelled problems, generated or read from files, and the scores of an answer to them. */
@NullMarked
package org.gerve.bench.data;

import org.jspecify.annotations.NullMarked;
