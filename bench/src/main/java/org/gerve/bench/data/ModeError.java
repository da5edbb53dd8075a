package org.gerve.bench.data;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/**
 * The paper's three measures of estimated modes.
 *
 * @param recovered MR: the true modes with an estimate within {@value #TOLERANCE}
 * @param matching HM: the least total distance when each true mode has an estimate of its own;
 *     infinite if there are too few
 * @param nearest NN: the total distance from each estimate to its nearest true mode
 */
public record ModeError(int recovered, double matching, double nearest) {
  public static final double TOLERANCE = 0.01;

  public static ModeError of(double[][] truth, double[][] estimates) {
    double[][] distances = new double[truth.length][];
    Arrays.setAll(distances, i -> distances(truth[i], estimates));
    return new ModeError(
        (int) Arrays.stream(truth).filter(mode -> gap(mode, estimates) < TOLERANCE).count(),
        estimates.length < truth.length
            ? Double.POSITIVE_INFINITY
            : Assignment.leastCost(distances),
        Arrays.stream(estimates).mapToDouble(estimate -> gap(estimate, truth)).sum());
  }

  /** The distance from a point to the nearest of others. */
  public static double gap(double[] point, double[][] others) {
    return Arrays.stream(distances(point, others)).min().orElse(Double.POSITIVE_INFINITY);
  }

  private static double[] distances(double[] point, double[][] others) {
    return Arrays.stream(others).mapToDouble(other -> MathArrays.distance(point, other)).toArray();
  }
}
