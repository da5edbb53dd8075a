package org.gerve.internal.bootstrap;

import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.modes.Cluster;
import org.gerve.internal.modes.Search;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;

/**
 * Refits on resamples, matched to the baseline: Algorithm 2 of Le Minh et al. (2026).
 *
 * @param clouds one per cluster, or none if there were no replicates
 */
public record Bootstrap(int replicates, List<Cloud> clouds) {
  /** The multiply-adds that the default bootstrap may spend, between these numbers of refits. */
  private static final double BUDGET = 1e10;

  private static final int FEWEST = 30;
  private static final int MOST = 200;

  /** Refits per thread between two reports of progress. */
  private static final int ROUND = 16;

  /** The number of refits, from the settings or else from the multiply-adds of one. */
  public static int replicates(Settings settings, double refitWork) {
    int affordable = (int) Math.min(MOST, BUDGET / refitWork) / 10 * 10;
    return settings.find(Settings.BOOTSTRAP).orElse(Math.max(FEWEST, affordable));
  }

  public static Bootstrap run(
      Search search, List<Cluster> baseline, Settings settings, Seed seed, Workers workers) {
    int replicates = replicates(settings, search.refitWork());
    if (replicates == 0) {
      return new Bootstrap(0, List.of());
    }
    List<double[]> modes = baseline.stream().map(cluster -> cluster.peak().location()).toList();
    int d = modes.get(0).length;
    List<double[]> variances =
        baseline.stream()
            .map(
                cluster -> IntStream.range(0, d).mapToDouble(cluster.moments()::variance).toArray())
            .toList();
    Gates gates = new Gates(modes, variances, settings);
    List<Cloud> clouds = modes.stream().map(mode -> new Cloud(d)).toList();
    int round = ROUND * workers.threads();
    for (int done = 0; done < replicates; done += round) {
      workers.report("Bootstrap", done, replicates);
      int first = done;
      List<List<double[]>> refits =
          workers.map(
              Math.min(round, replicates - done),
              (worker, r) -> search.refit(baseline, seed.of(first + r), worker));
      for (List<double[]> found : refits) {
        int[] matches = gates.match(found);
        for (int k = 0; k < matches.length; k++) {
          if (matches[k] >= 0) {
            clouds.get(k).add(found.get(matches[k]));
          }
        }
      }
    }
    workers.report("Bootstrap", replicates, replicates);
    return new Bootstrap(replicates, clouds);
  }
}
