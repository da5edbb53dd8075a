package org.gerve.internal.trust;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.gerve.internal.support.Workers;

/**
 * What one refit found.
 *
 * @param clusters how many
 * @param modes for each of the baseline's clusters that came back, its mode, if the search has no
 *     tree
 * @param nodes those of the mode tree that came back
 */
record Refit(int clusters, Map<Integer, double[]> modes, BitSet nodes) {
  /** A way to refit. */
  interface Source {
    /** So many refits, numbered from {@code first}. */
    List<Refit> run(int first, int count, Workers workers);
  }
}
