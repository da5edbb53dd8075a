/** The clusterers that GERVE is compared with, at fair settings. */
@NullMarked
package org.gerve.bench.peers;

import org.jspecify.annotations.NullMarked;
