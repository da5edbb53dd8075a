package org.gerve.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static jdk.incubator.vector.VectorOperators.MIN;
import static org.gerve.internal.kernel.VectorLanes.EXACT;
import static org.gerve.internal.kernel.VectorLanes.SPECIES;
import static org.gerve.internal.kernel.VectorLanes.WIDTH;

/**
 * Distances from four places to the points of a tile, on the Vector API. Each coordinate that is
 * loaded serves all four. Differences are squared, since the shorter form by dot products loses the
 * digits of near neighbours.
 */
final class VectorDistances {
  private VectorDistances() {}

  static void squared(int n, double[][] tile, double[][] places, double[][] out, double[] least) {
    for (int i = 0; i < n; i += 2 * WIDTH) {
      strip(tile, i, places, out);
    }
    for (int p = 0; p < Kernel.PLACES; p++) {
      least[p] = least(n, out[p]);
    }
  }

  private static void strip(double[][] tile, int i, double[][] places, double[][] out) {
    double[] p0 = places[0];
    double[] p1 = places[1];
    double[] p2 = places[2];
    double[] p3 = places[3];
    var a0 = zero(SPECIES);
    var b0 = a0;
    var a1 = a0;
    var b1 = a0;
    var a2 = a0;
    var b2 = a0;
    var a3 = a0;
    var b3 = a0;
    for (int j = 0; j < p0.length; j++) {
      var x = fromArray(SPECIES, tile[j], i);
      var y = fromArray(SPECIES, tile[j], i + WIDTH);
      var m0 = broadcast(SPECIES, p0[j]);
      var u0 = x.sub(m0);
      var v0 = y.sub(m0);
      a0 = u0.fma(u0, a0);
      b0 = v0.fma(v0, b0);
      var m1 = broadcast(SPECIES, p1[j]);
      var u1 = x.sub(m1);
      var v1 = y.sub(m1);
      a1 = u1.fma(u1, a1);
      b1 = v1.fma(v1, b1);
      var m2 = broadcast(SPECIES, p2[j]);
      var u2 = x.sub(m2);
      var v2 = y.sub(m2);
      a2 = u2.fma(u2, a2);
      b2 = v2.fma(v2, b2);
      var m3 = broadcast(SPECIES, p3[j]);
      var u3 = x.sub(m3);
      var v3 = y.sub(m3);
      a3 = u3.fma(u3, a3);
      b3 = v3.fma(v3, b3);
    }
    EXACT.cast(a0).intoArray(out[0], i);
    EXACT.cast(b0).intoArray(out[0], i + WIDTH);
    EXACT.cast(a1).intoArray(out[1], i);
    EXACT.cast(b1).intoArray(out[1], i + WIDTH);
    EXACT.cast(a2).intoArray(out[2], i);
    EXACT.cast(b2).intoArray(out[2], i + WIDTH);
    EXACT.cast(a3).intoArray(out[3], i);
    EXACT.cast(b3).intoArray(out[3], i + WIDTH);
  }

  /** A minimum is exact in any order, so the lanes may be reduced. */
  private static double least(int n, double[] values) {
    var least = fromArray(SPECIES, values, 0);
    for (int i = 0; i < n; i += 2 * WIDTH) {
      least = fromArray(SPECIES, values, i).min(fromArray(SPECIES, values, i + WIDTH)).min(least);
    }
    return EXACT.cast(least).reduceLanes(MIN);
  }
}
