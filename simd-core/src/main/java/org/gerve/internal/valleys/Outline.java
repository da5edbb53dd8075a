package org.gerve.internal.valleys;

import java.util.Arrays;
import org.gerve.internal.support.Algebra;
import org.hipparchus.special.Gamma;

/**
 * Whether a whole histogram looks like two bells or like one hill.
 *
 * <p>Counts alone must allow for a flat density, whose chance dips are as deep as a real valley
 * between a hundred rows. But a flat density also ends abruptly, and two bells do not. So this
 * compares the likelihood of two Gaussians with that of the best generalised normal with two
 * scales, a family of one peak that spans the exponential, the half normal, the normal and the
 * uniform (Zhu and Zinde-Walsh 2009, Journal of Econometrics 148:86-99).
 */
final class Outline {
  private static final int BINS = Profile.BINS;
  private static final int EM_STEPS = 15;
  private static final double[] EXPONENTS = {1, 2, 4, 16};

  /** The variance of a place within its bin. */
  private static final double BLUR = 1.0 / 12;

  /** Per exponent and whole distance in bins, the mean power of the distance across a bin. */
  private static final double[][] POWERS = powers();

  private Outline() {}

  private static double[][] powers() {
    double[][] powers = new double[EXPONENTS.length][BINS];
    for (int e = 0; e < powers.length; e++) {
      double higher = EXPONENTS[e] + 1;
      Arrays.setAll(powers[e], i -> (Math.pow(i + 1, higher) - Math.pow(i, higher)) / higher);
    }
    return powers;
  }

  /** The signed root of the likelihood ratio, positive for two bells. The sides are in bins. */
  static double score(Profile profile, Profile.Side left, Profile.Side right) {
    double[] shares = Algebra.times(1 / Algebra.sum(profile.masses()), profile.masses());
    double hill = Double.NEGATIVE_INFINITY;
    for (int e = 0; e < EXPONENTS.length; e++) {
      hill = Math.max(hill, hill(shares, e));
    }
    double lead = (bells(shares, left, right) - hill) * profile.rows();
    return Double.isNaN(lead) ? 0 : Math.copySign(Math.sqrt(2 * Math.abs(lead)), lead);
  }

  /** The mean log likelihood of the best hill with one exponent; its scales have a closed form. */
  private static double hill(double[] shares, int e) {
    double beta = EXPONENTS[e];
    double root = 1 / (beta + 1);
    double least = Double.POSITIVE_INFINITY;
    for (int peak = 0; peak <= BINS; peak++) {
      double below = 0;
      double above = 0;
      for (int bin = 0; bin < peak; bin++) {
        below += shares[bin] * POWERS[e][peak - 1 - bin];
      }
      for (int bin = peak; bin < BINS; bin++) {
        above += shares[bin] * POWERS[e][bin - peak];
      }
      least = Math.min(least, Math.pow(below, root) + Math.pow(above, root));
    }
    return -Gamma.logGamma(1 + 1 / beta)
        - (1 + Math.log(beta) + (beta + 1) * Math.log(least)) / beta;
  }

  /** The mean log likelihood of two Gaussians, by EM from the two sides. */
  private static double bells(double[] shares, Profile.Side left, Profile.Side right) {
    double[] weight = {0.5, 0.5};
    double[] mean = {left.center(), right.center()};
    double[] variance = {Math.pow(left.deviation(), 2) + 1, Math.pow(right.deviation(), 2) + 1};
    double[] peak = new double[2];
    double[] density = new double[2];
    double logLikelihood = 0;
    for (int step = 1; step <= EM_STEPS; step++) {
      Sums[] sums = {new Sums(), new Sums()};
      Arrays.setAll(peak, s -> weight[s] / Math.sqrt(2 * Math.PI * variance[s]));
      for (int bin = 0; bin < BINS; bin++) {
        if (shares[bin] > 0) {
          double x = bin + 0.5;
          for (int s = 0; s < 2; s++) {
            double squares = (x - mean[s]) * (x - mean[s]) + BLUR;
            density[s] = peak[s] * Math.exp(-0.5 * squares / variance[s]);
          }
          double both = density[0] + density[1] + Double.MIN_NORMAL;
          logLikelihood += step == EM_STEPS ? shares[bin] * Math.log(both) : 0;
          sums[0].add(x, shares[bin] * density[0] / both);
          sums[1].add(x, shares[bin] * density[1] / both);
        }
      }
      Arrays.setAll(weight, s -> sums[s].mass);
      Arrays.setAll(mean, s -> sums[s].mean());
      Arrays.setAll(variance, s -> sums[s].variance() + BLUR);
    }
    return logLikelihood;
  }
}
