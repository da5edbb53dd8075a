/** Internal. What all forms of report share: facts, digits and longitudes. */
@NullMarked
package org.gerve.internal.report;

import org.jspecify.annotations.NullMarked;
