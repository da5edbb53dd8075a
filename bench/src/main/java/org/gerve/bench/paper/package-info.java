/** The experiments of Le Minh et al. (2026), with their settings and with the defaults. */
@NullMarked
package org.gerve.bench.paper;

import org.jspecify.annotations.NullMarked;
