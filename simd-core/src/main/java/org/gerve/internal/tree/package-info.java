/** Internal. How the modes nest, and the rule that labels rows by a cut. */
@NullMarked
package org.gerve.internal.tree;

import org.jspecify.annotations.NullMarked;
