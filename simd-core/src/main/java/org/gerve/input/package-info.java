/** What a fit is given: the data, the settings and a progress callback. */
@NullMarked
package org.gerve.input;

import org.jspecify.annotations.NullMarked;
