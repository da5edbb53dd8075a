package org.gerve.internal.cluster;

import java.util.Arrays;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.GridBell;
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
final class BimodalityTest {
  private static final int BINS = Profile.BINS;
  private static final int EM_STEPS = 15;
  private static final double[] EXPONENTS = {1, 2, 4, 16};

  /** Per exponent β, log Γ(1 + 1/β). */
  private static final double[] LOG_GAMMAS =
      Arrays.stream(EXPONENTS).map(beta -> Gamma.logGamma(1 + 1 / beta)).toArray();

  /** A hill's peak is first sought at every so many bins. */
  private static final int STRIDE = 8;

  /** The variance of a place within its bin. */
  private static final double BLUR = 1.0 / 12;

  /** Per exponent and whole distance in bins, the mean power of the distance across a bin. */
  private static final double[][] POWERS = powers();

  private BimodalityTest() {}

  private static double[][] powers() {
    double[][] powers = new double[EXPONENTS.length][BINS];
    for (int e = 0; e < powers.length; e++) {
      double higher = EXPONENTS[e] + 1;
      Arrays.setAll(powers[e], i -> (Math.pow(i + 1, higher) - Math.pow(i, higher)) / higher);
    }
    return powers;
  }

  /** The signed root of the likelihood ratio, positive for two bells. The sides are in bins. */
  static double z(Profile profile, Profile.Side left, Profile.Side right) {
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
    double least = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int peak = 0; peak <= BINS; peak += STRIDE) {
      double spread = spread(shares, e, peak);
      best = spread < least ? peak : best;
      least = Math.min(least, spread);
    }
    for (int step = STRIDE / 2; step > 0; step /= 2) {
      for (int peak : new int[] {Math.max(0, best - step), Math.min(BINS, best + step)}) {
        double spread = spread(shares, e, peak);
        best = spread < least ? peak : best;
        least = Math.min(least, spread);
      }
    }
    return -LOG_GAMMAS[e] - (1 + Math.log(beta) + (beta + 1) * Math.log(least)) / beta;
  }

  /** What the likelihood of a hill falls with, if its peak lies at the start of a bin. */
  private static double spread(double[] shares, int e, int peak) {
    double[] powers = POWERS[e];
    double below = 0;
    double above = 0;
    for (int bin = 0; bin < peak; bin++) {
      below += shares[bin] * powers[peak - 1 - bin];
    }
    for (int bin = peak; bin < BINS; bin++) {
      above += shares[bin] * powers[bin - peak];
    }
    double root = 1 / (EXPONENTS[e] + 1);
    return Math.pow(below, root) + Math.pow(above, root);
  }

  /** The mean log likelihood of two Gaussians, by EM from the two sides. */
  private static double bells(double[] shares, Profile.Side left, Profile.Side right) {
    double[] weight = {0.5, 0.5};
    double[] mean = {left.center(), right.center()};
    double[] variance = {Math.pow(left.deviation(), 2) + 1, Math.pow(right.deviation(), 2) + 1};
    double[] peak = new double[2];
    double[][] bells = new double[2][BINS];
    double logLikelihood = 0;
    for (int step = 1; step <= EM_STEPS; step++) {
      Sums[] sums = {new Sums(), new Sums()};
      for (int s = 0; s < 2; s++) {
        peak[s] =
            weight[s] * Math.exp(-0.5 * BLUR / variance[s]) / Math.sqrt(2 * Math.PI * variance[s]);
        GridBell.fill(mean[s] - 0.5, variance[s], bells[s]);
      }
      for (int bin = 0; bin < BINS; bin++) {
        if (shares[bin] > 0) {
          double first = peak[0] * bells[0][bin];
          double second = peak[1] * bells[1][bin];
          double both = first + second + Double.MIN_NORMAL;
          logLikelihood += step == EM_STEPS ? shares[bin] * Math.log(both) : 0;
          sums[0].add(bin + 0.5, shares[bin] / both * first);
          sums[1].add(bin + 0.5, shares[bin] / both * second);
        }
      }
      for (int s = 0; s < 2; s++) {
        weight[s] = sums[s].mass;
        mean[s] = sums[s].mean();
        variance[s] = sums[s].variance() + BLUR;
      }
    }
    return logLikelihood;
  }
}
