/** Internal. Refits, and what they say of each mode's stability and place. */
@NullMarked
package org.gerve.internal.trust;

import org.jspecify.annotations.NullMarked;
