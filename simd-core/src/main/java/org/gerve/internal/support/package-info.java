/** Internal. Threads, seeds and small dense algebra, shared by every stage of a fit. */
@NullMarked
package org.gerve.internal.support;

import org.jspecify.annotations.NullMarked;
