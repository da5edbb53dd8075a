package org.gerve.internal.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Moments;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/**
 * How much it matters to keep two groups of pieces apart, whatever their valley. Each group is
 * known by one of its pieces.
 */
final class Bulks {
  /** Beyond this depth in nats, some 13 deviations, distance makes up for a cluster being small. */
  private static final double ABYSS = 20;

  private final Moments[] groups;

  /** The mass of the average cluster, and the variance of all the rows. */
  private final double ordinary;

  private final double variance;

  /** Each piece as a group of its own, among so many clusters. */
  Bulks(Pieces pieces, int clusters) {
    groups = pieces.all().stream().map(Piece::moments).toArray(Moments[]::new);
    ordinary = pieces.total() / clusters;
    Moments all = Arrays.stream(groups).reduce(Moments::union).orElseThrow();
    variance = IntStream.range(0, pieces.get(0).mean().length).mapToDouble(all::variance).sum();
  }

  void join(int kept, int gone) {
    groups[kept] = groups[kept].union(groups[gone]);
  }

  /**
   * About 1 for two ordinary clusters that lie far apart. It grows with the root of the scatter
   * that their union would add (Ward 1963, Hierarchical grouping to optimize an objective function,
   * JASA 58:236-244), and falls if one is small, so that a coarse cut is not spent on handfuls of
   * outliers.
   *
   * @param depth of their valley, in nats
   */
  double importance(int a, int b, double depth) {
    double first = groups[a].weight();
    double second = groups[b].weight();
    double[] gap = Algebra.minus(groups[a].mean(), groups[b].mean());
    double added = first * second / (first + second) * Algebra.dot(gap, gap);
    double size = Math.min(1, Math.min(first, second) / ordinary * Math.max(1, depth / ABYSS));
    return variance > 0 ? size * Math.sqrt(added / (2 * ordinary * variance)) : size;
  }
}
