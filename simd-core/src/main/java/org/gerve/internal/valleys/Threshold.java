package org.gerve.internal.valleys;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gerve.internal.pieces.Pieces;
import org.gerve.internal.view.Points;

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
    Sums total = new Sums();
    for (int i = 0; i < positions.length; i++) {
      total.add(positions[i] - positions[0], points.weight(i));
    }
    double reach = (Profile.REACH + 1) * Math.sqrt(total.variance());
    if (!(reach > 0)) {
      return List.of();
    }
    double mean = positions[0] + total.mean();
    Profile profile = new Profile(mean - reach, mean + reach);
    for (int i = 0; i < positions.length; i++) {
      double position =
          Math.max(
              profile.position(0.5), Math.min(profile.position(Profile.BINS - 0.5), positions[i]));
      profile.add(position, points.weight(i), true);
    }
    Sums[] below = new Sums[Profile.BINS + 1];
    below[0] = new Sums();
    for (int bin = 0; bin < Profile.BINS; bin++) {
      below[bin + 1] = below[bin].with(bin + 0.5, profile.masses()[bin]);
    }
    Sums whole = below[Profile.BINS];
    double least = whole.mass * (Pieces.LEAST_MEMBERS - 0.5) / positions.length;
    return Stream.<ToDoubleFunction<Sums>>of(Threshold::scatter, Threshold::error)
        .mapToInt(cost -> cheapest(below, least, cost))
        .filter(bin -> bin > 0)
        .distinct()
        .mapToObj(
            bin ->
                new Threshold(
                    positions,
                    profile.position(bin),
                    profile.dip(side(below[bin]), side(whole.without(below[bin])))))
        .toList();
  }

  /** The first bin of the upper side, or 0. Across an empty gap it is the middle one. */
  private static int cheapest(Sums[] below, double leastMass, ToDoubleFunction<Sums> cost) {
    int first = 0;
    int last = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int bin = 1; bin < Profile.BINS; bin++) {
      Sums above = below[Profile.BINS].without(below[bin]);
      if (Math.min(below[bin].mass, above.mass) >= leastMass) {
        double both = cost.applyAsDouble(below[bin]) + cost.applyAsDouble(above);
        first = both < lowest ? bin : first;
        last = both <= lowest ? bin : last;
        lowest = Math.min(lowest, both);
      }
    }
    return (first + last) / 2;
  }

  private static double scatter(Sums side) {
    return side.mass * side.variance();
  }

  private static double error(Sums side) {
    return side.mass * Math.log(side(side).deviation() / side.mass);
  }

  /** No side is narrower than half a bin. */
  private static Profile.Side side(Sums sums) {
    return new Profile.Side(sums.mean(), Math.sqrt(sums.variance() + 0.25));
  }
}
