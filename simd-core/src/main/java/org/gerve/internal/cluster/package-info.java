/** Internal. The default search: neighbour graph, valley test, resampled fits and the tree. */
@NullMarked
package org.gerve.internal.cluster;

import org.jspecify.annotations.NullMarked;
