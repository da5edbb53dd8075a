package org.gerve.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.gerve.internal.kernel.PaddedTriangle.MARGIN;
import static org.gerve.internal.kernel.VectorLanes.EXACT;
import static org.gerve.internal.kernel.VectorLanes.SPECIES;
import static org.gerve.internal.kernel.VectorLanes.WIDTH;

/** Log densities on the Vector API. Each lane is a point, so nothing is summed across lanes. */
final class VectorDensity {
  /** Points in four vectors, whose independent sums hide the latency of a multiply-add. */
  private static final int BLOCK = 4 * WIDTH;

  private final PaddedTriangle triangle = new PaddedTriangle();

  static void diagonal(
      int n, double[][] tile, double[] mean, double[] scale, double offset, double[] out) {
    if (mean.length == 2) {
      plane(n, tile, mean, scale[0], 0, scale[1], offset, out);
      return;
    }
    for (int i = 0; i < n; i += BLOCK) {
      diagonalStrip(tile, i, mean, scale, offset, out);
    }
  }

  void full(int n, double[][] tile, double[] mean, double[] whitener, double offset, double[] out) {
    if (mean.length == 2) {
      plane(n, tile, mean, whitener[0], whitener[1], whitener[2], offset, out);
      return;
    }
    double[][] rows = triangle.unpack(whitener, mean.length);
    for (int i = 0; i < n; i += BLOCK) {
      fullStrip(tile, i, mean, rows, offset, out);
    }
  }

  /** Maps are common, and with two coordinates the whole Gaussian stays in registers. */
  private static void plane(
      int n,
      double[][] tile,
      double[] mean,
      double wxx,
      double wyx,
      double wyy,
      double offset,
      double[] out) {
    double[] xs = tile[0];
    double[] ys = tile[1];
    double mx = mean[0];
    double my = mean[1];
    for (int i = 0; i < n; i += WIDTH) {
      var x = fromArray(SPECIES, xs, i).sub(mx);
      var y = fromArray(SPECIES, ys, i).sub(my);
      var u = x.mul(wxx);
      var v = x.fma(broadcast(SPECIES, wyx), y.mul(wyy));
      u.fma(u, v.mul(v)).fma(-0.5, offset).intoArray(out, i);
    }
  }

  private static void diagonalStrip(
      double[][] tile, int i, double[] mean, double[] scale, double offset, double[] out) {
    var q0 = zero(SPECIES);
    var q1 = zero(SPECIES);
    var q2 = zero(SPECIES);
    var q3 = zero(SPECIES);
    for (int j = 0; j < mean.length; j++) {
      var m = broadcast(SPECIES, mean[j]);
      var s = broadcast(SPECIES, scale[j]);
      var z0 = fromArray(SPECIES, tile[j], i).sub(m).mul(s);
      var z1 = fromArray(SPECIES, tile[j], i + WIDTH).sub(m).mul(s);
      var z2 = fromArray(SPECIES, tile[j], i + 2 * WIDTH).sub(m).mul(s);
      var z3 = fromArray(SPECIES, tile[j], i + 3 * WIDTH).sub(m).mul(s);
      q0 = z0.fma(z0, q0);
      q1 = z1.fma(z1, q1);
      q2 = z2.fma(z2, q2);
      q3 = z3.fma(z3, q3);
    }
    var minusHalf = EXACT.cast(broadcast(SPECIES, -0.5));
    var base = broadcast(SPECIES, offset);
    EXACT.cast(minusHalf.fma(q0, base)).intoArray(out, i);
    EXACT.cast(minusHalf.fma(q1, base)).intoArray(out, i + WIDTH);
    EXACT.cast(minusHalf.fma(q2, base)).intoArray(out, i + 2 * WIDTH);
    EXACT.cast(minusHalf.fma(q3, base)).intoArray(out, i + 3 * WIDTH);
  }

  /**
   * Whitens four vectors of points by four rows at a time. Java arrays are not aligned, so a load
   * costs as much as two multiply-adds; here each load feeds four.
   */
  private static void fullStrip(
      double[][] tile, int i, double[] mean, double[][] rows, double offset, double[] out) {
    var q0 = zero(SPECIES);
    var q1 = zero(SPECIES);
    var q2 = zero(SPECIES);
    var q3 = zero(SPECIES);
    // Blocks are counted from the last row, so that the one with zero rows is the shortest.
    for (int last = mean.length - 1; last >= 0; last -= 4) {
      double[] row0 = rows[MARGIN + last];
      double[] row1 = rows[MARGIN + last - 1];
      double[] row2 = rows[MARGIN + last - 2];
      double[] row3 = rows[MARGIN + last - 3];
      var z00 = zero(SPECIES);
      var z01 = zero(SPECIES);
      var z02 = zero(SPECIES);
      var z03 = zero(SPECIES);
      var z10 = zero(SPECIES);
      var z11 = zero(SPECIES);
      var z12 = zero(SPECIES);
      var z13 = zero(SPECIES);
      var z20 = zero(SPECIES);
      var z21 = zero(SPECIES);
      var z22 = zero(SPECIES);
      var z23 = zero(SPECIES);
      var z30 = zero(SPECIES);
      var z31 = zero(SPECIES);
      var z32 = zero(SPECIES);
      var z33 = zero(SPECIES);
      for (int k = 0; k <= last; k++) {
        var m = broadcast(SPECIES, mean[k]);
        var x0 = fromArray(SPECIES, tile[k], i).sub(m);
        var x1 = fromArray(SPECIES, tile[k], i + WIDTH).sub(m);
        var x2 = fromArray(SPECIES, tile[k], i + 2 * WIDTH).sub(m);
        var x3 = fromArray(SPECIES, tile[k], i + 3 * WIDTH).sub(m);
        var w0 = broadcast(SPECIES, row0[k]);
        z00 = w0.fma(x0, z00);
        z01 = w0.fma(x1, z01);
        z02 = w0.fma(x2, z02);
        z03 = w0.fma(x3, z03);
        var w1 = broadcast(SPECIES, row1[k]);
        z10 = w1.fma(x0, z10);
        z11 = w1.fma(x1, z11);
        z12 = w1.fma(x2, z12);
        z13 = w1.fma(x3, z13);
        var w2 = broadcast(SPECIES, row2[k]);
        z20 = w2.fma(x0, z20);
        z21 = w2.fma(x1, z21);
        z22 = w2.fma(x2, z22);
        z23 = w2.fma(x3, z23);
        var w3 = broadcast(SPECIES, row3[k]);
        z30 = w3.fma(x0, z30);
        z31 = w3.fma(x1, z31);
        z32 = w3.fma(x2, z32);
        z33 = w3.fma(x3, z33);
      }
      q0 = EXACT.cast(z00).fma(z00, q0);
      q0 = EXACT.cast(z10).fma(z10, q0);
      q0 = EXACT.cast(z20).fma(z20, q0);
      q0 = EXACT.cast(z30).fma(z30, q0);
      q1 = EXACT.cast(z01).fma(z01, q1);
      q1 = EXACT.cast(z11).fma(z11, q1);
      q1 = EXACT.cast(z21).fma(z21, q1);
      q1 = EXACT.cast(z31).fma(z31, q1);
      q2 = EXACT.cast(z02).fma(z02, q2);
      q2 = EXACT.cast(z12).fma(z12, q2);
      q2 = EXACT.cast(z22).fma(z22, q2);
      q2 = EXACT.cast(z32).fma(z32, q2);
      q3 = EXACT.cast(z03).fma(z03, q3);
      q3 = EXACT.cast(z13).fma(z13, q3);
      q3 = EXACT.cast(z23).fma(z23, q3);
      q3 = EXACT.cast(z33).fma(z33, q3);
    }
    var minusHalf = EXACT.cast(broadcast(SPECIES, -0.5));
    var base = broadcast(SPECIES, offset);
    EXACT.cast(minusHalf.fma(q0, base)).intoArray(out, i);
    EXACT.cast(minusHalf.fma(q1, base)).intoArray(out, i + WIDTH);
    EXACT.cast(minusHalf.fma(q2, base)).intoArray(out, i + 2 * WIDTH);
    EXACT.cast(minusHalf.fma(q3, base)).intoArray(out, i + 3 * WIDTH);
  }
}
