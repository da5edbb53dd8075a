/** The benchmark commands. Nothing in this module is public API. */
@NullMarked
package org.gerve.bench;

import org.jspecify.annotations.NullMarked;
