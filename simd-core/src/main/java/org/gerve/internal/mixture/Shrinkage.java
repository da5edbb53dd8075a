package org.gerve.internal.mixture;

import java.util.List;
import java.util.Optional;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Moments;

/**
 * Fits a Gaussian to few rows in many dimensions. Variances lean on those typical of all groups,
 * and correlations shrink by the share of them that chance would explain, as in Schäfer and
 * Strimmer (2005), A shrinkage approach to large-scale covariance matrix estimation, Statistical
 * Applications in Genetics and Molecular Biology 4:32.
 */
public final class Shrinkage {
  /** The typical variances count as this many rows. */
  private static final double PRIOR_ROWS = 3;

  /**
   * This share of the mean variance is added in every direction. Where columns are computed from
   * each other, the rows lie on a thin, curved sheet, whose bends would otherwise outweigh all
   * else.
   */
  private static final double RIDGE = 0.012;

  /** Keeps variances positive where all rows coincide, as a share of the data's. */
  private static final double LEAST_VARIANCE = 1e-10;

  private final double[] typical;

  /** A fitted Gaussian, how many numbers it took from the rows, and the variance added to it. */
  public record Fit(Gaussian shape, double parameters, double ridge) {}

  private Shrinkage(double[] typical) {
    this.typical = typical;
  }

  /** Learns the typical variances. A group of outliers counts as no wider than the data's bulk. */
  public static Shrinkage of(List<Moments> groups, double[] spreads) {
    double total = groups.stream().mapToDouble(Moments::weight).sum();
    double[] typical = new double[spreads.length];
    for (int a = 0; a < typical.length; a++) {
      double bulk = spreads[a] * spreads[a];
      double sum = 0;
      for (Moments group : groups) {
        sum += group.weight() > 0 ? group.weight() * Math.min(group.variance(a), bulk) : 0;
      }
      typical[a] = Math.max(LEAST_VARIANCE * bulk, sum / total);
    }
    return new Shrinkage(typical);
  }

  /** Whether groups in so many dimensions carry full second moments. */
  public static boolean isFull(int dimension) {
    return dimension <= Moments.MOST_FULL_DIMENSIONS;
  }

  public Fit fit(Moments group) {
    double[] variances = variances(group);
    return fit(group, variances, RIDGE * Algebra.sum(variances) / variances.length);
  }

  /** A fit that can be compared with another, for having the same ridge. */
  Fit fitLike(Moments group, Fit other) {
    return fit(group, variances(group), other.ridge);
  }

  private double[] variances(Moments group) {
    double own = group.weight() / (group.weight() + PRIOR_ROWS);
    double[] variances = new double[typical.length];
    for (int a = 0; a < variances.length; a++) {
      variances[a] = own * group.variance(a) + (1 - own) * typical[a];
    }
    return variances;
  }

  private Fit fit(Moments group, double[] variances, double ridge) {
    int d = typical.length;
    double[] widened = new double[d];
    for (int a = 0; a < d; a++) {
      widened[a] = variances[a] + ridge;
    }
    if (isFull(d)) {
      double[] covariance = group.packedCovariance();
      double kept = keptCorrelation(covariance, d, group.weight());
      // Less than this changes the shape too little to repay a full covariance.
      if (kept > Math.min(0.5, 2.0 / d)) {
        double[] rescale = new double[d];
        for (int a = 0, row = 0; a < d; row += ++a) {
          // Half a row of the typical variance keeps each correlation short of 1.
          rescale[a] =
              Math.sqrt(variances[a] / (covariance[row + a] + typical[a] / (2 * group.weight())));
          for (int b = 0; b < a; b++) {
            covariance[row + b] *= kept * rescale[a] * rescale[b];
          }
          covariance[row + a] = widened[a];
        }
        // Beside a far outlier, rounding can leave a correlation above 1.
        Optional<Gaussian> full = Gaussian.tryPacked(group.mean(), covariance);
        if (full.isPresent()) {
          return new Fit(full.get(), 2 * d + kept * d * (d - 1) / 2, ridge);
        }
      }
    }
    return new Fit(Gaussian.diagonal(group.mean(), widened), 2 * d, ridge);
  }

  /** One less the sampling variance of the correlations over their squares. */
  private static double keptCorrelation(double[] covariance, int d, double rows) {
    double[] inverses = new double[d];
    double signal = 0;
    double noise = 0;
    for (int a = 0, row = 0; a < d; row += ++a) {
      inverses[a] = covariance[row + a] > 0 ? 1 / Math.sqrt(covariance[row + a]) : 0;
      for (int b = 0; b < a; b++) {
        double correlation = covariance[row + b] * inverses[a] * inverses[b];
        double squared = correlation * correlation;
        signal += squared;
        noise += (1 - squared) * (1 - squared);
      }
    }
    noise /= rows;
    return signal > noise ? 1 - noise / signal : 0;
  }
}
