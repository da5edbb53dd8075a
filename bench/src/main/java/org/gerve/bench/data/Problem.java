package org.gerve.bench.data;

import java.util.Arrays;

/** A table with a known class per row. Class {@value #NOISE} is noise, and is not scored. */
@SuppressWarnings("ArrayRecordComponent") // The tables are too large to copy.
public record Problem(String name, double[][] rows, int[] labels) {
  public static final int NOISE = 0;

  public Problem {
    if (rows.length == 0 || rows.length != labels.length) {
      throw new IllegalArgumentException(
          name + " has " + rows.length + " rows and " + labels.length + " labels.");
    }
  }

  /** The number of columns. */
  public int columns() {
    return rows[0].length;
  }

  /** The number of classes, noise aside. */
  public int classes() {
    return (int) Arrays.stream(labels).filter(label -> label != NOISE).distinct().count();
  }

  /** The mean of each column. */
  public double[] mean() {
    double[] mean = new double[columns()];
    for (double[] row : rows) {
      for (int j = 0; j < mean.length; j++) {
        mean[j] += row[j];
      }
    }
    Arrays.setAll(mean, j -> mean[j] / rows.length);
    return mean;
  }

  /** A copy whose columns have mean 0 and variance 1; a constant column becomes 0. */
  public Problem zScored() {
    double[] mean = mean();
    double[] squares = new double[mean.length];
    for (double[] row : rows) {
      for (int j = 0; j < mean.length; j++) {
        squares[j] += (row[j] - mean[j]) * (row[j] - mean[j]);
      }
    }
    return mapped(
        (j, x) -> squares[j] == 0 ? 0 : (x - mean[j]) / Math.sqrt(squares[j] / rows.length));
  }

  /** Gives a cell its new value. */
  @FunctionalInterface
  public interface CellMap {
    double apply(int column, double value);
  }

  /** A copy with every cell changed. */
  public Problem mapped(CellMap map) {
    double[][] mapped = new double[rows.length][columns()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < mapped[i].length; j++) {
        mapped[i][j] = map.apply(j, rows[i][j]);
      }
    }
    return new Problem(name, mapped, labels);
  }

  @Override
  public String toString() {
    return name + " (" + rows.length + " x " + columns() + ", " + classes() + " classes)";
  }
}
