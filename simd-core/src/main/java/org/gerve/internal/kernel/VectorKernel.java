package org.gerve.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.gerve.internal.kernel.ExpLog.ATANH_0;
import static org.gerve.internal.kernel.ExpLog.ATANH_1;
import static org.gerve.internal.kernel.ExpLog.ATANH_2;
import static org.gerve.internal.kernel.ExpLog.ATANH_3;
import static org.gerve.internal.kernel.ExpLog.ATANH_4;
import static org.gerve.internal.kernel.ExpLog.ATANH_5;
import static org.gerve.internal.kernel.ExpLog.ATANH_6;
import static org.gerve.internal.kernel.ExpLog.LARGEST_EXPONENT;
import static org.gerve.internal.kernel.ExpLog.LN2;
import static org.gerve.internal.kernel.ExpLog.MANTISSA_BITS;
import static org.gerve.internal.kernel.ExpLog.ROOT_HALF_BITS;
import static org.gerve.internal.kernel.ExpLog.ROUNDER;
import static org.gerve.internal.kernel.VectorLanes.BITS;
import static org.gerve.internal.kernel.VectorLanes.EXACT;
import static org.gerve.internal.kernel.VectorLanes.SPECIES;
import static org.gerve.internal.kernel.VectorLanes.WIDTH;

/**
 * The hot loops on {@code jdk.incubator.vector}. {@link Kernels} loads this class by name, so that
 * the library works without the module. Every {@code Vector*} class keeps four rules:
 *
 * <ul>
 *   <li>No vector is passed to or from a method of ours, because C2 puts it on the heap whenever it
 *       declines to inline the call. That is why register blocks are spelt out.
 *   <li>A vector that was carried round a loop or reinterpreted is cast to its exact class before a
 *       method is called on it. Otherwise C2 guesses its class, and in some runs keeps a slow path
 *       that allocates for good.
 *   <li>Every operation is exactly specified. The order of {@code reduceLanes(ADD)} and the
 *       rounding of {@code lanewise(EXP)} change when C2 takes over from the interpreter.
 *   <li>There are no masked loads or stores and no numeric conversions, which allocate on JDK 17.
 * </ul>
 */
final class VectorKernel extends AbstractKernel {
  /** The leading bits of log 2, few enough that their product with an exponent is exact. */
  private static final double LN2_HIGH = 0x1.62e42feep-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
  private static final long ONE_BITS = Double.doubleToRawLongBits(1);
  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  /** JDK 17 may not compile masks of two lanes, and then allocates for each. */
  private static final boolean AVOID_MASKS = WIDTH == 2;

  private final ScalarKernel plain = new ScalarKernel();
  private final VectorDensity density = new VectorDensity();
  private final VectorMoments moments = new VectorMoments();
  private final VectorLanes lanes = new VectorLanes(1);

  @Override
  int width() {
    return WIDTH;
  }

  @Override
  public void squaredDistances(
      int n, double[][] tile, double[][] places, double[][] out, double[] least) {
    VectorDistances.squared(n, tile, places, out, least);
  }

  @Override
  public void logDensityDiagonal(
      int n, double[][] tile, double[] mean, double[] scale, double offset, double[] out) {
    VectorDensity.diagonal(n, tile, mean, scale, offset, out);
  }

  @Override
  public void logDensityFull(
      int n, double[][] tile, double[] mean, double[] whitener, double offset, double[] out) {
    density.full(n, tile, mean, whitener, offset, out);
  }

  @Override
  public void addMomentsDiagonal(
      int n, double[][] tile, double[] center, double[] weight, double[] sums) {
    moments.diagonal(n, tile, center, weight, sums);
  }

  @Override
  public void addMomentsFull(
      int n, double[][] tile, double[] center, double[] weight, double[] sums) {
    moments.full(n, tile, center, weight, sums);
  }

  @Override
  public void keepBest(
      int n, double[] values, double factor, double id, double[] best, double[] owner) {
    if (AVOID_MASKS) {
      plain.keepBest(n, values, factor, id, best, owner);
      return;
    }
    var ids = broadcast(SPECIES, id);
    for (int i = 0; i < n; i += WIDTH) {
      var value = fromArray(SPECIES, values, i).mul(factor);
      var old = fromArray(SPECIES, best, i);
      var better = value.compare(GT, old);
      old.blend(value, better).intoArray(best, i);
      fromArray(SPECIES, owner, i).blend(ids, better).intoArray(owner, i);
    }
  }

  @Override
  public void addPowers(
      int n,
      double[] values,
      double factor,
      double[] best,
      int halves,
      double least,
      double[] total) {
    if (AVOID_MASKS) {
      plain.addPowers(n, values, factor, best, halves, least, total);
      return;
    }
    // Every lane takes the same way, so blends stand in for branches that C2 would have to guess.
    var one = EXACT.cast(broadcast(SPECIES, 1));
    var whole = broadcast(SPECIES, halves % 2).compare(LT, one);
    for (int i = 0; i < n; i += WIDTH) {
      var ratio = fromArray(SPECIES, best, i).div(fromArray(SPECIES, values, i).mul(factor));
      var power = ratio.sqrt().blend(one, whole);
      for (int times = halves / 2; times > 0; times--) {
        power = EXACT.cast(power).mul(ratio);
      }
      var exact = EXACT.cast(power);
      exact.add(fromArray(SPECIES, total, i)).intoArray(total, i);
      exact.mul(ratio).mul(factor).blend(0.0, exact.compare(LT, least)).intoArray(values, i);
    }
  }

  @Override
  public double multiply(int n, double[] values, double[] factors) {
    var sum = zero(SPECIES);
    for (int i = 0; i < n; i += WIDTH) {
      var product = fromArray(SPECIES, values, i).mul(fromArray(SPECIES, factors, i));
      product.intoArray(values, i);
      sum = product.add(sum);
    }
    EXACT.cast(sum).intoArray(lanes.slots(), 0);
    return lanes.sum(0);
  }

  @Override
  public void project(int n, double[][] tile, double[] direction, double offset, double[] out) {
    for (int i = 0; i < n; i += 4 * WIDTH) {
      var s0 = broadcast(SPECIES, offset);
      var s1 = s0;
      var s2 = s0;
      var s3 = s0;
      for (int j = 0; j < direction.length; j++) {
        var factor = broadcast(SPECIES, direction[j]);
        s0 = fromArray(SPECIES, tile[j], i).fma(factor, s0);
        s1 = fromArray(SPECIES, tile[j], i + WIDTH).fma(factor, s1);
        s2 = fromArray(SPECIES, tile[j], i + 2 * WIDTH).fma(factor, s2);
        s3 = fromArray(SPECIES, tile[j], i + 3 * WIDTH).fma(factor, s3);
      }
      EXACT.cast(s0).intoArray(out, i);
      EXACT.cast(s1).intoArray(out, i + WIDTH);
      EXACT.cast(s2).intoArray(out, i + 2 * WIDTH);
      EXACT.cast(s3).intoArray(out, i + 3 * WIDTH);
    }
  }

  /**
   * Splits x into e log 2, which goes into the exponent bits, and a rest r. The polynomial in r
   * interpolates at Chebyshev points, and is good to a rounding error.
   */
  @Override
  double expShifted(
      int n, double[] log, double shift, double[] shifts, double[] weight, double[] out) {
    if (AVOID_MASKS) {
      return plain.expShifted(n, log, shift, shifts, weight, out);
    }
    var sum = zero(SPECIES);
    for (int i = 0; i < n; i += WIDTH) {
      var x = fromArray(SPECIES, log, i).sub(shift).sub(fromArray(SPECIES, shifts, i));
      var far = x.compare(LT, (double) -LARGEST_EXPONENT);
      x = x.blend((double) LARGEST_EXPONENT, x.compare(GT, (double) LARGEST_EXPONENT));
      var rounded = x.fma(1 / LN2, ROUNDER);
      var e = rounded.sub(ROUNDER);
      var r = e.fma(broadcast(SPECIES, -LN2_LOW), e.fma(broadcast(SPECIES, -LN2_HIGH), x));
      // Pairs of terms in r² make a chain half as long as Horner's rule does.
      var square = r.mul(r);
      var series =
          r.fma(2.5100375832561234e-08, 2.7620075879983367e-07)
              .fma(square, r.fma(2.7557268480310024e-06, 2.4801521322368692e-05))
              .fma(square, r.fma(0.00019841269863040545, 0.0013888888917196719))
              .fma(square, r.fma(0.008333333333330065, 0.041666666666624164))
              .fma(square, r.fma(0.16666666666666669, 0.5000000000000001))
              .fma(square, r)
              .add(1);
      var exponent = BITS.cast(rounded.reinterpretAsLongs()).lanewise(LSHL, MANTISSA_BITS);
      var bits = BITS.cast(BITS.cast(series.reinterpretAsLongs()).add(exponent));
      var power = EXACT.cast(bits.reinterpretAsDoubles());
      var value = power.blend(0.0, far).mul(fromArray(SPECIES, weight, i));
      value.intoArray(out, i);
      sum = value.add(sum);
    }
    EXACT.cast(sum).intoArray(lanes.slots(), 0);
    return lanes.sum(0);
  }

  /** Writes a value as 2^e m with m within a factor √2 of 1, and log m as 2 atanh s. */
  @Override
  void log(int n, double[] values, double[] offsets, double[] out) {
    for (int i = 0; i < n; i += WIDTH) {
      var bits = BITS.cast(fromArray(SPECIES, values, i).reinterpretAsLongs());
      var biased = bits.add(ONE_BITS - ROOT_HALF_BITS).lanewise(LSHR, MANTISSA_BITS);
      var rest = bits.sub(biased.lanewise(LSHL, MANTISSA_BITS)).add(ONE_BITS);
      var m = EXACT.cast(rest.reinterpretAsDoubles());
      var rounded = EXACT.cast(biased.add(ROUNDER_BITS).reinterpretAsDoubles());
      var e = rounded.sub(ROUNDER + Double.MAX_EXPONENT);
      var s = m.sub(1).div(m.add(1));
      var z = s.mul(s);
      var square = z.mul(z);
      var series =
          z.fma(ATANH_6, ATANH_5)
              .fma(square, z.fma(ATANH_4, ATANH_3))
              .fma(square, z.fma(ATANH_2, ATANH_1))
              .fma(square, z.fma(ATANH_0, 2));
      s.fma(series, e.mul(LN2)).add(fromArray(SPECIES, offsets, i)).intoArray(out, i);
    }
  }
}
