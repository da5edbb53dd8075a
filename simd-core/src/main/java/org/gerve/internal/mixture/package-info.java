/** Internal. Samples of the rows, k-means, EM, and the mixtures that label rows. */
@NullMarked
package org.gerve.internal.mixture;

import org.jspecify.annotations.NullMarked;
