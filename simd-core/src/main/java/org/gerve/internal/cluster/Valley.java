package org.gerve.internal.cluster;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.List;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Seed;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.transform.Limit;

/**
 * The evidence for a valley of density between two pieces, as a z-score. Their points are projected
 * on the line that best tells them apart, and the histogram there is judged by its {@link
 * Profile#dip counts} and by the {@link BimodalityTest}.
 */
public final class Valley {
  /**
   * The evidence from which a valley counts: at it, 97% of single fits to simulated samples with
   * one mode give one cluster. {@code ./gerve bench threshold} runs that simulation.
   */
  public static final double THRESHOLD = 1.8;

  /** Multiple-comparison penalty: z falls by this times the log of the number of candidates. */
  private static final double PENALTY = 0.55;

  /** A sample of so many rows, cut in half, is one candidate. */
  static final double FEW_ROWS = 200;

  /**
   * The bimodality test gives the evidence, but no more than this above the counts' or below it.
   */
  private static final double MOST_SUPPORT = 4;

  private static final double MOST_DOUBT = 1;

  /** From this bend on, the bimodality test loses its say; at three times this it has none. */
  private static final double BEND = 0.6;

  /** A pile at an axis's limit is spread out if that axis makes this share of the separation. */
  private static final double DECISIVE = 0.75;

  private final Piece a;
  private final Piece b;
  private final Gaussian within;

  /** Fisher's discriminant, in pooled deviations. */
  private final double[] line;

  private final double apart;
  private final int span;

  private Valley(Pieces pieces, Piece a, Piece b) {
    this.a = a;
    this.b = b;
    span = pieces.sample().span();
    within = pieces.shrinkage().fit(a.moments().pooled(b.moments())).shape();
    double[] gap = Algebra.minus(b.mean(), a.mean());
    double[] discriminant = within.solve(gap);
    apart = Math.sqrt(Algebra.dot(discriminant, gap));
    line = Algebra.times(1 / apart, discriminant);
  }

  /** The z-score between two pieces, less the penalty for all the places where they could lie. */
  static double evidence(Pieces pieces, Piece a, Piece b, Kernel kernel) {
    Valley valley = new Valley(pieces, a, b);
    if (!(valley.apart > 0) || Math.min(a.rows().size(), b.rows().size()) < Pieces.LEAST_MEMBERS) {
      return 0;
    }
    // Among hundreds of pieces a small one is no surprise, so only the rows of a few dozen count.
    double rows =
        Math.min(Ensemble.ROWS, pieces.total() * Math.min(1, (double) Cells.MOST / pieces.size()));
    double places = rows / (2 * Math.min(a.mass(), b.mass()));

    return valley.z(pieces.sample().axes().limits(), kernel)
        - penalty(Math.max(1, rows / FEW_ROWS) * Math.max(1, places));
  }

  /** What the best of so many candidates gains by chance. */
  static double penalty(double candidates) {
    return PENALTY * Math.log(candidates);
  }

  private double z(List<Limit> limits, Kernel kernel) {
    double[] lefts = heldOut(a, -1, kernel);
    double[] rights = heldOut(b, 1, kernel);
    for (Limit limit : limits) {
      int axis = limit.axis();
      double gap = b.mean()[axis] - a.mean()[axis];
      if (line[axis] * gap > DECISIVE * apart) {
        boolean rising = limit.side() * gap > 0;
        uncensor(limit, rising ? b : a, rising ? a : b, rising ? rights : lefts);
      }
    }
    Profile.Side left = side(a.rows(), lefts);
    Profile.Side right = side(b.rows(), rights);
    if (!(right.center() > left.center())) {
      return 0;
    }
    Profile profile = Profile.around(left, right);
    profile.add(a.rows(), lefts);
    profile.add(b.rows(), rights);
    double dip = profile.dip(profile.inBins(left), profile.inBins(right));
    if (dip == 0 || dip > 3 * MOST_SUPPORT) {
      return dip;
    }
    double bimodal = BimodalityTest.z(profile, profile.inBins(left), profile.inBins(right));
    return Math.max(dip - MOST_DOUBT, Math.min(dip + support(), bimodal));
  }

  /**
   * The most that the bimodality test may add. Projected on its chord, an even arc piles up at both
   * ends and passes for two bells; its two pieces then meet far from the line.
   */
  private double support() {
    double[] corner = a.junction(b);
    double along = Algebra.dot(line, Algebra.minus(corner, within.mean()));
    double bend = (within.squaredDistance(corner) - along * along) / Math.max(1, span - 1);
    return MOST_SUPPORT * Math.min(1, (3 * BEND - bend) / (2 * BEND));
  }

  /**
   * Each member's place on the line, as if it had not helped to choose the line, on which it pulls
   * by its offset. A direction that is chosen and tested on the same rows finds valleys in noise.
   */
  private double[] heldOut(Piece piece, int outward, Kernel kernel) {
    Points rows = piece.rows();
    double[] places = new double[rows.size()];
    double[] along = new double[TILE];
    double[] logs = new double[TILE];
    for (int t = 0; t < rows.tiles(); t++) {
      kernel.project(rows.length(t), rows.tile(t), line, -Algebra.dot(line, within.mean()), along);
      within.logDensity(kernel, rows.length(t), rows.tile(t), -within.logPeak(), logs);
      double[] weights = rows.weights(t);
      for (int i = rows.count(t) - 1; i >= 0; i--) {
        double pull = weights[i] / Math.max(piece.mass() - weights[i], weights[i]);
        double across = -2 * logs[i] - along[i] * along[i];
        places[t * TILE + i] = along[i] - outward * pull * across / apart;
      }
    }
    return places;
  }

  /** Spreads a piece's pile at a limit over three of the other piece's deviations beyond it. */
  private void uncensor(Limit limit, Piece piled, Piece other, double[] places) {
    int axis = limit.axis();
    double length = 3 * Math.sqrt(other.shape().covariance(axis, axis)) * line[axis];
    Seed lots = new Seed(axis);
    for (int i = 0; i < places.length; i++) {
      places[i] += length * limit.tail(piled.rows().get(i, axis), lots.uniform(i));
    }
  }

  /** The variance includes one row's worth of the pooled one, which is 1 on the line. */
  private static Profile.Side side(Points rows, double[] places) {
    Sums sums = Sums.of(rows, places, 0);
    return new Profile.Side(
        sums.mean(), Math.sqrt((sums.mass * sums.variance() + 1) / (sums.mass + 1)));
  }
}
