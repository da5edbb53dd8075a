package org.gerve.bench.kernel;

import java.util.Locale;

/** What is timed. Its size is the dimension, or for log-sum-exp the number of terms. */
public enum Operation {
  DIAGONAL_DENSITY,
  DIAGONAL_MOMENTS,
  DIAGONAL_FUSED,
  FULL_DENSITY,
  FULL_MOMENTS,
  FULL_FUSED,
  PROJECTION,
  LOG_SUM_EXP;

  /** Shift 1, range reduction 7, polynomial of degree eleven 22, weight and sum 2. */
  private static final int EXP_FLOPS = 32;

  /** Range reduction 4, polynomial 14, assembly 4. */
  private static final int LOG_FLOPS = 22;

  /**
   * The floating-point operations that the formula needs for one point, with a multiply-add as two.
   * Padding, comparisons, loads and sums across lanes cost time but are not counted.
   */
  public int flops(int size) {
    int triangle = size * (size + 1) / 2;
    return switch (this) {
      case DIAGONAL_DENSITY -> 4 * size + 1;
      case DIAGONAL_MOMENTS -> 5 * size + 1;
      case DIAGONAL_FUSED ->
          DIAGONAL_DENSITY.flops(size) + EXP_FLOPS + DIAGONAL_MOMENTS.flops(size);
      case FULL_DENSITY -> 2 * triangle + 2 * size + 1;
      case FULL_MOMENTS -> 2 * triangle + 3 * size + 1;
      case FULL_FUSED -> FULL_DENSITY.flops(size) + EXP_FLOPS + FULL_MOMENTS.flops(size);
      case PROJECTION -> 2 * size;
      case LOG_SUM_EXP -> (EXP_FLOPS - 1) * size + LOG_FLOPS;
    };
  }

  /** A name for tables, such as {@code full density, d = 16}. */
  public String label(int size) {
    return this == LOG_SUM_EXP
        ? "log-sum-exp, " + size + " terms"
        : name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", d = " + size;
  }
}
