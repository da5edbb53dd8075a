package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.List;
import org.gerve.internal.table.Tally;

/**
 * The mode tree as a model keeps it, from which the model can be cut again.
 *
 * @param recoveries per node, the number of refits in which it came back
 * @param tallies per cluster of the finest cut, the categories of a sample's rows
 * @param nodes the node of each of the model's clusters
 * @param weight of all clustered rows
 */
public record Levels(
    ModeTree tree,
    List<Integer> recoveries,
    List<Tally> tallies,
    List<Integer> nodes,
    double weight) {
  /** The categories of the sample's rows in each cluster of a cut. */
  public List<Tally> tallies(int clusters) {
    List<Tally> merged = new ArrayList<>(tallies);
    int[] leaves = tree.labels();
    for (int f = tree.forks().size() - 1; f >= clusters - 1; f--) {
      int kept = leaves[tree.forks().get(f).node()];
      merged.set(kept, merged.get(kept).plus(merged.get(f + 1)));
    }
    return merged.subList(0, clusters);
  }
}
