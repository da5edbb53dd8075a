package org.gerve.internal.refine;

import static org.gerve.internal.kernel.Kernel.TILE;

import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.points.Limit;
import org.gerve.internal.points.Points;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Seed;

/**
 * Tests for a valley of density between two blobs, along their discriminant direction.
 *
 * <p>Two blobs cut from one cluster can have a waist where a third intrudes. So other points near
 * the line through both means count too, but only against the valley. Each member is placed as if
 * it had not helped to choose the direction, or noise in many dimensions would look separated.
 */
final class Valley {
  /** The tube's squared radius is this many deviations above the members' mean squared offset. */
  private static final double TUBE = 0.5;

  /**
   * The line between the means serves if it separates this nearly as well as the discriminant. At a
   * bend in a thin cluster the discriminant is oblique, and would see a valley that is not there.
   */
  private static final double PLAIN = 0.93;

  /** A small blob is one of many places where chance could dig a valley, and pays for each. */
  private static final double LOOKS = 0.3;

  /**
   * Where one axis makes this share of the separation, a pile at its limit may be the other blob's
   * censored tail, and is spread over this many of that blob's deviations.
   */
  private static final double DECISIVE = 0.75;

  private static final double TAIL = 3;

  private final Points points;
  private final double[] along;
  private final double[] across;
  private final boolean[] belongs;

  private Valley(Points points) {
    this.points = points;
    along = new double[points.tiles() * TILE];
    across = new double[along.length];
    belongs = new boolean[along.length];
  }

  /** The z-score of the valley. */
  static double evidence(Blobs blobs, Blob a, Blob b, Kernel kernel) {
    if (Math.min(a.members.length, b.members.length) < Blobs.LEAST_MEMBERS) {
      return Double.NEGATIVE_INFINITY;
    }
    Gaussian within = blobs.shrinkage().fit(a.moments.pooled(b.moments)).shape();
    double[] gap = Algebra.minus(b.mean(), a.mean());
    double[] direction = within.solve(gap);
    double length = Math.sqrt(Algebra.dot(direction, gap));
    if (!(length > 0)) {
      return Double.NEGATIVE_INFINITY;
    }
    double chord = Math.sqrt(Algebra.dot(gap, within.multiply(gap)));
    boolean plain = a.separationAlong(b, gap) >= PLAIN * a.separationAlong(b, direction);
    Valley valley = new Valley(blobs.points());
    double[] line = plain ? Algebra.times(1 / chord, gap) : Algebra.times(1 / length, direction);
    valley.measure(within, line, kernel);
    for (Limit limit : blobs.rows().limits()) {
      int axis = limit.axis();
      if (line[axis] * gap[axis] > DECISIVE * Algebra.dot(line, gap)) {
        boolean rising = limit.side() * gap[axis] > 0;
        double deviation = Math.sqrt((rising ? a : b).shape.covariance(axis, axis));
        valley.uncensor(limit, rising ? b : a, TAIL * deviation * line[axis]);
      }
    }
    Profile.Side left = valley.holdOut(a, -1 / length);
    Profile.Side right = valley.holdOut(b, 1 / length);
    double looks = LOOKS * Math.log(Math.max(1, blobs.mass() / (2 * Math.min(a.mass(), b.mass()))));
    return valley.count(left, right, Math.max(valley.radius(a), valley.radius(b))) - looks;
  }

  /** Each point's place along the line, and its squared distance from it. */
  private void measure(Gaussian within, double[] direction, Kernel kernel) {
    double[] places = new double[TILE];
    double[] logs = new double[TILE];
    double origin = Algebra.dot(direction, within.mean());
    for (int t = 0; t < points.tiles(); t++) {
      kernel.project(points.tile(t), direction, -origin, places);
      within.logDensity(kernel, points.tile(t), -within.logPeak(), logs);
      for (int i = 0; i < TILE; i++) {
        logs[i] = -2 * logs[i] - places[i] * places[i];
      }
      System.arraycopy(places, 0, along, t * TILE, TILE);
      System.arraycopy(logs, 0, across, t * TILE, TILE);
    }
  }

  /** Spreads the members that are piled up at a limit over a tail beyond it. */
  private void uncensor(Limit limit, Blob blob, double reach) {
    Seed draws = new Seed(limit.axis());
    for (int i : blob.members) {
      if (limit.holds(points.get(i, limit.axis()))) {
        along[i] += limit.side() * reach * (1 - Math.sqrt(draws.uniform(i)));
      }
    }
  }

  /** Takes back each member's own pull on the direction, which grows with its offset. */
  private Profile.Side holdOut(Blob blob, double outward) {
    Sums sums = new Sums();
    for (int i : blob.members) {
      double pull = Math.min(1, points.grain(i) / Math.max(blob.mass() - points.grain(i), 1e-9));
      along[i] -= outward * pull * across[i];
      belongs[i] = true;
      sums.add(along[i], points.weight(i));
    }
    // As in Shrinkage, one row's worth of the pooled variance, which is 1 here.
    double variance = (sums.mass * sums.variance() + 1) / (sums.mass + 1);
    return new Profile.Side(sums.mean(), Math.sqrt(variance));
  }

  private double radius(Blob blob) {
    Sums sums = new Sums();
    for (int i : blob.members) {
      sums.add(across[i], 1);
    }
    return sums.mean() + TUBE * Math.sqrt(sums.variance()) + 1e-6;
  }

  private double count(Profile.Side left, Profile.Side right, double radius) {
    Profile profile = new Profile(left, right);
    for (int i = 0; i < points.size(); i++) {
      if (belongs[i] || across[i] <= radius) {
        profile.add(along[i], points.weight(i), points.grain(i), belongs[i]);
      }
    }
    return profile.evidence();
  }
}
