package org.gerve.internal.kernel;

/**
 * Exponentials and logarithms of a tile in plain Java, good to a few rounding errors. They are
 * several times faster than those of {@code Math}, whose rounding is also left open. Polynomials
 * interpolate at Chebyshev points. The vector kernel shares the constants.
 */
final class ExpLog {
  static final int LARGEST_EXPONENT = 700;
  static final double LN2 = 0.6931471805599453;
  static final int MANTISSA_BITS = 52;
  static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;

  /** Adding this rounds a double to an integer, and leaves that integer in the low bits. */
  static final double ROUNDER = 0x1.8p52;

  // 2 atanh s = 2 s + s³ p(s²) for |s| < 0.172.
  static final double ATANH_0 = 0.666666666666667;
  static final double ATANH_1 = 0.3999999999989945;
  static final double ATANH_2 = 0.28571428626001427;
  static final double ATANH_3 = 0.22222211130560726;
  static final double ATANH_4 = 0.18182889433757515;
  static final double ATANH_5 = 0.15331711346672997;
  static final double ATANH_6 = 0.14616576421644387;

  private static final int TILE = Kernel.TILE;
  private static final int BELOW_RANGE = -LARGEST_EXPONENT - 1;

  /** Holds e^n at {@code n - BELOW_RANGE}, after a zero for all that lies below the range. */
  private static final double[] POWERS = new double[2 * LARGEST_EXPONENT + 2];

  static {
    for (int at = 1; at < POWERS.length; at++) {
      POWERS[at] = StrictMath.exp(at + BELOW_RANGE);
    }
  }

  private final double[] wholes = new double[TILE];
  private final double[] fraction = new double[TILE];

  /**
   * As {@link AbstractKernel#expShifted}. A table gives the whole part of the exponent and a
   * polynomial its fraction. Only the look-up is beyond C2's vectoriser, so it has its own loop.
   */
  double exp(int n, double[] log, double shift, double[] shifts, double[] weight, double[] out) {
    clamp(n, log, shift, shifts, fraction);
    split(n, fraction, wholes);
    series(n, fraction);
    double sum = 0;
    for (int i = 0; i < n; i++) {
      int whole = (int) Double.doubleToRawLongBits(wholes[i]);
      double value = POWERS[whole - BELOW_RANGE] * fraction[i] * weight[i];
      out[i] = value;
      sum += value;
    }
    return sum;
  }

  /** As {@link AbstractKernel#log}. Writes a value as 2^e m, with m within a factor √2 of 1. */
  static void log(int n, double[] values, double[] offsets, double[] out) {
    for (int i = 0; i < n; i++) {
      long bits = Double.doubleToRawLongBits(values[i]);
      long e = (bits - ROOT_HALF_BITS) >> MANTISSA_BITS;
      double m = Double.longBitsToDouble(bits - (e << MANTISSA_BITS));
      double s = (m - 1) / (m + 1);
      double z = s * s;
      double square = z * z;
      double high = ATANH_3 + z * ATANH_4 + square * (ATANH_5 + z * ATANH_6);
      double series = 2 + z * ATANH_0 + square * (ATANH_1 + z * ATANH_2 + square * high);
      out[i] = offsets[i] + ((double) e * LN2 + s * series);
    }
  }

  private static void clamp(int n, double[] log, double shift, double[] shifts, double[] out) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.min(Math.max(log[i] - shift - shifts[i], BELOW_RANGE + 0.5), LARGEST_EXPONENT);
    }
  }

  /** Leaves the fraction, from 0 to 1, and puts the whole part in the low bits of {@code whole}. */
  private static void split(int n, double[] values, double[] whole) {
    for (int i = 0; i < n; i++) {
      double rounded = values[i] - 0.5 + ROUNDER;
      whole[i] = rounded;
      values[i] -= rounded - ROUNDER;
    }
  }

  /** Replaces each fraction by its exponential. */
  private static void series(int n, double[] values) {
    for (int i = 0; i < n; i++) {
      double r = values[i];
      double p = 3.2030006086231598e-09 * r + 2.220645347630379e-08;
      p = p * r + 2.795283852576346e-07;
      p = p * r + 2.752367578794893e-06;
      p = p * r + 2.4803412198705466e-05;
      p = p * r + 0.00019841206545354593;
      p = p * r + 0.0013888890253663988;
      p = p * r + 0.008333333316201244;
      p = p * r + 0.041666666667767874;
      p = p * r + 0.1666666666666391;
      p = p * r + 0.5000000000000001;
      values[i] = 1 + (r + r * r * p);
    }
  }
}
