/** Internal. The density of a map, and whether its peaks are significant. */
@NullMarked
package org.gerve.internal.hotspots;

import org.jspecify.annotations.NullMarked;
