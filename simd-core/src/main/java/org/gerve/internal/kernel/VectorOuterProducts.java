package org.gerve.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.gerve.internal.kernel.PaddedTriangle.rowStart;
import static org.gerve.internal.kernel.VectorLanes.EXACT;
import static org.gerve.internal.kernel.VectorLanes.SPECIES;
import static org.gerve.internal.kernel.VectorLanes.WIDTH;

/**
 * Full moments on the Vector API, in blocks of four rows by four columns. A block's sixteen sums
 * stay in registers, and every load feeds four multiply-adds. Rows past the last coordinate repeat
 * that one, and their sums are dropped.
 */
final class VectorOuterProducts {
  private final VectorLanes lanes = new VectorLanes(16);

  /** Adds the moments of the first {@code length} points, a whole number of vectors. */
  void add(double[][] tile, double[] center, double[] weight, int length, double[] sums) {
    int d = center.length;
    for (int j = 0; j < d; j += 4) {
      int rows = Math.min(4, d - j);
      for (int k = 0; k < j; k += 4) {
        square(tile, center, weight, length, j, k);
        for (int a = 0; a < rows; a++) {
          lanes.addTo(sums, 1 + d + rowStart(j + a) + k, 4 * a, 4);
        }
      }
      triangle(tile, center, weight, length, j);
      for (int a = 0; a < rows; a++) {
        lanes.addTo(sums, 1 + d + rowStart(j + a) + j, rowStart(a), a + 1);
      }
      lanes.addTo(sums, 1 + j, 10, rows);
    }
    lanes.addTo(sums, 0, 14, 1);
  }

  /** Stores the block at row j and column k, below the diagonal, row by row. */
  private void square(double[][] tile, double[] center, double[] weight, int length, int j, int k) {
    int last = center.length - 1;
    double[] x0 = tile[j];
    double[] x1 = tile[Math.min(j + 1, last)];
    double[] x2 = tile[Math.min(j + 2, last)];
    double[] x3 = tile[Math.min(j + 3, last)];
    double c0 = center[j];
    double c1 = center[Math.min(j + 1, last)];
    double c2 = center[Math.min(j + 2, last)];
    double c3 = center[Math.min(j + 3, last)];
    var q00 = zero(SPECIES);
    var q01 = zero(SPECIES);
    var q02 = zero(SPECIES);
    var q03 = zero(SPECIES);
    var q10 = zero(SPECIES);
    var q11 = zero(SPECIES);
    var q12 = zero(SPECIES);
    var q13 = zero(SPECIES);
    var q20 = zero(SPECIES);
    var q21 = zero(SPECIES);
    var q22 = zero(SPECIES);
    var q23 = zero(SPECIES);
    var q30 = zero(SPECIES);
    var q31 = zero(SPECIES);
    var q32 = zero(SPECIES);
    var q33 = zero(SPECIES);
    for (int i = 0; i < length; i += WIDTH) {
      var w = fromArray(SPECIES, weight, i);
      var w0 = fromArray(SPECIES, tile[k], i).sub(center[k]).mul(w);
      var w1 = fromArray(SPECIES, tile[k + 1], i).sub(center[k + 1]).mul(w);
      var w2 = fromArray(SPECIES, tile[k + 2], i).sub(center[k + 2]).mul(w);
      var w3 = fromArray(SPECIES, tile[k + 3], i).sub(center[k + 3]).mul(w);
      var d0 = fromArray(SPECIES, x0, i).sub(c0);
      q00 = d0.fma(w0, q00);
      q01 = d0.fma(w1, q01);
      q02 = d0.fma(w2, q02);
      q03 = d0.fma(w3, q03);
      var d1 = fromArray(SPECIES, x1, i).sub(c1);
      q10 = d1.fma(w0, q10);
      q11 = d1.fma(w1, q11);
      q12 = d1.fma(w2, q12);
      q13 = d1.fma(w3, q13);
      var d2 = fromArray(SPECIES, x2, i).sub(c2);
      q20 = d2.fma(w0, q20);
      q21 = d2.fma(w1, q21);
      q22 = d2.fma(w2, q22);
      q23 = d2.fma(w3, q23);
      var d3 = fromArray(SPECIES, x3, i).sub(c3);
      q30 = d3.fma(w0, q30);
      q31 = d3.fma(w1, q31);
      q32 = d3.fma(w2, q32);
      q33 = d3.fma(w3, q33);
    }
    double[] slots = lanes.slots();
    EXACT.cast(q00).intoArray(slots, 0);
    EXACT.cast(q01).intoArray(slots, WIDTH);
    EXACT.cast(q02).intoArray(slots, 2 * WIDTH);
    EXACT.cast(q03).intoArray(slots, 3 * WIDTH);
    EXACT.cast(q10).intoArray(slots, 4 * WIDTH);
    EXACT.cast(q11).intoArray(slots, 5 * WIDTH);
    EXACT.cast(q12).intoArray(slots, 6 * WIDTH);
    EXACT.cast(q13).intoArray(slots, 7 * WIDTH);
    EXACT.cast(q20).intoArray(slots, 8 * WIDTH);
    EXACT.cast(q21).intoArray(slots, 9 * WIDTH);
    EXACT.cast(q22).intoArray(slots, 10 * WIDTH);
    EXACT.cast(q23).intoArray(slots, 11 * WIDTH);
    EXACT.cast(q30).intoArray(slots, 12 * WIDTH);
    EXACT.cast(q31).intoArray(slots, 13 * WIDTH);
    EXACT.cast(q32).intoArray(slots, 14 * WIDTH);
    EXACT.cast(q33).intoArray(slots, 15 * WIDTH);
  }

  /**
   * Stores the ten sums of the block on the diagonal at j. The registers that are left give its
   * four first moments, and then the total weight.
   */
  private void triangle(double[][] tile, double[] center, double[] weight, int length, int j) {
    int last = center.length - 1;
    double[] x0 = tile[j];
    double[] x1 = tile[Math.min(j + 1, last)];
    double[] x2 = tile[Math.min(j + 2, last)];
    double[] x3 = tile[Math.min(j + 3, last)];
    double c0 = center[j];
    double c1 = center[Math.min(j + 1, last)];
    double c2 = center[Math.min(j + 2, last)];
    double c3 = center[Math.min(j + 3, last)];
    var q00 = zero(SPECIES);
    var q10 = zero(SPECIES);
    var q11 = zero(SPECIES);
    var q20 = zero(SPECIES);
    var q21 = zero(SPECIES);
    var q22 = zero(SPECIES);
    var q30 = zero(SPECIES);
    var q31 = zero(SPECIES);
    var q32 = zero(SPECIES);
    var q33 = zero(SPECIES);
    var s0 = zero(SPECIES);
    var s1 = zero(SPECIES);
    var s2 = zero(SPECIES);
    var s3 = zero(SPECIES);
    var total = zero(SPECIES);
    for (int i = 0; i < length; i += WIDTH) {
      var w = fromArray(SPECIES, weight, i);
      total = w.add(total);
      var d0 = fromArray(SPECIES, x0, i).sub(c0);
      var w0 = w.mul(d0);
      s0 = w0.add(s0);
      q00 = w0.fma(d0, q00);
      var d1 = fromArray(SPECIES, x1, i).sub(c1);
      var w1 = w.mul(d1);
      s1 = w1.add(s1);
      q10 = w1.fma(d0, q10);
      q11 = w1.fma(d1, q11);
      var d2 = fromArray(SPECIES, x2, i).sub(c2);
      var w2 = w.mul(d2);
      s2 = w2.add(s2);
      q20 = w2.fma(d0, q20);
      q21 = w2.fma(d1, q21);
      q22 = w2.fma(d2, q22);
      var d3 = fromArray(SPECIES, x3, i).sub(c3);
      var w3 = w.mul(d3);
      s3 = w3.add(s3);
      q30 = w3.fma(d0, q30);
      q31 = w3.fma(d1, q31);
      q32 = w3.fma(d2, q32);
      q33 = w3.fma(d3, q33);
    }
    double[] slots = lanes.slots();
    EXACT.cast(q00).intoArray(slots, 0);
    EXACT.cast(q10).intoArray(slots, WIDTH);
    EXACT.cast(q11).intoArray(slots, 2 * WIDTH);
    EXACT.cast(q20).intoArray(slots, 3 * WIDTH);
    EXACT.cast(q21).intoArray(slots, 4 * WIDTH);
    EXACT.cast(q22).intoArray(slots, 5 * WIDTH);
    EXACT.cast(q30).intoArray(slots, 6 * WIDTH);
    EXACT.cast(q31).intoArray(slots, 7 * WIDTH);
    EXACT.cast(q32).intoArray(slots, 8 * WIDTH);
    EXACT.cast(q33).intoArray(slots, 9 * WIDTH);
    EXACT.cast(s0).intoArray(slots, 10 * WIDTH);
    EXACT.cast(s1).intoArray(slots, 11 * WIDTH);
    EXACT.cast(s2).intoArray(slots, 12 * WIDTH);
    EXACT.cast(s3).intoArray(slots, 13 * WIDTH);
    EXACT.cast(total).intoArray(slots, 14 * WIDTH);
  }
}
