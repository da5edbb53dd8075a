package org.gerve.internal.kernel;

import java.util.Arrays;

/** The hot loops in plain Java, for any JVM. */
final class ScalarKernel implements Kernel {
  private final double[] row = new double[TILE];
  private double[][] delta = new double[0][];

  @Override
  public void logDensityDiagonal(
      double[][] tile, double[] mean, double[] scale, double offset, double[] out) {
    Arrays.fill(out, offset);
    for (int j = 0; j < mean.length; j++) {
      double[] x = tile[j];
      double m = mean[j];
      double s = scale[j];
      for (int i = 0; i < TILE; i++) {
        double z = (x[i] - m) * s;
        out[i] -= 0.5 * z * z;
      }
    }
  }

  @Override
  public void logDensityFull(
      double[][] tile, double[] mean, double[] whitener, double offset, double[] out) {
    center(tile, mean);
    Arrays.fill(out, offset);
    for (int j = 0, at = 0; j < mean.length; j++) {
      Arrays.fill(row, 0);
      for (int k = 0; k <= j; k++) {
        addScaled(whitener[at++], delta[k], row);
      }
      for (int i = 0; i < TILE; i++) {
        out[i] -= 0.5 * row[i] * row[i];
      }
    }
  }

  @Override
  public void addMomentsDiagonal(double[][] tile, double[] center, double[] weight, double[] sums) {
    addMoments(tile, center, weight, sums, false);
  }

  @Override
  public void addMomentsFull(double[][] tile, double[] center, double[] weight, double[] sums) {
    addMoments(tile, center, weight, sums, true);
  }

  private void addMoments(
      double[][] tile, double[] center, double[] weight, double[] sums, boolean full) {
    center(tile, center);
    int d = center.length;
    sums[0] += sum(weight);
    for (int j = 0, at = 1 + d; j < d; j++) {
      for (int i = 0; i < TILE; i++) {
        row[i] = weight[i] * delta[j][i];
      }
      sums[1 + j] += sum(row);
      for (int k = full ? 0 : j; k <= j; k++) {
        double dot = 0;
        for (int i = 0; i < TILE; i++) {
          dot += row[i] * delta[k][i];
        }
        sums[at++] += dot;
      }
    }
  }

  @Override
  public double max(double[] values) {
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  @Override
  public double exp(double[] log, double shift, double[] weight, double[] out) {
    for (int i = 0; i < TILE; i++) {
      out[i] = weight[i] * exp(log[i] - shift);
    }
    return sum(out);
  }

  @Override
  public void logSumExp(double[][] terms, int count, double[] out) {
    for (int i = 0; i < TILE; i++) {
      double top = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < count; k++) {
        top = Math.max(top, terms[k][i]);
      }
      double sum = 0;
      for (int k = 0; k < count; k++) {
        sum += exp(terms[k][i] - top);
      }
      out[i] = top + Math.log(sum);
    }
  }

  @Override
  public void normalise(double[][] terms, int count, double[] weight, double[] out) {
    logSumExp(terms, count, out);
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < TILE; i++) {
        terms[k][i] = weight[i] * exp(terms[k][i] - out[i]);
      }
    }
  }

  @Override
  public void keepBest(double[] values, double id, double[] best, double[] owner) {
    for (int i = 0; i < TILE; i++) {
      if (values[i] > best[i]) {
        best[i] = values[i];
        owner[i] = id;
      }
    }
  }

  @Override
  public void project(double[][] tile, double[] direction, double offset, double[] out) {
    Arrays.fill(out, offset);
    for (int j = 0; j < direction.length; j++) {
      addScaled(direction[j], tile[j], out);
    }
  }

  private void center(double[][] tile, double[] center) {
    if (delta.length < center.length) {
      delta = new double[center.length][TILE];
    }
    for (int j = 0; j < center.length; j++) {
      for (int i = 0; i < TILE; i++) {
        delta[j][i] = tile[j][i] - center[j];
      }
    }
  }

  private static void addScaled(double factor, double[] x, double[] out) {
    for (int i = 0; i < TILE; i++) {
      out[i] += factor * x[i];
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private static double exp(double x) {
    return x < -700 ? 0 : Math.exp(Math.min(x, 700));
  }
}
