/** Internal. The space that is searched, the rows in it, and the way back to the user's units. */
@NullMarked
package org.gerve.internal.view;

import org.jspecify.annotations.NullMarked;
