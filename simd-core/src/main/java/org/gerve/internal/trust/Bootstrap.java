package org.gerve.internal.trust;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.search.Cluster;
import org.gerve.internal.search.Search;
import org.gerve.internal.search.TreeSearch;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;

/**
 * Refits that are free to go another way, matched to the baseline: Algorithm 2 of Le Minh et al.
 * (2026).
 *
 * @param clouds one per cluster; they stay empty if the search has a tree
 * @param recoveries per node of the mode tree, the number of refits in which it came back
 * @param counts for each number of clusters, the number of refits that found so many
 */
public record Bootstrap(
    int replicates,
    List<Cloud> clouds,
    List<Integer> recoveries,
    SortedMap<Integer, Integer> counts) {

  /** Refits run so many at a time, which is also the fewest that run by default. */
  private static final int ROUND = 30;

  private static final int MOST = 200;

  /** The multiply-adds that the default bootstrap may spend. */
  private static final double BUDGET = 1e10;

  /** The number of refits, from the settings or else from the multiply-adds of one. */
  public static int replicates(Settings settings, double refitWork) {
    int affordable = (int) Math.min(MOST, BUDGET / refitWork) / 10 * 10;
    return settings.find(Settings.BOOTSTRAP).orElse(Math.max(ROUND, affordable));
  }

  public static Bootstrap run(
      Search search, List<Cluster> baseline, Settings settings, Seed seed, Workers workers) {
    int replicates = replicates(settings, search.refitWork());
    Refit.Source source =
        search instanceof TreeSearch tree
            ? new TreeRefits(tree, seed)
            : PeakRefits.of((Search.OfPeaks) search, baseline, settings, seed);
    int[] recoveries =
        new int[search instanceof TreeSearch tree ? tree.fittedTree().tree().nodes().size() : 0];
    List<Cloud> clouds =
        replicates == 0
            ? List.of()
            : baseline.stream().map(cluster -> new Cloud(cluster.members().dimension())).toList();
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int done = 0; done < replicates; ) {
      workers.report("Bootstrap", done, replicates);
      int count = replicates - done < 2 * ROUND ? replicates - done : ROUND;
      for (Refit refit : source.run(done, count, workers)) {
        refit.modes().forEach((cluster, mode) -> clouds.get(cluster).add(mode));
        refit.nodes().stream().forEach(node -> recoveries[node]++);
        counts.merge(refit.clusters(), 1, Integer::sum);
      }
      done += count;
    }
    if (replicates > 0) {
      workers.report("Bootstrap", replicates, replicates);
    }
    return new Bootstrap(replicates, clouds, IntStream.of(recoveries).boxed().toList(), counts);
  }
}
