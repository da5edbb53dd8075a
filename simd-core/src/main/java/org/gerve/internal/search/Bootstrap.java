package org.gerve.internal.search;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gerve.input.Settings;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.stability.Cloud;

/**
 * Refits on bootstrap resamples, whose modes are matched to the baseline's by their places:
 * Algorithm 2 of Le Minh et al. (2026).
 */
public final class Bootstrap {
  /** Refits run so many at a time, which is also the fewest that run by default. */
  private static final int ROUND = 30;

  private static final int MOST = 200;

  /** The multiply-adds that the default bootstrap may spend. */
  private static final double BUDGET = 1e10;

  private Bootstrap() {}

  /** The number of refits, from the settings or else from the multiply-adds of one. */
  public static int replicates(Settings settings, double refitWork) {
    int affordable = (int) Math.min(MOST, BUDGET / refitWork) / 10 * 10;
    return settings.find(Settings.BOOTSTRAP).orElse(Math.max(ROUND, affordable));
  }

  static Refits run(
      PeakSearch search, List<Cluster> baseline, Settings settings, Seed seed, Workers workers) {
    int replicates = replicates(settings, search.refitWork());
    PeakRefits refits = PeakRefits.of(search, baseline, settings, seed);
    List<Cloud> clouds =
        replicates == 0
            ? List.of()
            : baseline.stream().map(cluster -> new Cloud(cluster.members().dimension())).toList();
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int done = 0; done < replicates; done += ROUND) {
      workers.report("Bootstrap", done, replicates);
      for (PeakRefits.Matches refit :
          refits.run(done, Math.min(ROUND, replicates - done), workers)) {
        refit.modes().forEach((cluster, mode) -> clouds.get(cluster).add(mode));
        counts.merge(refit.clusters(), 1, Integer::sum);
      }
    }
    if (replicates > 0) {
      workers.report("Bootstrap", replicates, replicates);
    }
    return new Refits(replicates, clouds.stream().map(Cloud::matches).toList(), clouds, counts);
  }
}
