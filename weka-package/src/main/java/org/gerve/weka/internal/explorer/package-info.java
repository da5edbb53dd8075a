/** The Explorer's Modes tab. Nothing here is API. */
@NullMarked
package org.gerve.weka.internal.explorer;

import org.jspecify.annotations.NullMarked;
