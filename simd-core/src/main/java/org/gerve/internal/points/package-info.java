/** Internal. Validates, weighs, scales and projects the rows. */
@NullMarked
package org.gerve.internal.points;

import org.jspecify.annotations.NullMarked;
