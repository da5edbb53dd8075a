package org.gerve.internal.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.stability.Gates;

/** Refits on bootstrap resamples, whose modes are matched to the baseline's by their places. */
record PeakRefits(PeakSearch search, Gates gates, Seed seed) {
  /** How many modes a refit found, and the one that matches each of the baseline's clusters. */
  record Matches(int clusters, Map<Integer, double[]> modes) {}

  static PeakRefits of(PeakSearch search, List<Cluster> baseline, Settings settings, Seed seed) {
    List<double[]> modes = baseline.stream().map(own -> search.mode(own.source())).toList();
    List<double[]> variances = baseline.stream().map(own -> variances(own, search)).toList();
    return new PeakRefits(
        search, new Gates(modes, variances, search.matchingUnit(), settings), seed);
  }

  /** Along each searched axis. A cluster on a globe may face any way, so there they are alike. */
  private static double[] variances(Cluster cluster, PeakSearch search) {
    Moments moments = cluster.moments();
    double[] variances =
        IntStream.range(0, cluster.members().dimension()).mapToDouble(moments::variance).toArray();
    return search.rows().frame().solid() == null
        ? variances
        : Algebra.filled(3, geometricMean(moments.covariance()));
  }

  /** Of the two principal variances: a map of equal areas keeps it. */
  private static double geometricMean(double[][] c) {
    return Math.sqrt(Math.max(0, c[0][0] * c[1][1] - c[0][1] * c[1][0]));
  }

  /** So many refits, numbered from {@code first}. */
  List<Matches> run(int first, int count, Workers workers) {
    return workers.map(count, (worker, r) -> matched(search.refit(seed.of(first + r), worker)));
  }

  private Matches matched(List<double[]> found) {
    int[] matches = gates.match(found);
    Map<Integer, double[]> modes = new HashMap<>();
    for (int c = 0; c < matches.length; c++) {
      if (matches[c] >= 0) {
        modes.put(c, search.rows().view().measure(found.get(matches[c])));
      }
    }
    return new Matches(found.size(), modes);
  }
}
