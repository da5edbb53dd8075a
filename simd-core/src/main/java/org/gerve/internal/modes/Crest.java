package org.gerve.internal.modes;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a slice peaks, in two ways: by smoothing, which is the more precise if it is symmetric, and
 * by a local {@link Pearson} curve, which is right if it is not.
 *
 * @param scale the slice's deviation, from its quartiles
 * @param doubt the variance to allow for what is left of the bias of {@code skewed}
 */
record Crest(
    Slice slice, double scale, Slice.Estimator smoothed, Slice.Estimator skewed, double doubt) {
  /** The bandwidths, in the slice's deviations. */
  private static final double SMOOTHING = 1.3;

  private static final double[] LADDER = {1.4, 1, 0.7, 0.5, 0.35, 0.25};

  /** A fit starts on the peak under a kernel of this share of its bandwidth. */
  private static final double CENTRING = 0.7;

  /**
   * The rows chose the kernel, which the jackknife does not see. Simulation puts what that adds to
   * the variance at a twentieth; with a skew, at these shares more, the second per squared
   * correction.
   */
  private static final double CHOICE = 0.05;

  private static final double CHOICE_OF_RUNG = 0.5;
  private static final double CHOICE_PER_SKEW = 4;

  /** Fewer rows than this under the kernel cannot show a skew. */
  private static final double FEWEST_ROWS = 40;

  /** Two rungs differ by more than noise from this many squared standard errors on. */
  private static final double NOISE = 5;

  /** Reads a slice whose values were rounded to a step. */
  static Crest of(Slice slice, double step) {
    double quartiles = (slice.quantile(0.75) - slice.quantile(0.25)) / 1.349;
    double scale = Math.max(0.25, Math.min(1.5, quartiles));
    Slice.Estimator smoothed = slice.smoothedPeak(Math.max(SMOOTHING * scale, step), 0);
    List<Slice.Estimator> rungs = new ArrayList<>();
    Slice.Estimator narrowest = smoothed;
    for (double rung : LADDER) {
      if (rung * scale >= step && slice.rows() * rung >= FEWEST_ROWS) {
        narrowest = slice.smoothedPeak(Math.max(step, rung * scale * CENTRING), narrowest.value());
        double bandwidth = rung * scale;
        // A second fit, about the first one's mode, has less far to reach.
        Pearson.mode(slice, bandwidth, narrowest.value())
            .map(first -> Pearson.mode(slice, bandwidth, first.value()).orElse(first))
            .ifPresent(rungs::add);
      }
    }
    // Without any fit, as on a flat top or at a cliff, the drift of the kernel is all that is
    // known.
    double drift = narrowest.value() - smoothed.value();
    Crest best = new Crest(slice, scale, smoothed, narrowest, drift * drift);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < rungs.size(); k++) {
      double bias = squaredBias(slice, rungs.subList(k, rungs.size()));
      if (slice.variance(rungs.get(k)) + bias < least) {
        least = slice.variance(rungs.get(k)) + bias;
        best = new Crest(slice, scale, smoothed, rungs.get(k), bias);
      }
    }
    return best;
  }

  /**
   * The most by which the first rung differs from a narrower one, beyond noise, as in Goldenshluger
   * and Lepski (2011), Bandwidth selection in kernel density estimation, Annals of Statistics
   * 39:1608-1632.
   */
  private static double squaredBias(Slice slice, List<Slice.Estimator> rungs) {
    return rungs.stream()
        .map(narrower -> narrower.minus(rungs.get(0)))
        .mapToDouble(gap -> gap.value() * gap.value() - NOISE * slice.variance(gap))
        .reduce(0, Math::max);
  }

  /** The squared z-score of the gap between the two ways. */
  double evidenceOfSkew() {
    Slice.Estimator gap = skewed.minus(smoothed);
    double variance = slice.variance(gap);
    return variance > 0 ? gap.value() * gap.value() / variance : 0;
  }

  /** The peak, given how far the skew is believed, from 0 to 1. It lies among the rows. */
  double peak(double belief) {
    double value = smoothed.towards(skewed, belief).value();
    return Math.max(slice.quantile(1e-6), Math.min(slice.quantile(1 - 1e-6), value));
  }

  /** The variance of that peak, with what a half belief leaves open. */
  double variance(double belief) {
    double open = belief * (1 - belief) * slice.variance(skewed.minus(smoothed));
    double skew = (skewed.value() - smoothed.value()) / scale;
    double choice = CHOICE + belief * (CHOICE_OF_RUNG + CHOICE_PER_SKEW * skew * skew);
    return slice.variance(smoothed.towards(skewed, belief)) * (1 + choice)
        + open
        + belief * doubt
        + slice.doubtOfFlatTop();
  }
}
