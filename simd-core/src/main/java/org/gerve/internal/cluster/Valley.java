package org.gerve.internal.cluster;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.List;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Seed;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.transform.Limit;

/**
 * The evidence for a valley of density between two pieces, as a z-score. Their points are projected
 * on the line that best tells them apart, and the {@link Profile} and its {@link Outline} judged.
 */
public final class Valley {
  /** The evidence at which a valley counts in a small sample that is known to have one. */
  private static final double SIGNIFICANT = 1.9;

  /** The evidence that data with one mode hardly ever shows anywhere. */
  private static final double CONVINCING = 3;

  /** Between these sample sizes the bar rises with the rows. */
  private static final double FEW_ROWS = 200;

  private static final double MANY_ROWS = 4000;

  /** Only the rows of so many pieces raise the bar: among hundreds, a small one is no surprise. */
  private static final double MANY_PIECES = 48;

  /** What the best of many chances gains in evidence by luck, per log of their number. */
  private static final double LUCK = 0.55;

  /** Fewer rows than this clump by chance more often than their counts suggest. */
  private static final double HANDFUL = 40;

  /**
   * A flat hill's halves are √12 deviations apart, and chance adds little; by FAR it is no cause.
   */
  private static final double NEAR = 4.2;

  private static final double FAR = 5.5;

  /** What choosing the sides gains by luck, per free direction and inverse row. */
  private static final double OVERFIT = 1.2;

  /** The outline gives the evidence, but no more than this above the counts' or below it. */
  private static final double MOST_SUPPORT = 4;

  private static final double MOST_DOUBT = 1;

  /** From this bend on, the outline loses its say; at three times this it has none. */
  private static final double BEND = 0.6;

  /** A pile at an axis's limit is spread out if that axis makes this share of the separation. */
  private static final double DECISIVE = 0.75;

  /** Each of a piece's points: its place along the line, and its squared distance from it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Places(Points rows, double[] along, double[] across) {}

  private final Gaussian within;
  private final double[] line;
  private final Kernel kernel;
  private final double[] places = new double[TILE];
  private final double[] logs = new double[TILE];

  private Valley(Gaussian within, double[] line, Kernel kernel) {
    this.within = within;
    this.line = line;
    this.kernel = kernel;
  }

  /** The evidence at which a valley counts. Every ripple of large data would pass a fixed bar. */
  public static double significant(Pieces pieces) {
    return SIGNIFICANT + luck(rows(pieces) / FEW_ROWS);
  }

  /** The evidence at which a valley counts though it is the only one. */
  public static double convincing(Pieces pieces) {
    return Math.max(CONVINCING, significant(pieces));
  }

  private static double rows(Pieces pieces) {
    return Math.min(MANY_ROWS, pieces.total() * Math.min(1, MANY_PIECES / pieces.size()));
  }

  /** What the best of so many chances gains in evidence. */
  static double luck(double chances) {
    return LUCK * Math.log(Math.max(1, chances));
  }

  /** The evidence between two pieces. Points of the others that lie in the way count against it. */
  public static double evidence(Pieces pieces, Piece a, Piece b, Kernel kernel) {
    Gaussian within = pieces.shrinkage().fit(a.moments().pooled(b.moments())).shape();
    double[] gap = Algebra.minus(b.mean(), a.mean());
    double[] discriminant = within.solve(gap);
    double length = Math.sqrt(Algebra.dot(discriminant, gap));
    if (!(length > 0) || Math.min(a.rows().size(), b.rows().size()) < Pieces.LEAST_MEMBERS) {
      return 0;
    }
    Valley valley = new Valley(within, Algebra.times(1 / length, discriminant), kernel);
    double freedom = (gap.length - 1) * (1.0 / a.rows().size() + 1.0 / b.rows().size());
    return valley.between(pieces, a, b, length) - chance(pieces, a, b, length) - OVERFIT * freedom;
  }

  /**
   * What a small piece in large data gains from the many places in which it could have turned up.
   * Chance leaves such pieces close together, so those that lie far apart pay nothing.
   */
  private static double chance(Pieces pieces, Piece a, Piece b, double deviationsApart) {
    double places = rows(pieces) / (2 * Math.min(a.mass(), b.mass()));
    double nearness = Math.max(0, Math.min(1, (FAR - deviationsApart) / (FAR - NEAR)));
    double fewest = Math.min(a.rows().size(), b.rows().size());
    return nearness * (luck(places) + luck(HANDFUL / fewest));
  }

  private double between(Pieces pieces, Piece a, Piece b, double length) {
    Places from = place(a);
    Places to = place(b);
    double[] gap = Algebra.minus(b.mean(), a.mean());
    for (Limit limit : pieces.sample().axes().limits()) {
      int axis = limit.axis();
      if (line[axis] * gap[axis] > DECISIVE * Algebra.dot(line, gap)) {
        boolean rising = limit.side() * gap[axis] > 0;
        double deviation = Math.sqrt((rising ? a : b).shape().covariance(axis, axis));
        uncensor(limit, rising ? to : from, deviation * line[axis]);
      }
    }
    Profile.Side left = holdOut(from, a.mass(), -1 / length);
    Profile.Side right = holdOut(to, b.mass(), 1 / length);
    if (!(right.center() > left.center())) {
      return 0;
    }
    Profile profile = Profile.around(left, right);
    for (Places own : List.of(from, to)) {
      for (int i = 0; i < own.rows.size(); i++) {
        profile.add(own.along[i], own.rows.weight(i), true);
      }
    }
    double z = profile.dip(profile.inBins(left), profile.inBins(right));
    if (z == 0) {
      return 0;
    }
    List<Piece> others = new Way(a, b, within, line).obstacles(pieces);
    if (!others.isEmpty()) {
      double radius = Math.max(medianAcross(from), medianAcross(to));
      others.forEach(other -> addBetween(place(other), left, right, radius, profile));
      z = profile.dip(profile.inBins(left), profile.inBins(right));
    }
    if (z == 0 || z >= 3 * CONVINCING) {
      return z;
    }
    double outline = Outline.score(profile, profile.inBins(left), profile.inBins(right));
    return Math.max(z - MOST_DOUBT, Math.min(z + support(a, b), outline));
  }

  /**
   * The most that the outline may add. Projected on its chord, an even arc piles up at both ends
   * and passes for two bells; its two pieces then meet far from the line.
   */
  private double support(Piece a, Piece b) {
    double[] corner = a.junction(b);
    double along = Algebra.dot(line, Algebra.minus(corner, within.mean()));
    double bend = (within.squaredDistance(corner) - along * along) / Math.max(1, line.length - 1);
    return MOST_SUPPORT * Math.min(1, (3 * BEND - bend) / (2 * BEND));
  }

  private static void addBetween(
      Places places, Profile.Side left, Profile.Side right, double radius, Profile profile) {
    for (int i = 0; i < places.rows.size(); i++) {
      double along = places.along[i];
      if (places.across[i] <= radius && along > left.center() && along < right.center()) {
        profile.add(along, places.rows.weight(i), false);
      }
    }
  }

  private Places place(Piece piece) {
    Points rows = piece.rows();
    double[] along = new double[rows.size()];
    double[] across = new double[rows.size()];
    double origin = Algebra.dot(line, within.mean());
    for (int t = 0; t < rows.tiles(); t++) {
      kernel.project(rows.length(t), rows.tile(t), line, -origin, places);
      within.logDensity(kernel, rows.length(t), rows.tile(t), -within.logPeak(), logs);
      for (int i = 0; i < rows.count(t); i++) {
        along[t * TILE + i] = places[i];
        across[t * TILE + i] = -2 * logs[i] - places[i] * places[i];
      }
    }
    return new Places(rows, along, across);
  }

  /** Spreads the points that are piled up at a limit over a tail of three deviations beyond it. */
  private static void uncensor(Limit limit, Places places, double deviation) {
    Seed draws = new Seed(limit.axis());
    for (int i = 0; i < places.rows.size(); i++) {
      if (limit.holds(places.rows.get(i, limit.axis()))) {
        places.along[i] += limit.side() * 3 * deviation * (1 - Math.sqrt(draws.uniform(i)));
      }
    }
  }

  /**
   * Places each member as if it had not helped to choose the line, on which it pulls by its offset.
   * A direction that is chosen and tested on the same rows finds valleys in noise.
   */
  private static Profile.Side holdOut(Places places, double mass, double outward) {
    Sums sums = new Sums();
    for (int i = 0; i < places.rows.size(); i++) {
      double weight = places.rows.weight(i);
      double pull = weight / Math.max(mass - weight, weight);
      places.along[i] -= outward * pull * places.across[i];
      sums.add(places.along[i], weight);
    }
    // One row's worth of the pooled variance, which is 1 here.
    double variance = (sums.mass * sums.variance() + 1) / (sums.mass + 1);
    return new Profile.Side(sums.mean(), Math.sqrt(variance));
  }

  /** With a margin for rounding, since in one dimension every point lies on the line. */
  private static double medianAcross(Places places) {
    return Order.select(places.across.clone(), places.across.length / 2) + 1e-6;
  }
}
