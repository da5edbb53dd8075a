/** Internal. Runs one of the three searches, and applies what it found to every row. */
@NullMarked
package org.gerve.internal.search;

import org.jspecify.annotations.NullMarked;
