/** Internal. The evidence for a valley of density between two pieces. */
@NullMarked
package org.gerve.internal.valleys;

import org.jspecify.annotations.NullMarked;
