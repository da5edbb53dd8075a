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
  static double PRIOR_ROWS = Tune.get("prior", 3);

  private static final double LEAST_EIGENVALUE = 1e-6;

  /** No typical deviation is below this share of the data's. */
  private static final double LEAST_DEVIATION = 1e-5;

  private final double[] typical;

  /** A fitted Gaussian and how many numbers it took from the rows. */
  public record Fit(Gaussian shape, double parameters) {}

  /** Takes the typical variance as a weighted median, which no far outlier can move. */
  public Shrinkage(List<Moments> groups, double[] spreads) {
    typical = new double[spreads.length];
    double total = groups.stream().mapToDouble(Moments::weight).sum();
    for (int a = 0; a < typical.length; a++) {
      double least = Math.pow(LEAST_DEVIATION * spreads[a], 2);
      double sum = 0;
      for (Moments group : groups) {
        sum +=
            group.weight() > 0
                ? group.weight() * Math.min(group.variance(a), spreads[a] * spreads[a])
                : 0;
      }
      typical[a] = Math.max(least, sum / total);
    }
  }

  /** Whether groups in so many dimensions carry full second moments. */
  public static boolean isFull(int dimension) {
    return dimension <= Climber.MOST_FULL_DIMENSIONS;
  }

  public Fit fit(Moments group) {
    double[] variances = new double[typical.length];
    Arrays.setAll(variances, group::variance);
    return fit(group.mean(), group.weight(), variances, group.isFull() ? group.covariance() : null);
  }

  /** The shape that two groups share, about the first one's mean. */
  Gaussian pooled(Moments a, Moments b) {
    double rows = a.weight() + b.weight();
    double share = a.weight() / rows;
    double[] variances = new double[typical.length];
    Arrays.setAll(variances, j -> share * a.variance(j) + (1 - share) * b.variance(j));
    double[][] covariance =
        a.isFull()
            ? Algebra.plus(Algebra.times(share, a.covariance()), 1 - share, b.covariance())
            : null;
    return fit(a.mean(), rows, variances, covariance).shape();
  }

  private Fit fit(
      double[] mean,
      double rows,
      double[] raw,
      double @org.jspecify.annotations.Nullable [][] covariance) {
    int d = mean.length;
    double own = rows / (rows + PRIOR_ROWS);
    double[] variances = new double[d];
    Arrays.setAll(variances, a -> own * raw[a] + (1 - own) * typical[a]);
    Fit diagonal = new Fit(Gaussian.diagonal(mean, variances), 2 * d);
    if (covariance == null || d == 1) {
      return diagonal;
    }
    double[] deviations = Arrays.stream(variances).map(Math::sqrt).toArray();
    double[][] correlation = new double[d][d];
    for (int a = 0; a < d; a++) {
      for (int b = 0; b < d; b++) {
        correlation[a][b] = a == b ? 1 : own * covariance[a][b] / (deviations[a] * deviations[b]);
      }
    }
    double noise = Tune.get("band", 1.0) * Math.sqrt(d / rows);
    double high = (1 + noise) * (1 + noise);
    double low = noise < 1 ? (1 - noise) * (1 - noise) : Double.NEGATIVE_INFINITY;
    double[] band =
        Arrays.stream(Algebra.eigenvalues(correlation)).filter(e -> e > low && e < high).toArray();
    if (band.length == d) {
      return diagonal;
    }
    double level = Arrays.stream(band).average().orElse(1);
    double[][] kept =
        Algebra.mapEigenvalues(
            correlation, e -> Math.max(LEAST_EIGENVALUE, e > low && e < high ? level : e));
    for (int a = 0; a < d; a++) {
      for (int b = 0; b < d; b++) {
        kept[a][b] *= deviations[a] * deviations[b];
      }
    }
    double pairs = (d * (d - 1.0) - band.length * (band.length - 1.0)) / 2;
    return new Fit(Gaussian.full(mean, kept), 2 * d + pairs);
  }
}
