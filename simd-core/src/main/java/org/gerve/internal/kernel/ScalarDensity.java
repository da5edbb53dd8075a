package org.gerve.internal.kernel;

import static org.gerve.internal.kernel.Kernel.TILE;
import static org.gerve.internal.kernel.PaddedTriangle.MARGIN;

import java.util.Arrays;

/** Log densities in plain Java. Each loop is a method of its own, in a form that C2 vectorises. */
final class ScalarDensity {
  private final PaddedTriangle triangle = new PaddedTriangle();
  private final Scratch centered = new Scratch();

  /** Two whitened coordinates of every point; all zeros between calls. */
  private final double[] upper = new double[TILE];

  private final double[] lower = new double[TILE];

  /** Returns the smallest. */
  static double squaredDistances(int n, double[][] tile, double[] place, double[] out) {
    Arrays.fill(out, 0, n, 0);
    for (int j = 0; j < place.length; j += 2) {
      int k = Math.min(j + 1, place.length - 1);
      addSquares(n, tile[j], place[j], tile[k], place[k], k > j ? 1 : 0, out);
    }
    double least = out[0];
    for (int i = 1; i < n; i++) {
      if (out[i] < least) {
        least = out[i];
      }
    }
    return least;
  }

  private static void addSquares(
      int n, double[] xs, double mx, double[] ys, double my, double sy, double[] out) {
    for (int i = 0; i < n; i++) {
      double x = xs[i] - mx;
      double y = (ys[i] - my) * sy;
      out[i] += x * x + y * y;
    }
  }

  static void diagonal(
      int n, double[][] tile, double[] mean, double[] scale, double offset, double[] out) {
    Arrays.fill(out, 0, n, offset);
    for (int j = 0; j < mean.length; j += 2) {
      // An odd last coordinate is paired with itself at scale zero.
      int k = Math.min(j + 1, mean.length - 1);
      subtractPair(n, tile[j], mean[j], scale[j], tile[k], mean[k], k > j ? scale[k] : 0, out);
    }
  }

  void full(int n, double[][] tile, double[] mean, double[] whitener, double offset, double[] out) {
    int d = mean.length;
    if (d == 2) {
      plane(n, tile, mean, whitener, offset, out);
      return;
    }
    double[][] w = triangle.unpack(whitener, d);
    double[][] delta = centered.atLeast(d);
    for (int j = 0; j < d; j++) {
      subtract(n, tile[j], mean[j], delta[j]);
    }
    Arrays.fill(out, 0, n, offset);
    // Pairs are counted from the last row, so that an odd one out is the shortest.
    for (int j = d - 1; j >= 0; j -= 2) {
      for (int k = 0; k <= j; k += 4) {
        whiten(n, delta, k, j, w[MARGIN + j - 1], w[MARGIN + j]);
      }
      drain(n, upper, lower, out);
    }
  }

  private static void subtractPair(
      int n, double[] xs, double mx, double sx, double[] ys, double my, double sy, double[] out) {
    for (int i = 0; i < n; i++) {
      double u = (xs[i] - mx) * sx;
      double v = (ys[i] - my) * sy;
      out[i] -= 0.5 * (u * u + v * v);
    }
  }

  /** Maps are common, and two coordinates need no scratch. */
  private static void plane(
      int n, double[][] tile, double[] mean, double[] whitener, double offset, double[] out) {
    double[] xs = tile[0];
    double[] ys = tile[1];
    double mx = mean[0];
    double my = mean[1];
    double wxx = whitener[0];
    double wyx = whitener[1];
    double wyy = whitener[2];
    for (int i = 0; i < n; i++) {
      double x = xs[i] - mx;
      double u = x * wxx;
      double v = x * wyx + (ys[i] - my) * wyy;
      out[i] = offset - 0.5 * (u * u + v * v);
    }
  }

  private static void subtract(int n, double[] values, double mean, double[] out) {
    for (int i = 0; i < n; i++) {
      out[i] = values[i] - mean;
    }
  }

  /**
   * Adds columns k to k + 3 of two rows of the whitener, which are zero after column {@code last}.
   * Two by four is the largest block that C2 still vectorises.
   */
  private void whiten(
      int n, double[][] delta, int k, int last, double[] upperRow, double[] lowerRow) {
    double[] x0 = delta[k];
    double[] x1 = delta[Math.min(k + 1, last)];
    double[] x2 = delta[Math.min(k + 2, last)];
    double[] x3 = delta[Math.min(k + 3, last)];
    double a0 = upperRow[k];
    double a1 = upperRow[k + 1];
    double a2 = upperRow[k + 2];
    double a3 = upperRow[k + 3];
    double b0 = lowerRow[k];
    double b1 = lowerRow[k + 1];
    double b2 = lowerRow[k + 2];
    double b3 = lowerRow[k + 3];
    double[] u = upper;
    double[] v = lower;
    for (int i = 0; i < n; i++) {
      double d0 = x0[i];
      double d1 = x1[i];
      double d2 = x2[i];
      double d3 = x3[i];
      u[i] += a0 * d0 + a1 * d1 + a2 * d2 + a3 * d3;
      v[i] += b0 * d0 + b1 * d1 + b2 * d2 + b3 * d3;
    }
  }

  /** Takes half the squares of two whitened coordinates from {@code out}, and clears them. */
  private static void drain(int n, double[] u, double[] v, double[] out) {
    for (int i = 0; i < n; i++) {
      out[i] -= 0.5 * (u[i] * u[i] + v[i] * v[i]);
      u[i] = 0;
      v[i] = 0;
    }
  }
}
