/** Internal. The CSV and GeoJSON files, and how a folder of them is written. */
@NullMarked
package org.gerve.internal.report.files;

import org.jspecify.annotations.NullMarked;
