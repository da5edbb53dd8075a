package org.gerve.internal.transform;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Workers;
import org.gerve.internal.table.Column;
import org.gerve.internal.table.Table;

/** Whether a column is better seen on a log scale, and below which value that scale is straight. */
final class Skew {
  /** The scale is straight for this share of the positive values, which keeps zeros near them. */
  private static final double STRAIGHT_SHARE = 0.05;

  private static final double MOST_STRAIGHT = 0.75;

  /** And over this many steps of rounding, which a logarithm would otherwise pull apart. */
  private static final double STRAIGHT_STEPS = 2;

  /** The gains of log-normal columns whose logs have deviations of about 0.4 and 0.8. */
  private static final double MILD = 0.1;

  private static final double STRONG = 0.4;

  /** With more columns than this, the second look at each costs too much. */
  private static final int MOST_JUDGED = 1000;

  /** A column is judged by so many quantiles, which leave far outliers out. */
  private static final int QUANTILES = 100;

  private static final int FEWEST_VALUES = 8;
  private static final int BELLS = 3;
  private static final int EM_STEPS = 20;

  private Skew() {}

  /** Whether a log scale makes sense for a column at all. */
  static boolean isPositive(Column column) {
    return !column.isEmpty() && column.at(0) >= 0 && column.at(column.size() - 1) > 0;
  }

  /** The value of a positive column at which the scale bends. */
  static double knee(Column column) {
    // A pile of zeros must stay the top of a slope, and not be cut off from it by a trough.
    double share = Math.min(MOST_STRAIGHT, STRAIGHT_SHARE + 2.0 * column.upTo(0) / column.size());
    return Math.max(positive(column, share), STRAIGHT_STEPS * column.step());
  }

  /** The median of a positive column's positive values. */
  static double typical(Column column) {
    return positive(column, 0.5);
  }

  private static double positive(Column column, double share) {
    int first = column.upTo(0);
    return column.at(first + (int) (share * (column.size() - first)));
  }

  /**
   * The columns to see on a log scale. A mild skew counts where most columns have it; in one column
   * among many it more likely comes of clusters of unequal size.
   */
  static int[] skewed(Table table, int[] columns, Workers workers) {
    boolean careful = columns.length <= MOST_JUDGED;
    List<Double> gains =
        workers.map(columns.length, (worker, i) -> gain(table.column(columns[i]), careful));
    double least =
        2 * gains.stream().filter(gain -> gain > MILD).count() > columns.length ? MILD : STRONG;
    return IntStream.range(0, columns.length)
        .filter(i -> gains.get(i) > least)
        .map(i -> columns[i])
        .toArray();
  }

  /** By how many nats a row one Gaussian fits the logs of the positive values better. */
  private static double gain(Column column, boolean careful) {
    if (!isPositive(column) || column.distinct() < FEWEST_VALUES) {
      return 0;
    }
    double knee = knee(column);
    double[] plain = new double[QUANTILES];
    Arrays.setAll(plain, q -> positive(column, (q + 0.5) / QUANTILES) / knee);
    double[] logs = Arrays.stream(plain).map(Warp::asinh).toArray();
    double logSlope = Arrays.stream(plain).map(z -> -Math.log(1 + z * z) / 2).sum() / QUANTILES;
    double gain = plain[0] < plain[QUANTILES - 1] ? fit(logs, 1) + logSlope - fit(plain, 1) : 0;
    // Round clusters of unequal size look skewed too, but a few bells fit those as they are.
    boolean round = careful && gain > MILD && fit(logs, BELLS) + logSlope < fit(plain, BELLS);
    return round ? 0 : gain;
  }

  /** The mean log likelihood of sorted values under so many Gaussians of one variance, by EM. */
  private static double fit(double[] values, int bells) {
    int n = values.length;
    double[][] shares = new double[bells][n];
    for (int i = 0; i < n; i++) {
      double place = (values[i] - values[0]) / (values[n - 1] - values[0]);
      shares[(int) Math.min(bells - 1, place * bells)][i] = 1;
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
