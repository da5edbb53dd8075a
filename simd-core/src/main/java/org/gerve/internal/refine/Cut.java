package org.gerve.internal.refine;

import java.util.Arrays;
import java.util.Optional;
import org.gerve.internal.points.Points;

/**
 * A place to cut points in two along one direction.
 *
 * @param evidence the z-score of the valley there
 */
record Cut(double place, double evidence) {
  private static final int BINS = 64;

  /** The histogram reaches this many deviations; points beyond count in its end bins. */
  private static final double REACH = 6;

  /** The better of two classic thresholds: least variance, and least error for unequal sides. */
  static Optional<Cut> along(Points points, double[] positions) {
    Sums total = new Sums();
    for (int i = 0; i < positions.length; i++) {
      total.add(positions[i] - positions[0], points.weight(i));
    }
    double width = 2 * REACH * Math.sqrt(total.variance()) / BINS;
    if (!(width > 0)) {
      return Optional.empty();
    }
    double start = positions[0] + total.mean() - width * BINS / 2;
    Sums[] below = new Sums[BINS];
    Arrays.setAll(below, bin -> new Sums());
    for (int i = 0; i < positions.length; i++) {
      double x = (positions[i] - start) / width;
      below[Math.max(0, Math.min(BINS - 1, (int) x))].add(x, points.weight(i));
    }
    for (int bin = 1; bin < BINS; bin++) {
      below[bin] = below[bin].plus(1, below[bin - 1]);
    }
    int[] best = {-1, -1};
    double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    Sums whole = below[BINS - 1];
    for (int bin = 0; bin < BINS - 1; bin++) {
      Sums left = below[bin];
      Sums right = whole.plus(-1, left);
      if (Math.min(left.count, right.count) < Math.max(Blobs.LEAST_MEMBERS, 0.02 * whole.count)) {
        continue;
      }
      double[] costs = {
        left.mass * left.variance() + right.mass * right.variance(), error(left) + error(right)
      };
      for (int rule = 0; rule < costs.length; rule++) {
        if (costs[rule] < least[rule]) {
          least[rule] = costs[rule];
          best[rule] = bin;
        }
      }
    }
    Cut chosen = null;
    for (int rule = 0; rule < best.length && best[rule] >= 0; rule++) {
      Sums left = below[best[rule]];
      Profile profile = new Profile(side(left), side(whole.plus(-1, left)));
      for (int i = 0; i < positions.length; i++) {
        profile.add((positions[i] - start) / width, points.weight(i), points.grain(i), true);
      }
      Cut cut = new Cut(start + (best[rule] + 1) * width, profile.evidence());
      chosen = chosen == null || cut.evidence > Math.max(2, chosen.evidence) ? cut : chosen;
    }
    return Optional.ofNullable(chosen);
  }

  /** Kittler and Illingworth's cost, in bins: the negative classification log likelihood. */
  private static double error(Sums side) {
    return side.mass * (Math.log(side(side).deviation()) - Math.log(side.mass));
  }

  /** No side is narrower than half a bin. */
  private static Profile.Side side(Sums sums) {
    return new Profile.Side(sums.mean(), Math.sqrt(sums.variance() + 0.25));
  }
}
