package org.gerve.internal.stability;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gerve.internal.cluster.Ensemble;
import org.gerve.internal.cluster.FittedTree;
import org.gerve.internal.cluster.Valley;
import org.gerve.internal.cluster.Vote;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Workers;

/**
 * What the fits of the default search say of its tree.
 *
 * @param recoveries per node, the number of fits in which it came back
 * @param counts for each number of clusters, the number of fits that found so many
 */
public record Stability(List<Integer> recoveries, SortedMap<Integer, Integer> counts) {
  /** Fits run so many at a time, which bounds the memory of their labels. */
  private static final int ROUND = 48;

  /** Judges by so many fits: first those that voted, and then further ones. */
  public static Stability of(
      FittedTree tree, Ensemble ensemble, Vote vote, int fits, Workers workers) {
    int[] recoveries = new int[tree.tree().nodes().size()];
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int done = 0; done < fits; done += ROUND) {
      int first = done;
      workers.report("Bootstrap", done, fits);
      List<int[]> labellings =
          workers.map(
              Math.min(ROUND, fits - done),
              (worker, f) ->
                  (first + f < vote.fits().size()
                          ? vote.fits().get(first + f)
                          : ensemble.fit(first + f, Valley.THRESHOLD, worker))
                      .labels());
      for (int[] labels : labellings) {
        Recovery.of(tree, labels, ensemble.reference().points()).stream()
            .forEach(node -> recoveries[node]++);
        counts.merge(Groups.count(labels), 1, Integer::sum);
      }
      workers.report("Bootstrap", done + labellings.size(), fits);
    }
    return new Stability(IntStream.of(recoveries).boxed().toList(), counts);
  }
}
