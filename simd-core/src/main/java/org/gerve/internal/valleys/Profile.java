package org.gerve.internal.valleys;

import org.gerve.internal.support.Algebra;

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
  private final double[] own = new double[BINS];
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

  /** Counts a point. One that belongs to neither side can fill the valley but not raise a peak. */
  void add(double position, double weight, boolean belongs) {
    double bin = (position - start) / width;
    if (bin >= 0 && bin < BINS) {
      own[(int) bin] += belongs ? weight : 0;
      all[(int) bin] += weight;
      squares[(int) bin] += weight * weight;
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
    RunningSums sums = new RunningSums(running(own), running(all), running(squares));
    int first = Math.max(0, (int) left.center) + 1;
    int last = Math.min(BINS - 1, (int) right.center);
    double best = 0;
    for (double share : VALLEY_WINDOWS) {
      int span = Math.max(1, (int) Math.round(share * (last - first + 1)));
      for (int from = first; from + span <= last; from++) {
        double z = sums.rise(left, 0, from, from, from + span);
        if (z > best) {
          best =
              Math.max(best, Math.min(z, sums.rise(right, from + span, BINS, from, from + span)));
        }
      }
    }
    return best;
  }

  private static double[] running(double[] bins) {
    double[] sums = new double[BINS + 1];
    for (int bin = 0; bin < BINS; bin++) {
      sums[bin + 1] = sums[bin] + bins[bin];
    }
    return sums;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record RunningSums(double[] own, double[] all, double[] squares) {
    double rise(Side side, int least, int most, int valleyFrom, int valleyTo) {
      double best = 0;
      int center = Math.min(BINS - 1, (int) side.center);
      for (double reach : PEAK_WINDOWS) {
        int from = (int) Math.max(least, Math.round(side.center - reach * side.deviation));
        int to = (int) Math.min(most, Math.round(side.center + reach * side.deviation));
        double z = z(Math.min(from, center), Math.max(to, center + 1), valleyFrom, valleyTo);
        best = Math.max(best, z);
      }
      return best;
    }

    /** The root of the likelihood ratio for two Poisson rates, if the peak's is the higher. */
    private double z(int peakFrom, int peakTo, int valleyFrom, int valleyTo) {
      double peak = own[peakTo] - own[peakFrom];
      double valley = all[valleyTo] - all[valleyFrom];
      double total = peak + valley;
      double variance =
          squares[peakTo] - squares[peakFrom] + squares[valleyTo] - squares[valleyFrom];
      double expected = total * (peakTo - peakFrom) / (peakTo - peakFrom + valleyTo - valleyFrom);
      if (!(peak > expected && variance > 0)) {
        return 0;
      }
      double deviance = 2 * (surprise(peak, expected) + surprise(valley, total - expected));
      return Math.sqrt(Math.max(0, deviance) * total / variance);
    }

    private static double surprise(double seen, double expected) {
      return seen > 0 ? seen * Math.log(seen / expected) : 0;
    }
  }
}
