/** Internal. Maps the user's columns to the space that is searched, and back. */
@NullMarked
package org.gerve.internal.transform;

import org.jspecify.annotations.NullMarked;
