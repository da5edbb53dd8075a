/** Internal. The HTML page and its figures. */
@NullMarked
package org.gerve.internal.report.page;

import org.jspecify.annotations.NullMarked;
