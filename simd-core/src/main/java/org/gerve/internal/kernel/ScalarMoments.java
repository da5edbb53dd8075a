package org.gerve.internal.kernel;

import static org.gerve.internal.kernel.Kernel.TILE;
import static org.gerve.internal.kernel.PaddedTriangle.rowStart;

/**
 * Weighted moments in plain Java. C2 may not reorder a sum, so it cannot vectorise these loops.
 * They keep several sums going to hide the latency of addition, and skip points without weight.
 */
final class ScalarMoments {
  private final HeavyPoints heavy = new HeavyPoints();
  private final Scratch centered = new Scratch();
  private final double[] upper = new double[TILE];
  private final double[] lower = new double[TILE];
  private final double[] block = new double[8];

  void diagonal(int n, double[][] tile, double[] center, double[] weight, double[] sums) {
    int d = center.length;
    if (d == 2) {
      plane(n, tile, center, weight, sums, false);
      return;
    }
    int count = select(n, weight, sums);
    for (int j = 0; j < d; j += 2) {
      addSquares(tile, center, j, count, sums);
    }
  }

  void full(int n, double[][] tile, double[] center, double[] weight, double[] sums) {
    int d = center.length;
    if (d == 2) {
      plane(n, tile, center, weight, sums, true);
      return;
    }
    int count = select(n, weight, sums);
    double[][] delta = centered.atLeast(d);
    // An odd first row is paired with itself, as it is the shortest.
    for (int j = 1 - d % 2; j < d; j += 2) {
      int above = Math.max(j - 1, 0);
      if (above < j) {
        sums[1 + above] += gather(tile[above], center[above], count, delta[above], upper);
      }
      sums[1 + j] += gather(tile[j], center[j], count, delta[j], lower);
      for (int k = 0; k <= j; k += 4) {
        products(delta, k, j, count);
        for (int b = 0; b < Math.min(4, j - k); b++) {
          sums[1 + d + rowStart(above) + k + b] += block[b];
        }
        for (int b = 0; b < Math.min(4, j - k + 1); b++) {
          sums[1 + d + rowStart(j) + k + b] += block[4 + b];
        }
      }
    }
  }

  /** With two coordinates, all six sums cost less than choosing the heavy points would. */
  private static void plane(
      int n, double[][] tile, double[] center, double[] weight, double[] sums, boolean full) {
    double[] xs = tile[0];
    double[] ys = tile[1];
    double total = 0;
    double sx = 0;
    double sy = 0;
    double sxx = 0;
    double syx = 0;
    double syy = 0;
    for (int i = 0; i < n; i++) {
      double x = xs[i] - center[0];
      double y = ys[i] - center[1];
      double wx = weight[i] * x;
      double wy = weight[i] * y;
      total += weight[i];
      sx += wx;
      sy += wy;
      sxx += wx * x;
      syx += wy * x;
      syy += wy * y;
    }
    sums[0] += total;
    sums[1] += sx;
    sums[2] += sy;
    sums[3] += sxx;
    sums[4] += full ? syx : syy;
    if (full) {
      sums[5] += syy;
    }
  }

  /** Picks the heavy points, adds their weight to the sums and returns their number. */
  private int select(int n, double[] weight, double[] sums) {
    int count = heavy.select(n, weight);
    double[] kept = heavy.weights();
    double total = 0;
    for (int i = 0; i < count; i += 2) {
      total += kept[i] + kept[i + 1];
    }
    sums[0] += total;
    return count;
  }

  /** Adds the first and second moments of coordinate j, and of the next if there is one. */
  private void addSquares(double[][] tile, double[] center, int j, int count, double[] sums) {
    int d = center.length;
    int k = Math.min(j + 1, d - 1);
    int[] index = heavy.index();
    double[] weight = heavy.weights();
    double[] xs = tile[j];
    double[] ys = tile[k];
    double sx = 0;
    double sy = 0;
    double sxx = 0;
    double syy = 0;
    for (int i = 0; i < count; i++) {
      double x = xs[index[i]] - center[j];
      double y = ys[index[i]] - center[k];
      double wx = weight[i] * x;
      double wy = weight[i] * y;
      sx += wx;
      sy += wy;
      sxx += wx * x;
      syy += wy * y;
    }
    sums[1 + j] += sx;
    sums[1 + d + j] += sxx;
    if (k > j) {
      sums[1 + k] += sy;
      sums[1 + d + k] += syy;
    }
  }

  /** Writes δ and weight * δ for the heavy points, and returns the sum of the latter. */
  private double gather(double[] xs, double center, int count, double[] delta, double[] weighted) {
    int[] index = heavy.index();
    double[] weight = heavy.weights();
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double x = xs[index[i]] - center;
      double wx = weight[i] * x;
      delta[i] = x;
      weighted[i] = wx;
      sum += wx;
    }
    return sum;
  }

  /**
   * Sets {@code block} to the products of the two weighted rows with rows k to k + 3, going no
   * further than row {@code last}. Eight sums and six operands fit in sixteen registers.
   */
  private void products(double[][] delta, int k, int last, int count) {
    double[] x0 = delta[k];
    double[] x1 = delta[Math.min(k + 1, last)];
    double[] x2 = delta[Math.min(k + 2, last)];
    double[] x3 = delta[Math.min(k + 3, last)];
    double u0 = 0;
    double u1 = 0;
    double u2 = 0;
    double u3 = 0;
    double v0 = 0;
    double v1 = 0;
    double v2 = 0;
    double v3 = 0;
    for (int i = 0; i < count; i++) {
      double u = upper[i];
      double v = lower[i];
      u0 += u * x0[i];
      u1 += u * x1[i];
      u2 += u * x2[i];
      u3 += u * x3[i];
      v0 += v * x0[i];
      v1 += v * x1[i];
      v2 += v * x2[i];
      v3 += v * x3[i];
    }
    block[0] = u0;
    block[1] = u1;
    block[2] = u2;
    block[3] = u3;
    block[4] = v0;
    block[5] = v1;
    block[6] = v2;
    block[7] = v3;
  }
}
