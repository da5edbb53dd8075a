package org.gerve.internal.modes;

import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.GridBell;

/**
 * The weight of rows along one axis through a mode, in bins. The unit is the cluster's deviation.
 */
final class Slice {
  private static final int BINS_PER_UNIT = 16;
  private static final int REACH = 8;
  static final int BINS = 2 * REACH * BINS_PER_UNIT + 1;

  private static final double FLAT_TOP = 2.5;

  /** A kurtosis is no Gaussian's from so many standard errors on. */
  private static final double SURELY = 3;

  private final double[] weights = new double[BINS];
  private final double[] squares = new double[BINS];
  private final double copies;

  /** An empty slice, for rows of which so many are copies of each observation. */
  Slice(double copies) {
    this.copies = copies;
  }

  /**
   * An estimate that is a smooth function of the bins.
   *
   * @param influence per bin, how far a unit of weight there moves it
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
  record Estimator(double value, double[] influence) {
    /** This one plus a multiple of the way to another. */
    Estimator towards(Estimator other, double share) {
      Estimator way = other.minus(this);
      return new Estimator(
          value + share * way.value, Algebra.plus(influence, share, way.influence));
    }

    Estimator minus(Estimator other) {
      return new Estimator(value - other.value, Algebra.minus(influence, other.influence));
    }
  }

  static double place(int bin) {
    return (double) bin / BINS_PER_UNIT - REACH;
  }

  /** The first bin above a place, or the number of bins if there is none. */
  static int firstAbove(double x) {
    return (int) Math.max(0, Math.min(BINS, Math.floor((x + REACH) * BINS_PER_UNIT) + 1));
  }

  /** Sets the height of a Gaussian kernel in each bin, where its top is 1. */
  static void kernel(double center, double bandwidth, double[] heights) {
    GridBell.fill(
        (center + REACH) * BINS_PER_UNIT, Math.pow(bandwidth * BINS_PER_UNIT, 2), heights);
  }

  /** Shares a row between the two nearest bins, so that rounded values keep their mean. */
  void add(double x, double weight) {
    double at = (x + REACH) * BINS_PER_UNIT;
    if (at >= 0 && at < BINS - 1) {
      int bin = (int) at;
      double upper = weight * (at - bin);
      weights[bin] += weight - upper;
      weights[bin + 1] += upper;
      squares[bin] += copies * weight * (weight - upper);
      squares[bin + 1] += copies * weight * upper;
    }
  }

  double weight(int bin) {
    return weights[bin];
  }

  /** How many observations of equal weight would tell as much as these. */
  double rows() {
    double squared = Algebra.sum(squares);
    return squared > 0 ? Math.pow(Algebra.sum(weights), 2) / squared : 0;
  }

  /**
   * The variance that a flat top leaves to the mode's place. Two equal Gaussians have a flat top at
   * a kurtosis of 2.5, and below that two peaks, about two such standard errors from the middle.
   */
  double doubtOfFlatTop() {
    double total = Algebra.sum(weights);
    double mean = 0;
    for (int bin = 0; bin < BINS; bin++) {
      mean += weights[bin] * place(bin) / total;
    }
    double second = 0;
    double fourth = 0;
    for (int bin = 0; bin < BINS; bin++) {
      double square = (place(bin) - mean) * (place(bin) - mean);
      second += weights[bin] * square / total;
      fourth += weights[bin] * square * square / total;
    }
    double kurtosis = fourth / (second * second);
    boolean flat = kurtosis < Math.min(FLAT_TOP, 3 - SURELY * Math.sqrt(24 / rows()));
    return flat ? second * (FLAT_TOP - kurtosis) / 2 : 0;
  }

  /** The place below which a share of the weight lies. */
  double quantile(double share) {
    double left = share * Algebra.sum(weights);
    int bin = 0;
    for (; bin < BINS - 1 && left >= weights[bin]; bin++) {
      left -= weights[bin];
    }
    return place(bin);
  }

  /**
   * The variance that resampling the rows would give an estimate, in the limit: the infinitesimal
   * jackknife (Efron 1982, The Jackknife, the Bootstrap and Other Resampling Plans, SIAM).
   */
  double variance(Estimator estimator) {
    double variance = 0;
    for (int bin = 0; bin < BINS; bin++) {
      variance += squares[bin] * estimator.influence[bin] * estimator.influence[bin];
    }
    return variance;
  }

  /** The peak of the slice under a Gaussian kernel. It drifts towards the mean of a skewed one. */
  Estimator smoothedPeak(double bandwidth, double start) {
    double peak = start;
    double[] pulls = new double[BINS];
    double[] bell = new double[BINS];
    double slope = 0;
    for (int step = 0; step < 8; step++) {
      double mass = 0;
      slope = 0;
      kernel(peak, bandwidth, bell);
      for (int bin = 0; bin < BINS; bin++) {
        double z = place(bin) - peak;
        double kernel = bell[bin];
        pulls[bin] = z * kernel;
        mass += weights[bin] * kernel;
        slope += weights[bin] * kernel * (1 - z * z / (bandwidth * bandwidth));
      }
      // Newton's step, but no longer than a few mean shifts where the top is flat.
      slope = Math.max(slope, mass / 4) + Double.MIN_NORMAL;
      double move = Algebra.dot(weights, pulls) / slope;
      peak += move;
      if (Math.abs(move) < 1e-4 * bandwidth) {
        break;
      }
    }
    return new Estimator(peak, slope > Double.MIN_NORMAL ? Algebra.times(1 / slope, pulls) : pulls);
  }
}
