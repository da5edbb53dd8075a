/** What a fit gives back, immutable and in the units of the data. */
@NullMarked
package org.gerve.result;

import org.jspecify.annotations.NullMarked;
