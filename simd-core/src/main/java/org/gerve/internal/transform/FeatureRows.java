package org.gerve.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Workers;
import org.gerve.internal.table.Column;
import org.gerve.internal.table.Row;
import org.gerve.internal.table.Table;

/**
 * A weighted sample of rows of features, as a sparse matrix. A missing feature is taken as typical.
 */
final class FeatureRows {
  /** Products are summed over so many parts of the rows, whatever the number of threads. */
  private static final int PARTS = 8;

  /** A row pulls no harder than one at this multiple of the median squared distance. */
  private static final double FARTHEST = 9;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Line(int[] axes, double[] values) {
    /** Keeps two partial sums, since a single one would wait on each addition. */
    double dot(double[] vector) {
      double even = 0;
      double odd = 0;
      int k = 0;
      for (; k < axes.length - 1; k += 2) {
        even += values[k] * vector[axes[k]];
        odd += values[k + 1] * vector[axes[k + 1]];
      }
      return even + odd + (k < axes.length ? values[k] * vector[axes[k]] : 0);
    }

    void addTo(double[] sum, double factor) {
      for (int k = 0; k < axes.length; k++) {
        sum[axes[k]] += factor * values[k];
      }
    }
  }

  private final List<Line> lines;

  /** They sum to 1. */
  private final double[] weights;

  /** The mean of each feature's first four powers. */
  private final double[][] powers;

  private FeatureRows(List<Line> lines, double[] weights, int dimension) {
    this.lines = lines;
    this.weights = weights;
    powers = new double[4][dimension];
    for (int i = 0; i < weights.length; i++) {
      Line line = lines.get(i);
      for (int k = 0; k < line.axes.length; k++) {
        double term = weights[i];
        for (double[] power : powers) {
          term *= line.values[k];
          power[line.axes[k]] += term;
        }
      }
    }
  }

  /** These rows of a table, whose bulk lies about the origin. Far ones get less weight. */
  static FeatureRows of(Table table, Features features, int[] rows, Workers workers) {
    List<Line> lines = new ArrayList<>();
    workers.map(PARTS, (worker, p) -> read(table, features, rows, p)).forEach(lines::addAll);
    double[] squares = lines.stream().mapToDouble(l -> Algebra.dot(l.values, l.values)).toArray();
    double most = FARTHEST * new Column(squares.clone(), 0).median();
    double[] weights = new double[rows.length];
    Arrays.setAll(
        weights,
        i -> table.weight(rows[i]) * (most > 0 && squares[i] > most ? most / squares[i] : 1));
    return new FeatureRows(
        lines, Algebra.times(1 / Algebra.sum(weights), weights), features.frame().dimension());
  }

  private static List<Line> read(Table table, Features features, int[] rows, int part) {
    Row row = new Row(table.data());
    Features.Entries entries = new Features.Entries();
    List<Line> lines = new ArrayList<>();
    for (int i = part * rows.length / PARTS; i < (part + 1) * rows.length / PARTS; i++) {
      features.read(row.read(table.data(), rows[i]), entries);
      double[] values = new double[entries.size];
      Arrays.setAll(values, k -> Double.isNaN(entries.values[k]) ? 0 : entries.values[k]);
      lines.add(new Line(Arrays.copyOf(entries.axes, entries.size), values));
    }
    return lines;
  }

  int size() {
    return weights.length;
  }

  double[] mean() {
    return powers[0];
  }

  double variance(int axis) {
    return Math.max(0, powers[1][axis] - Math.pow(powers[0][axis], 2));
  }

  /**
   * How far kurtosis less squared skewness falls below a Gaussian's 3, in standard errors. It is 1
   * for two points, its least (Pearson 1916, Phil. Trans. R. Soc. A 216:429-457).
   */
  double flatness(int axis) {
    double m = powers[0][axis];
    double variance = variance(axis);
    double third = powers[2][axis] - 3 * m * variance - m * m * m;
    double fourth = powers[3][axis] - 4 * m * third - 6 * m * m * variance - m * m * m * m;
    double shape = (fourth - third * third / variance) / (variance * variance);
    return variance > 0 ? (3 - shape) * Math.sqrt(size() / 24.0) : 0;
  }

  double[] covarianceTimes(double[] direction, Workers workers) {
    double shift = Algebra.dot(mean(), direction);
    double[] product = new double[direction.length];
    workers
        .map(
            PARTS,
            (worker, p) -> {
              double[] sum = new double[direction.length];
              for (int i = p * size() / PARTS; i < (p + 1) * size() / PARTS; i++) {
                lines.get(i).addTo(sum, weights[i] * (lines.get(i).dot(direction) - shift));
              }
              return sum;
            })
        .forEach(part -> Algebra.add(product, 1, part));
    return product;
  }
}
