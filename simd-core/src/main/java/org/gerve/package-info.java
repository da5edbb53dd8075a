/** The entry point: {@link org.gerve.Gerve}. */
@NullMarked
package org.gerve;

import org.jspecify.annotations.NullMarked;
