package org.gerve.internal.kernel;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;

/**
 * The points of a tile whose weight can show in a sum, moved to the front. Once components have
 * parted, each has only a few such points, so moments cost a fraction of a full pass.
 */
final class HeavyPoints {
  /** A whole tile of points with this share of the weight is still under half a rounding error. */
  private static final double NEGLIGIBLE = 0x1p-64;

  private static final int SAMPLE_STRIDE = 8;

  private final int[] index = new int[TILE];
  private final double[] weights = new double[TILE];
  private final Scratch rows = new Scratch();

  /** Whether at most a quarter of the points are heavy, as far as a sample of them shows. */
  static boolean seemFew(int n, double[] weight) {
    long floor = floorBits(n, weight, SAMPLE_STRIDE);
    int heavy = 0;
    for (int i = 0; i < n; i += SAMPLE_STRIDE) {
      heavy += oneIfAbove(weight[i], floor);
    }
    return 4 * heavy <= n / SAMPLE_STRIDE;
  }

  /** Keeps the heavy points, and returns their number. */
  int select(int n, double[] weight) {
    long floor = floorBits(n, weight, 1);
    int kept = 0;
    for (int i = 0; i < n; i++) {
      index[kept] = i;
      weights[kept] = weight[i];
      kept += oneIfAbove(weight[i], floor);
    }
    Arrays.fill(index, kept, n, 0);
    Arrays.fill(weights, kept, n, 0);
    return kept;
  }

  /** Where in the tile each kept point is. */
  int[] index() {
    return index;
  }

  /** The weights of the kept points, then zeros. */
  double[] weights() {
    return weights;
  }

  /** The first d coordinates of the kept points, padded to {@code length} with the first point. */
  double[][] gather(double[][] tile, int d, int length) {
    double[][] gathered = rows.atLeast(d);
    for (int j = 0; j < d; j++) {
      double[] from = tile[j];
      double[] to = gathered[j];
      for (int i = 0; i < length; i++) {
        to[i] = from[index[i]];
      }
    }
    return gathered;
  }

  private static long floorBits(int n, double[] weight, int stride) {
    double mass = 0;
    for (int i = 0; i < n; i += 2 * stride) {
      mass += Math.abs(weight[i]) + Math.abs(weight[i + stride]);
    }
    // A sum that is not finite keeps every point, so that the fault shows in the moments.
    return Double.isFinite(mass) ? Double.doubleToRawLongBits(mass * NEGLIGIBLE) : 0;
  }

  /** Magnitudes order as their bits do. A branch here would be mispredicted all the time. */
  private static int oneIfAbove(double weight, long floorBits) {
    return (int) ((floorBits - (Double.doubleToRawLongBits(weight) & Long.MAX_VALUE)) >>> 63);
  }
}
