/** Internal. The user's columns as they are: their kinds, ranges, weights and missing cells. */
@NullMarked
package org.gerve.internal.table;

import org.jspecify.annotations.NullMarked;
