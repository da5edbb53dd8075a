/** Internal. A model or a comparison as plain text. */
@NullMarked
package org.gerve.internal.report.text;

import org.jspecify.annotations.NullMarked;
