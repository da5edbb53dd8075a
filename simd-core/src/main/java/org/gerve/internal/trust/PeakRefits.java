package org.gerve.internal.trust;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.search.Cluster;
import org.gerve.internal.search.Search;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;

/** Refits on bootstrap resamples, whose modes are matched to the baseline's by their places. */
record PeakRefits(Search.OfPeaks search, Gates gates, Seed seed) implements Refit.Source {
  static PeakRefits of(
      Search.OfPeaks search, List<Cluster> baseline, Settings settings, Seed seed) {
    List<double[]> modes = baseline.stream().map(cluster -> cluster.peak().location()).toList();
    int d = modes.get(0).length;
    List<double[]> variances =
        baseline.stream()
            .map(own -> IntStream.range(0, d).mapToDouble(own.moments()::variance).toArray())
            .toList();
    return new PeakRefits(search, new Gates(modes, variances, settings), seed);
  }

  @Override
  public List<Refit> run(int first, int count, Workers workers) {
    return workers.map(count, (worker, r) -> matched(search.refit(seed.of(first + r), worker)));
  }

  private Refit matched(List<double[]> found) {
    int[] matches = gates.match(found);
    Map<Integer, double[]> modes = new HashMap<>();
    for (int c = 0; c < matches.length; c++) {
      if (matches[c] >= 0) {
        modes.put(c, found.get(matches[c]));
      }
    }
    return new Refit(found.size(), modes, new BitSet());
  }
}
