package org.gerve.internal.cluster;

import static org.gerve.internal.kernel.Kernel.TILE;

import org.gerve.internal.math.Algebra;
import org.gerve.internal.mixture.Points;

/**
 * A histogram of points along a line, and how surely it dips between two supposed peaks.
 *
 * <p>A density with one peak is never lower between two places than at both of them. So the
 * evidence for a valley is the weaker of two comparisons of counts, one with each side.
 */
final class Profile {
  static final int BINS = 64;

  /** The histogram reaches this many deviations beyond a peak. */
  static final double REACH = 4;

  /** The half widths of the windows that are tried on a peak, in its deviations. */
  private static final double[] PEAK_WINDOWS = {0.5, 1.0};

  /** The widths of the windows that are tried on a valley, as shares of the way across. */
  private static final double[] VALLEY_WINDOWS = {0.2, 0.3, 0.45, 0.6, 0.8};

  /** Where a group of points lies on the line. */
  record Side(double center, double deviation) {}

  private final double start;
  private final double width;

  private final double[] all = new double[BINS];
  private final double[] squares = new double[BINS];

  Profile(double start, double end) {
    this.start = start;
    width = (end - start) / BINS;
  }

  static Profile around(Side left, Side right) {
    return new Profile(
        left.center - REACH * left.deviation, right.center + REACH * right.deviation);
  }

  /** Counts points at their positions. Those beyond either end are left out. */
  void add(Points points, double[] positions) {
    double scale = 1 / width;
    for (int t = 0; t < points.tiles(); t++) {
      double[] weights = points.weights(t);
      for (int i = points.count(t) - 1; i >= 0; i--) {
        double bin = (positions[t * TILE + i] - start) * scale;
        if (bin >= 0 && bin < BINS) {
          all[(int) bin] += weights[i];
          squares[(int) bin] += weights[i] * weights[i];
        }
      }
    }
  }

  /** The weight in each bin. */
  double[] masses() {
    return all;
  }

  /** How many rows of equal weight would tell as much as these. */
  double rows() {
    double total = Algebra.sum(all);
    return total * total / Algebra.sum(squares);
  }

  Side inBins(Side side) {
    return new Side((side.center - start) / width, side.deviation / width);
  }

  double position(double bin) {
    return start + bin * width;
  }

  /** The z-score of the clearest valley between two sides, given in bins; 0 if there is none. */
  double dip(Side left, Side right) {
    Windows windows = new Windows(all, squares);
    int first = Math.max(0, (int) left.center) + 1;
    int last = Math.min(BINS - 1, (int) right.center);
    int[] lefts = peaks(left);
    int[] rights = peaks(right);
    double best = 0;
    for (double share : VALLEY_WINDOWS) {
      int span = Math.max(1, (int) Math.round(share * (last - first + 1)));
      int from = windows.clearest(lefts, rights, first, last, span);
      best = from < 0 ? best : Math.max(best, windows.z(lefts, rights, from, from + span));
    }
    return best;
  }

  /** The first and the end of each window that is tried on a peak. */
  private static int[] peaks(Side side) {
    int center = Math.min(BINS - 1, (int) side.center);
    int[] bounds = new int[2 * PEAK_WINDOWS.length];
    for (int w = 0; w < PEAK_WINDOWS.length; w++) {
      double reach = PEAK_WINDOWS[w] * side.deviation;
      bounds[2 * w] = (int) Math.min(center, Math.max(0, Math.round(side.center - reach)));
      bounds[2 * w + 1] =
          (int) Math.max(center + 1, Math.min(BINS, Math.round(side.center + reach)));
    }
    return bounds;
  }
}
