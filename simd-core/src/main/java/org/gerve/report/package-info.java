/** A result as text, CSV, HTML and GeoJSON. */
@NullMarked
package org.gerve.report;

import org.jspecify.annotations.NullMarked;
