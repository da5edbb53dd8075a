/** Conversions between Weka and the core. Nothing here is API. */
@NullMarked
package org.gerve.weka.internal;

import org.jspecify.annotations.NullMarked;
