package org.gerve.internal.transform;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.gerve.internal.math.Seed;
import org.jspecify.annotations.Nullable;

/**
 * Fills a point's missing coordinates from similar points. A mean would pile the gaps up into a
 * false mode; a random near neighbour keeps the spread that the column really has there.
 */
final class HotDeckImputer {
  private static final int CANDIDATES = 48;

  private final double[][] points;
  private final int[][] having;
  private final Seed seed;

  /** Per row, the values that it was given. A fit reads each row several times. */
  private final AtomicReferenceArray<double @Nullable []> given;

  /** An imputer for a table of so many rows. */
  HotDeckImputer(double[][] points, int dimension, int rows, Seed seed) {
    given = new AtomicReferenceArray<>(rows);
    this.points = points;
    this.seed = seed;
    this.having = new int[dimension][];
    Arrays.setAll(
        having,
        a -> IntStream.range(0, points.length).filter(i -> !Double.isNaN(points[i][a])).toArray());
  }

  /** Fills the gaps of a row's point, in the same way each time. */
  void fill(int row, long id, double[] point) {
    double[] values = given.get(row);
    if (values == null) {
      given.set(row, borrow(id, point));
      return;
    }
    for (int a = 0, gap = 0; a < point.length; a++) {
      if (Double.isNaN(point[a])) {
        point[a] = values[gap++];
      }
    }
  }

  /** Fills the gaps, and returns their values. */
  private double[] borrow(long id, double[] point) {
    double[] values = new double[point.length];
    int gaps = 0;
    for (int a = 0; a < point.length; a++) {
      if (Double.isNaN(point[a])) {
        point[a] = nearestValue(point, a, seed.of(id).of(a));
        values[gaps++] = point[a];
      }
    }
    return Arrays.copyOf(values, gaps);
  }

  /**
   * A value near that of a similar point. Exact copies of it would pile up, and count as more
   * evidence than they are.
   */
  private double nearestValue(double[] point, int axis, Seed draws) {
    int[] pool = having[axis];
    // Few candidates from a small pool, lest one donor be used over and over.
    int count = Math.min(CANDIDATES, (pool.length + 2) / 3);
    double[] values = new double[4];
    double[] distances = new double[4];
    for (int c = 0; c < count; c++) {
      double[] donor = points[pool[(int) (draws.uniform(c) * pool.length)]];
      // Rounded, so that a change of unit does not decide between equally near donors.
      float distance = (float) distance(point, donor);
      int rank = Math.min(c, 3);
      for (; rank > 0 && distance < distances[rank - 1]; rank--) {
        values[rank] = values[rank - 1];
        distances[rank] = distances[rank - 1];
      }
      values[rank] = donor[axis];
      distances[rank] = distance;
    }
    if (count < 3) {
      return values[0];
    }
    // Of the next two, the one nearer in value is the less likely to be of another cluster.
    double value = values[0];
    double second = values[1] - value;
    double third = values[2] - value;
    return value + (draws.uniform(-1) - 0.5) * 2 * Math.min(Math.abs(second), Math.abs(third));
  }

  /** The mean squared gap along the axes that both points have. */
  private static double distance(double[] point, double[] donor) {
    double squares = 0;
    int shared = 0;
    for (int a = 0; a < point.length; a++) {
      double gap = point[a] - donor[a];
      if (!Double.isNaN(gap)) {
        squares += gap * gap;
        shared++;
      }
    }
    return shared == 0 ? Double.MAX_VALUE : squares / shared;
  }
}
