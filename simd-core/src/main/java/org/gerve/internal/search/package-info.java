/** Internal. The three searches for modes, and their answer applied to every row. */
@NullMarked
package org.gerve.internal.search;

import org.jspecify.annotations.NullMarked;
