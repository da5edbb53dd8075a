package org.gerve.internal.refine;

/**
 * The density along a line through two supposed peaks, and how surely it dips between them.
 *
 * <p>A density with one peak is never lower between two places than at both of them. So the
 * evidence for a valley is the weaker of two comparisons of counts, one with each side.
 */
final class Profile {
  private static final int BINS = 48;

  /** A peak's window reaches this many deviations from its centre. */
  private static final double[] PEAK_REACH = {0.5, 1.0};

  /** A valley's window is this share of the distance between the peaks. */
  private static final double[] VALLEY_WIDTH = {0.2, 0.3, 0.45, 0.6, 0.8};

  /** Outside these z-scores the outline would change no decision. */
  private static final double HOPELESS = 0.5;

  private static final double CERTAIN = 8;

  /** Where a group of points lies on the line. */
  record Side(double center, double deviation) {}

  private final Side left;
  private final Side right;
  private final double start;
  private final double binsPerUnit;
  private final Counts own = new Counts();
  private final Counts all = new Counts();
  private final Outline outline;

  Profile(Side left, Side right) {
    this.left = left;
    this.right = right;
    outline = new Outline(left, right);
    double reach = PEAK_REACH[PEAK_REACH.length - 1];
    double gap = right.center - left.center;
    start = left.center - Math.min(gap, reach * left.deviation);
    binsPerUnit = BINS / (right.center + Math.min(gap, reach * right.deviation) - start);
  }

  /** Counts a point. One that belongs to neither side can fill the valley but not raise a peak. */
  void add(double position, double weight, double grain, boolean belongs) {
    if (belongs || (position > left.center && position < right.center)) {
      outline.add(position, weight, grain);
    }
    double bin = bin(position);
    if (bin >= 0 && bin <= BINS) {
      int at = Math.min(BINS - 1, (int) bin);
      all.add(at, weight, grain);
      if (belongs) {
        own.add(at, weight, grain);
      }
    }
  }

  /**
   * The z-score of the clearest valley, with what the outline says where the counts leave doubt.
   */
  double evidence() {
    double z = counted();
    return z > HOPELESS && z < CERTAIN ? z + outline.support() : z;
  }

  /** Negative if the middle is the highest part. */
  private double counted() {
    if (!(right.center > left.center)) {
      return Double.NEGATIVE_INFINITY;
    }
    own.accumulate();
    all.accumulate();
    int first = Math.min(BINS - 1, (int) bin(left.center)) + 1;
    int last = Math.min(BINS - 1, (int) bin(right.center));
    double best = Double.NEGATIVE_INFINITY;
    for (double share : VALLEY_WIDTH) {
      int width = Math.max(1, (int) Math.round(share * (last - first + 1)));
      int stride = Math.max(1, width / 4);
      for (int from = first; from + width <= last; from += stride) {
        int to = from + width;
        double z = rise(left, 0, from, from, to);
        if (z > best) {
          best = Math.max(best, Math.min(z, rise(right, to, BINS, from, to)));
        }
      }
    }
    return best;
  }

  private double bin(double position) {
    return (position - start) * binsPerUnit;
  }

  private double rise(Side side, int least, int most, int valleyFrom, int valleyTo) {
    double best = Double.NEGATIVE_INFINITY;
    int center = Math.min(BINS - 1, (int) bin(side.center));
    for (double reach : PEAK_REACH) {
      int from = (int) Math.max(least, Math.round(bin(side.center - reach * side.deviation)));
      int to = (int) Math.min(most, Math.round(bin(side.center + reach * side.deviation)));
      best =
          Math.max(best, z(Math.min(from, center), Math.max(to, center + 1), valleyFrom, valleyTo));
    }
    return best;
  }

  /** The signed root of the likelihood ratio for two Poisson rates. */
  private double z(int peakFrom, int peakTo, int valleyFrom, int valleyTo) {
    double peak = own.mass[peakTo] - own.mass[peakFrom];
    double valley = all.mass[valleyTo] - all.mass[valleyFrom];
    double total = peak + valley;
    if (total <= 0) {
      return 0;
    }
    double variance =
        own.variance[peakTo]
            - own.variance[peakFrom]
            + all.variance[valleyTo]
            - all.variance[valleyFrom];
    double expected = total * (peakTo - peakFrom) / (peakTo - peakFrom + valleyTo - valleyFrom);
    double deviance = 2 * (surprise(peak, expected) + surprise(valley, total - expected));
    return Math.signum(peak - expected) * Math.sqrt(Math.max(0, deviance) * total / variance);
  }

  private static double surprise(double seen, double expected) {
    return seen > 0 ? seen * Math.log(seen / expected) : 0;
  }

  /** Per bin, then cumulated, the sum of the weights and its variance. */
  private static final class Counts {
    final double[] mass = new double[BINS + 1];
    final double[] variance = new double[BINS + 1];

    void add(int bin, double weight, double grain) {
      mass[bin + 1] += weight;
      variance[bin + 1] += weight * grain;
    }

    void accumulate() {
      for (int bin = 1; bin <= BINS; bin++) {
        mass[bin] += mass[bin - 1];
        variance[bin] += variance[bin - 1];
      }
    }
  }
}
