/** GERVE as an ELKI clustering algorithm. */
@NullMarked
package elki.clustering.gerve;

import org.jspecify.annotations.NullMarked;
