package org.gerve.internal.view;

import java.util.Arrays;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.table.Column;

/** Whether a column is better seen on a log scale, and below which value that scale is straight. */
final class Skew {
  /** The scale is straight for this share of the positive values, which keeps zeros near them. */
  private static final double STRAIGHT_SHARE = 0.05;

  /** And over this many steps of rounding, which a logarithm would otherwise pull apart. */
  private static final double STRAIGHT_STEPS = 2;

  /** A Gaussian must fit the logs better by this many nats a row: a skewness of about 1.3. */
  private static final double GAIN = 0.1;

  /** At most this share of a positive column is below zero, as noise about an empty signal is. */
  private static final double NEGATIVE_SHARE = 0.0;

  /** A column is judged by so many quantiles, which leave far outliers out. */
  private static final int QUANTILES = 100;

  private static final int FEWEST_VALUES = 8;
  private static final int BELLS = 3;
  private static final int EM_STEPS = 20;

  private Skew() {}

  /** Whether a log scale makes sense for a column at all. */
  static boolean isPositive(Column column) {
    return !column.isEmpty()
        && column.upTo(0) < column.size()
        && column.upTo(-Double.MIN_VALUE) <= NEGATIVE_SHARE * column.size();
  }

  /** The value of a positive column at which the scale bends. */
  static double knee(Column column) {
    double knee = Math.max(positive(column, STRAIGHT_SHARE), STRAIGHT_STEPS * column.step());
    return Math.max(knee, -column.at(column.size() / 100));
  }

  /** The median of a positive column's positive values. */
  static double typical(Column column) {
    return positive(column, 0.5);
  }

  private static double positive(Column column, double share) {
    int first = column.upTo(0);
    return column.at(first + (int) (share * (column.size() - first)));
  }

  /** Whether the positive values have a long right tail that the logarithm tames. */
  static boolean isSkewed(Column column, boolean careful) {
    if (!isPositive(column) || column.distinct() < FEWEST_VALUES) {
      return false;
    }
    double knee = knee(column);
    double[] plain = new double[QUANTILES];
    Arrays.setAll(plain, q -> positive(column, (q + 0.5) / QUANTILES) / knee);
    double[] logs = Arrays.stream(plain).map(Warp::asinh).toArray();
    double logSlope = Arrays.stream(plain).map(z -> -Math.log(1 + z * z) / 2).sum() / QUANTILES;
    // Round clusters of unequal size look skewed too, but a few bells fit those as they are.
    return plain[0] < plain[QUANTILES - 1]
        && fit(logs, 1) + logSlope > fit(plain, 1) + GAIN
        && (!careful || fit(logs, BELLS) + logSlope > fit(plain, BELLS));
  }

  /** The mean log likelihood of sorted values under so many Gaussians of one variance, by EM. */
  private static double fit(double[] values, int bells) {
    int n = values.length;
    double[][] shares = new double[bells][n];
    for (int i = 0; i < n; i++) {
      double place = (values[i] - values[0]) / (values[n - 1] - values[0]);
      shares[(int) Math.min(bells - 1, (place + (double) i / n) / 2 * bells)][i] = 1;
    }
    double logLikelihood = 0;
    for (int step = 0; step < (bells == 1 ? 1 : EM_STEPS); step++) {
      double[] masses = Arrays.stream(shares).mapToDouble(Algebra::sum).toArray();
      double[] means = new double[bells];
      double variance = 1e-12;
      for (int b = 0; b < bells; b++) {
        means[b] = Algebra.dot(shares[b], values) / (masses[b] + Double.MIN_NORMAL);
        for (int i = 0; i < n; i++) {
          variance += shares[b][i] * Math.pow(values[i] - means[b], 2) / n;
        }
      }
      logLikelihood = 0;
      for (int i = 0; i < n; i++) {
        double density = Double.MIN_NORMAL;
        for (int b = 0; b < bells; b++) {
          double squares = Math.pow(values[i] - means[b], 2) / variance;
          shares[b][i] = masses[b] * Math.exp(-squares / 2) / Math.sqrt(variance);
          density += shares[b][i];
        }
        for (double[] share : shares) {
          share[i] /= density;
        }
        logLikelihood += Math.log(density) / n;
      }
    }
    return logLikelihood;
  }
}
