package org.gerve.internal.points;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gerve.internal.support.Seed;

/**
 * Fills a point's missing coordinates from similar points. A mean would pile the gaps up into a
 * false mode; a random near neighbour keeps the spread that the column really has there.
 */
final class Donors {
  private static final int CANDIDATES = 48;

  private final double[][] points;
  private final int[][] having;
  private final Seed seed;

  Donors(double[][] points, int dimension, Seed seed) {
    this.points = points;
    this.seed = seed;
    this.having = new int[dimension][];
    Arrays.setAll(
        having,
        a -> IntStream.range(0, points.length).filter(i -> !Double.isNaN(points[i][a])).toArray());
  }

  /** Fills the gaps of a row's point, in the same way each time. */
  void fill(int row, double[] point) {
    for (int a = 0; a < point.length; a++) {
      if (Double.isNaN(point[a])) {
        point[a] = nearestValue(point, a, seed.of(row).of(a));
      }
    }
  }

  private double nearestValue(double[] point, int axis, Seed draws) {
    int[] pool = having[axis];
    double value = 0;
    double least = Double.POSITIVE_INFINITY;
    // Few candidates from a small pool, lest one donor be copied over and over.
    for (int c = 0; c < Math.min(CANDIDATES, (pool.length + 2) / 3); c++) {
      double[] donor = points[pool[(int) (draws.uniform(c) * pool.length)]];
      double squares = 0;
      int shared = 0;
      for (int a = 0; a < point.length; a++) {
        double gap = point[a] - donor[a];
        if (!Double.isNaN(gap)) {
          squares += gap * gap;
          shared++;
        }
      }
      double distance = shared == 0 ? Double.MAX_VALUE : squares / shared;
      if (distance < least * (1 - 1e-9)) {
        least = distance;
        value = donor[axis];
      }
    }
    return value;
  }
}
