package org.gerve.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.gerve.internal.kernel.VectorLanes.EXACT;
import static org.gerve.internal.kernel.VectorLanes.SPECIES;
import static org.gerve.internal.kernel.VectorLanes.WIDTH;

import java.util.Arrays;

/** Weighted moments on the Vector API: the plane, diagonal moments and the choice of points. */
final class VectorMoments {
  // Gathering moves one number at a time, so it pays only for few points with many products each.
  private static final int SPARSE_FROM_DIMENSION = 12;

  private final VectorLanes lanes = new VectorLanes(9);
  private final VectorOuterProducts products = new VectorOuterProducts();
  private final HeavyPoints heavy = new HeavyPoints();

  void diagonal(int n, double[][] tile, double[] center, double[] weight, double[] sums) {
    int d = center.length;
    if (d == 0) {
      sums[0] += Arrays.stream(weight, 0, n).sum();
      return;
    }
    if (d == 2) {
      plane(n, tile, center, weight, sums, false);
      return;
    }
    for (int j = 0; j < d; j += 4) {
      squares(n, tile, center, weight, j);
      int rows = Math.min(4, d - j);
      lanes.addTo(sums, 1 + j, 0, rows);
      lanes.addTo(sums, 1 + d + j, 4, rows);
    }
    lanes.addTo(sums, 0, 8, 1);
  }

  void full(int n, double[][] tile, double[] center, double[] weight, double[] sums) {
    int d = center.length;
    if (d < 2) {
      diagonal(n, tile, center, weight, sums);
    } else if (d == 2) {
      plane(n, tile, center, weight, sums, true);
    } else if (d >= SPARSE_FROM_DIMENSION && HeavyPoints.seemFew(n, weight)) {
      int length = (heavy.select(n, weight) + WIDTH - 1) / WIDTH * WIDTH;
      products.add(heavy.gather(tile, d, length), center, heavy.weights(), length, sums);
    } else {
      products.add(tile, center, weight, n, sums);
    }
  }

  /** Maps are common, and with two coordinates one pass gives all six sums. */
  private void plane(
      int n, double[][] tile, double[] center, double[] weight, double[] sums, boolean full) {
    double[] xs = tile[0];
    double[] ys = tile[1];
    double cx = center[0];
    double cy = center[1];
    var total = zero(SPECIES);
    var sx = zero(SPECIES);
    var sy = zero(SPECIES);
    var sxx = zero(SPECIES);
    var syx = zero(SPECIES);
    var syy = zero(SPECIES);
    for (int i = 0; i < n; i += WIDTH) {
      var w = fromArray(SPECIES, weight, i);
      var x = fromArray(SPECIES, xs, i).sub(cx);
      var y = fromArray(SPECIES, ys, i).sub(cy);
      var wx = w.mul(x);
      var wy = w.mul(y);
      total = w.add(total);
      sx = wx.add(sx);
      sy = wy.add(sy);
      sxx = wx.fma(x, sxx);
      syx = wy.fma(x, syx);
      syy = wy.fma(y, syy);
    }
    double[] slots = lanes.slots();
    EXACT.cast(total).intoArray(slots, 0);
    EXACT.cast(sx).intoArray(slots, WIDTH);
    EXACT.cast(sy).intoArray(slots, 2 * WIDTH);
    EXACT.cast(sxx).intoArray(slots, 3 * WIDTH);
    EXACT.cast(syx).intoArray(slots, 4 * WIDTH);
    EXACT.cast(syy).intoArray(slots, (full ? 5 : 4) * WIDTH);
    lanes.addTo(sums, 0, 0, full ? 6 : 5);
  }

  /**
   * Stores the first moments of four coordinates from j on, then their squares, then the total
   * weight. They share each load of the weights. Past the last coordinate, that one is repeated.
   */
  private void squares(int n, double[][] tile, double[] center, double[] weight, int j) {
    int last = center.length - 1;
    double[] x0 = tile[j];
    double[] x1 = tile[Math.min(j + 1, last)];
    double[] x2 = tile[Math.min(j + 2, last)];
    double[] x3 = tile[Math.min(j + 3, last)];
    double c0 = center[j];
    double c1 = center[Math.min(j + 1, last)];
    double c2 = center[Math.min(j + 2, last)];
    double c3 = center[Math.min(j + 3, last)];
    var s0 = zero(SPECIES);
    var s1 = zero(SPECIES);
    var s2 = zero(SPECIES);
    var s3 = zero(SPECIES);
    var q0 = zero(SPECIES);
    var q1 = zero(SPECIES);
    var q2 = zero(SPECIES);
    var q3 = zero(SPECIES);
    var total = zero(SPECIES);
    for (int i = 0; i < n; i += WIDTH) {
      var w = fromArray(SPECIES, weight, i);
      total = w.add(total);
      var d0 = fromArray(SPECIES, x0, i).sub(c0);
      var d1 = fromArray(SPECIES, x1, i).sub(c1);
      var d2 = fromArray(SPECIES, x2, i).sub(c2);
      var d3 = fromArray(SPECIES, x3, i).sub(c3);
      s0 = w.fma(d0, s0);
      s1 = w.fma(d1, s1);
      s2 = w.fma(d2, s2);
      s3 = w.fma(d3, s3);
      q0 = w.mul(d0).fma(d0, q0);
      q1 = w.mul(d1).fma(d1, q1);
      q2 = w.mul(d2).fma(d2, q2);
      q3 = w.mul(d3).fma(d3, q3);
    }
    double[] slots = lanes.slots();
    EXACT.cast(s0).intoArray(slots, 0);
    EXACT.cast(s1).intoArray(slots, WIDTH);
    EXACT.cast(s2).intoArray(slots, 2 * WIDTH);
    EXACT.cast(s3).intoArray(slots, 3 * WIDTH);
    EXACT.cast(q0).intoArray(slots, 4 * WIDTH);
    EXACT.cast(q1).intoArray(slots, 5 * WIDTH);
    EXACT.cast(q2).intoArray(slots, 6 * WIDTH);
    EXACT.cast(q3).intoArray(slots, 7 * WIDTH);
    EXACT.cast(total).intoArray(slots, 8 * WIDTH);
  }
}
