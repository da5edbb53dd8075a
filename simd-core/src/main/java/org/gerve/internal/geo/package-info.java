/** Internal. Map projections and distances on the globe. */
@NullMarked
package org.gerve.internal.geo;

import org.jspecify.annotations.NullMarked;
