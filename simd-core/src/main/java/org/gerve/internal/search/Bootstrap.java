package org.gerve.internal.search;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.stability.Cloud;

/**
 * Refits that are free to go another way, matched to the baseline: Algorithm 2 of Le Minh et al.
 * (2026).
 *
 * @param clouds one per cluster, if the search has no tree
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
    if (search instanceof TreeSearch tree) {
      boolean mayStop = settings.find(Settings.BOOTSTRAP).isEmpty();
      return ofTree(tree, replicates, mayStop, seed, workers);
    }
    PeakRefits refits = PeakRefits.of((Search.OfPeaks) search, baseline, settings, seed);
    List<Cloud> clouds =
        replicates == 0
            ? List.of()
            : baseline.stream().map(cluster -> new Cloud(cluster.members().dimension())).toList();
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int done = 0, count; done < replicates; done += count) {
      count = begin(ROUND, done, replicates, workers);
      for (PeakRefits.Matches refit : refits.run(done, count, workers)) {
        refit.modes().forEach((cluster, mode) -> clouds.get(cluster).add(mode));
        counts.merge(refit.clusters(), 1, Integer::sum);
      }
    }
    return finish(new Bootstrap(replicates, clouds, List.of(), counts), workers);
  }

  private static Bootstrap ofTree(
      TreeSearch search, int most, boolean mayStop, Seed seed, Workers workers) {
    TreeRefits refits = new TreeRefits(search, seed);
    int[] recoveries = new int[search.fittedTree().tree().nodes().size()];
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    int done = 0;
    for (boolean settled = false; done < most && !settled; ) {
      int round = !mayStop ? ROUND : done == 0 ? FEWEST_SCORING : MORE_SCORING;
      int count = begin(round, done, most, workers);
      for (TreeRefits.Refit refit : refits.run(done, count, workers)) {
        refit.nodes().stream().forEach(node -> recoveries[node]++);
        counts.merge(refit.clusters(), 1, Integer::sum);
      }
      done += count;
      settled = mayStop && meanError(Groups.at(recoveries, search.nodes()), done) <= SETTLED;
    }
    return finish(
        new Bootstrap(done, List.of(), IntStream.of(recoveries).boxed().toList(), counts), workers);
  }

  /** Reports a round, and returns its size. The last takes in what would be too few for another. */
  private static int begin(int round, int done, int most, Workers workers) {
    workers.report("Bootstrap", done, most);
    return most - done < 2 * round ? most - done : round;
  }

  private static Bootstrap finish(Bootstrap bootstrap, Workers workers) {
    if (bootstrap.replicates > 0) {
      workers.report("Bootstrap", bootstrap.replicates, bootstrap.replicates);
    }
    return bootstrap;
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
