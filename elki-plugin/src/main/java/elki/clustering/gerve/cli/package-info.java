/** The command line behind the launcher. */
@NullMarked
package elki.clustering.gerve.cli;

import org.jspecify.annotations.NullMarked;
