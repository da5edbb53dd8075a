package org.gerve.internal.trust;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.search.Cluster;
import org.gerve.internal.search.Search;
import org.gerve.internal.search.TreeSearch;
import org.gerve.internal.support.Groups;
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

  /**
   * Refits that only have to score the clusters stop early: after so many, and then so many more at
   * a time, once the scores' mean standard error is this small.
   */
  private static final int FEWEST_SCORING = 12;

  private static final int MORE_SCORING = 6;
  private static final double SETTLED = 0.065;

  /** The multiply-adds that the default bootstrap may spend. */
  private static final double BUDGET = 1e10;

  /** The most refits that run, from the settings or else from the multiply-adds of one. */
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
    int[] scored =
        search instanceof TreeSearch tree && settings.find(Settings.BOOTSTRAP).isEmpty()
            ? tree.nodes()
            : new int[0];
    for (int done = 0; done < replicates; ) {
      workers.report("Bootstrap", done, replicates);
      int round = scored.length == 0 ? ROUND : done == 0 ? FEWEST_SCORING : MORE_SCORING;
      int count = replicates - done < 2 * round ? replicates - done : round;
      for (Refit refit : source.run(done, count, workers)) {
        refit.modes().forEach((cluster, mode) -> clouds.get(cluster).add(mode));
        refit.nodes().stream().forEach(node -> recoveries[node]++);
        counts.merge(refit.clusters(), 1, Integer::sum);
      }
      done += count;
      if (scored.length > 0 && meanError(Groups.at(recoveries, scored), done) <= SETTLED) {
        replicates = done;
      }
    }
    if (replicates > 0) {
      workers.report("Bootstrap", replicates, replicates);
    }
    return new Bootstrap(replicates, clouds, IntStream.of(recoveries).boxed().toList(), counts);
  }

  /** The mean posterior deviation of some shares of the refits, under the prior of Jeffreys. */
  private static double meanError(int[] successes, int refits) {
    return IntStream.of(successes)
        .mapToDouble(count -> (count + 0.5) / (refits + 1))
        .map(share -> Math.sqrt(share * (1 - share) / (refits + 2)))
        .average()
        .orElseThrow();
  }
}
