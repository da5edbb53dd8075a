package org.gerve.internal.cluster;

import java.util.List;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;

/**
 * A place at which to cut points along a line.
 *
 * @param dip the z-score of the valley there, by counts alone
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
record Threshold(double[] positions, double place, double dip) {
  /**
   * Two classic thresholds: the least variance (Otsu 1979, IEEE Transactions on Systems, Man, and
   * Cybernetics 9:62-66), and the least error between unequal Gaussians (Kittler and Illingworth
   * 1986, Pattern Recognition 19:41-47).
   */
  static List<Threshold> along(Points points, double[] positions) {
    Sums total = Sums.of(points, positions, positions[0]);
    double reach = (Profile.REACH + 1) * Math.sqrt(total.variance());
    if (!(reach > 0)) {
      return List.of();
    }
    double mean = positions[0] + total.mean();
    Profile profile = new Profile(mean - reach, mean + reach);
    profile.add(points, positions);
    double[] masses = profile.masses();
    Sums whole = new Sums();
    for (int bin = 0; bin < Profile.BINS; bin++) {
      whole.add(bin + 0.5, masses[bin]);
    }
    double least = whole.mass * (Pieces.LEAST_MEMBERS - 0.5) / positions.length;
    Cheapest scatter = new Cheapest();
    Cheapest error = new Cheapest();
    Sums below = new Sums();
    for (int bin = 0; bin < Profile.BINS; bin++) {
      if (masses[bin] > 0) {
        Sums above = whole.without(below);
        if (Math.min(below.mass, above.mass) >= least) {
          scatter.offer(scatter(below) + scatter(above), bin, above);
          error.offer(error(below) + error(above), bin, above);
        }
        below.add(bin + 0.5, masses[bin]);
      }
    }
    if (scatter.bin == 0) {
      return List.of();
    }
    Threshold first = scatter.threshold(profile, whole, positions);
    return error.bin == scatter.bin
        ? List.of(first)
        : List.of(first, error.threshold(profile, whole, positions));
  }

  /** The best cut so far, by the first bin above it that holds any points. */
  private static final class Cheapest {
    private double cost = Double.POSITIVE_INFINITY;
    private int bin;
    private Sums above = new Sums();

    void offer(double itsCost, int itsBin, Sums itsAbove) {
      if (itsCost < cost) {
        cost = itsCost;
        bin = itsBin;
        above = itsAbove;
      }
    }

    /** Across an empty gap, the cut lies in the middle. */
    Threshold threshold(Profile profile, Sums whole, double[] positions) {
      int first = bin;
      while (profile.masses()[first - 1] == 0) {
        first--;
      }
      double dip = profile.dip(side(whole.without(above)), side(above));
      return new Threshold(positions, profile.position((first + bin) >> 1), dip);
    }
  }

  private static double scatter(Sums side) {
    return side.mass * side.variance();
  }

  private static double error(Sums side) {
    return side.mass * Math.log(variance(side) / (side.mass * side.mass));
  }

  private static Profile.Side side(Sums sums) {
    return new Profile.Side(sums.mean(), Math.sqrt(variance(sums)));
  }

  /** No side is narrower than half a bin. */
  private static double variance(Sums side) {
    return side.variance() + 0.25;
  }
}
