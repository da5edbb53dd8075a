package org.gerve.internal.refine;

import java.util.Arrays;
import org.hipparchus.special.Gamma;

/**
 * Whether the whole outline of points along a line looks like two bells or like one hill.
 *
 * <p>Counts alone must allow for a flat density, whose chance dips are as deep as a real valley
 * between a hundred rows. But a flat density also ends abruptly, and two bells do not. So this
 * compares the likelihood of two Gaussians with that of the best generalised normal with two
 * scales, a family of one peak that spans the exponential, the half normal, the normal and the
 * uniform.
 */
final class Outline {
  private static final int BINS = 64;
  private static final double REACH = 4;
  private static final int EM_STEPS = 15;
  private static final double[] EXPONENTS = {1, 2, 3, 5, 9, 24};

  /** From this exponent on, the hill has a flat top. */
  private static final double FLAT = 5;

  /** Per exponent and whole distance in bins, the power of the distance to a bin's middle. */
  private static final double[][] POWERS = powers();

  /** The bells have a parameter more than the hill, and pay for it in nats. */
  private static final double HANDICAP = 1.2;

  private static final double Z_PER_NAT = 0.4;
  private static final double MOST_SUPPORT = 1.5;
  private static final double MOST_DOUBT = 1;

  private final Profile.Side[] sides;
  private final double start;
  private final double width;
  private final double[] mass = new double[BINS];
  private double total;
  private double variance;

  Outline(Profile.Side left, Profile.Side right) {
    sides = new Profile.Side[] {left, right};
    start = left.center() - REACH * left.deviation();
    width = (right.center() + REACH * right.deviation() - start) / BINS;
  }

  private static double[][] powers() {
    double[][] powers = new double[EXPONENTS.length][BINS];
    for (int e = 0; e < powers.length; e++) {
      double exponent = EXPONENTS[e];
      // The mean over the bin, since a high power is far from linear across it.
      Arrays.setAll(
          powers[e],
          i -> (Math.pow(i + 1, exponent + 1) - Math.pow(i, exponent + 1)) / (exponent + 1));
    }
    return powers;
  }

  void add(double position, double weight, double grain) {
    double bin = (position - start) / width;
    if (bin >= 0 && bin < BINS) {
      mass[(int) bin] += weight;
      total += weight;
      variance += weight * grain;
    }
  }

  /** What the outline adds to a valley's z-score, or takes from it where the top is flat. */
  double support() {
    double hill = Double.NEGATIVE_INFINITY;
    boolean flat = false;
    for (int e = 0; e < EXPONENTS.length; e++) {
      double fit = hill(e);
      flat = fit > hill ? EXPONENTS[e] >= FLAT : flat;
      hill = Math.max(hill, fit);
    }
    double z = Z_PER_NAT * ((bells() - hill) * total * total / variance - HANDICAP);
    return Double.isNaN(z) ? 0 : Math.max(flat ? -MOST_DOUBT : 0, Math.min(MOST_SUPPORT, z));
  }

  /** The mean log likelihood of the best hill with one exponent; its scales have a closed form. */
  private double hill(int e) {
    double beta = EXPONENTS[e];
    double least = Double.POSITIVE_INFINITY;
    for (int peak = 0; peak <= BINS; peak++) {
      double below = 0;
      double above = 0;
      for (int bin = 0; bin < peak; bin++) {
        below += mass[bin] * POWERS[e][peak - 1 - bin];
      }
      for (int bin = peak; bin < BINS; bin++) {
        above += mass[bin] * POWERS[e][bin - peak];
      }
      double root = 1 / (beta + 1);
      least = Math.min(least, Math.pow(below / total, root) + Math.pow(above / total, root));
    }
    return -Gamma.logGamma(1 + 1 / beta)
        - (1 + Math.log(beta) + (beta + 1) * Math.log(least)) / beta;
  }

  /** The mean log likelihood of two Gaussians, by EM from the two sides. */
  private double bells() {
    double[] share = {0.5, 0.5};
    double[] mean = new double[2];
    double[] spread = new double[2];
    Arrays.setAll(mean, s -> (sides[s].center() - start) / width);
    Arrays.setAll(spread, s -> Math.pow(sides[s].deviation() / width, 2) + 1);
    double logLikelihood = 0;
    double[] density = new double[2];
    for (int step = 0; step < EM_STEPS; step++) {
      Sums[] sums = {new Sums(), new Sums()};
      logLikelihood = 0;
      for (int bin = 0; bin < BINS; bin++) {
        if (mass[bin] > 0) {
          double x = bin + 0.5;
          for (int s = 0; s < 2; s++) {
            double squares = (x - mean[s]) * (x - mean[s]) + 1.0 / 12;
            density[s] =
                share[s]
                    * Math.exp(-0.5 * squares / spread[s])
                    / Math.sqrt(2 * Math.PI * spread[s]);
          }
          double both = density[0] + density[1] + Double.MIN_NORMAL;
          logLikelihood += mass[bin] * Math.log(both);
          sums[0].add(x, mass[bin] * density[0] / both);
          sums[1].add(x, mass[bin] * density[1] / both);
        }
      }
      Arrays.setAll(share, s -> sums[s].mass / total);
      Arrays.setAll(mean, s -> sums[s].mean());
      Arrays.setAll(spread, s -> sums[s].variance() + 1.0 / 12);
    }
    return logLikelihood / total;
  }
}
