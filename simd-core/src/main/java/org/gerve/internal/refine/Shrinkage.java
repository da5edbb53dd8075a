package org.gerve.internal.refine;

import java.util.Arrays;
import java.util.List;
import org.gerve.internal.fit.Climber;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Moments;

/**
 * Fits a Gaussian to few rows in many dimensions. Variances lean on those typical of all groups.
 * Correlation survives only where its eigenvalues leave the band that chance alone would fill
 * (Marchenko and Pastur), so a fit is as diagonal or as full as its rows can justify.
 */
public final class Shrinkage {
  /** The typical variances count as this many rows. */
  private static final double PRIOR_ROWS = 3;

  /** Zero correlation counts as this many rows. */
  private static final double UNCORRELATED_ROWS = 0.5;

  private static final double LEAST_EIGENVALUE = 1e-6;

  /** No typical deviation is below this share of the data's. */
  private static final double LEAST_DEVIATION = 1e-5;

  private final double[] typical;

  /** A fitted Gaussian and how many numbers it took from the rows. */
  public record Fit(Gaussian shape, double parameters) {}

  /** Learns the typical variances. A group of outliers counts as no wider than the data's bulk. */
  public Shrinkage(List<Moments> groups, double[] spreads) {
    typical = new double[spreads.length];
    double total = groups.stream().mapToDouble(Moments::weight).sum();
    for (int a = 0; a < typical.length; a++) {
      double bulk = spreads[a] * spreads[a];
      double sum = 0;
      for (Moments group : groups) {
        sum += group.weight() > 0 ? group.weight() * Math.min(group.variance(a), bulk) : 0;
      }
      typical[a] = Math.max(LEAST_DEVIATION * LEAST_DEVIATION * bulk, sum / total);
    }
  }

  /** Whether groups in so many dimensions carry full second moments. */
  static boolean isFull(int dimension) {
    return dimension <= Climber.MOST_FULL_DIMENSIONS;
  }

  public Fit fit(Moments group) {
    int d = typical.length;
    double rows = group.weight();
    double[] variances = new double[d];
    Arrays.setAll(variances, a -> variance(group, a, PRIOR_ROWS));
    Fit diagonal = new Fit(Gaussian.diagonal(group.mean(), variances), 2 * d);
    if (d == 1 || !isFull(d)) {
      return diagonal;
    }
    double[][] correlation = correlation(group);
    double[] eigenvalues = Algebra.eigenvalues(correlation);
    double ratio = d / rows;
    long chance = Arrays.stream(eigenvalues).filter(e -> debiased(e, ratio) == 1).count();
    if (chance == d) {
      return diagonal;
    }
    double[][] covariance =
        Algebra.mapEigenvalues(correlation, e -> Math.max(LEAST_EIGENVALUE, debiased(e, ratio)));
    double[] deviations = new double[d];
    Arrays.setAll(deviations, a -> Math.sqrt(variances[a] / covariance[a][a]));
    for (int a = 0; a < d; a++) {
      for (int b = 0; b < d; b++) {
        covariance[a][b] *= deviations[a] * deviations[b];
      }
    }
    double pairs = (d * (d - 1.0) - chance * (chance - 1.0)) / 2;
    return new Fit(Gaussian.full(group.mean(), covariance), 2 * d + pairs);
  }

  /**
   * What a sample eigenvalue says of the true one, in a spiked model with noise 1 and the given
   * ratio of dimensions to rows (Baik, Ben Arous and Péché; Paul). Inside the band it says nothing.
   */
  private static double debiased(double seen, double ratio) {
    double sum = seen + 1 - ratio;
    double discriminant = sum * sum - 4 * seen;
    if (discriminant <= 0 || sum <= 0) {
      return 1;
    }
    double spike = (sum + Math.copySign(Math.sqrt(discriminant), sum - 2)) / 2;
    double alignment = (1 - ratio / ((spike - 1) * (spike - 1))) / (1 + ratio / (spike - 1));
    return Math.pow(Math.max(0, spike), alignment);
  }

  private double variance(Moments group, int axis, double priorRows) {
    double own = group.weight() / (group.weight() + priorRows);
    return own * group.variance(axis) + (1 - own) * typical[axis];
  }

  private double[][] correlation(Moments group) {
    double[] deviations = new double[typical.length];
    Arrays.setAll(deviations, a -> Math.sqrt(variance(group, a, UNCORRELATED_ROWS)));
    double own = group.weight() / (group.weight() + UNCORRELATED_ROWS);
    double[][] matrix = group.covariance();
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b < matrix.length; b++) {
        matrix[a][b] = a == b ? 1 : own * matrix[a][b] / (deviations[a] * deviations[b]);
      }
    }
    return matrix;
  }
}
