/** Internal. Turns fitted components into modes and a partition. */
@NullMarked
package org.gerve.internal.modes;

import org.jspecify.annotations.NullMarked;
