package org.gerve.internal.kernel;

import java.util.Arrays;

/**
 * What the kernels share: the steps of log-sum-exp, and the loops that wait on memory. C2
 * vectorises those by itself, and the Vector API would only add to the warm-up.
 */
abstract class AbstractKernel implements Kernel {
  /** Stands in for a shift of negative infinity, which would turn empty terms into NaN. */
  private static final double LOWEST_SHIFT = -Double.MAX_VALUE;

  /** Where sums of terms start: lost beside the largest term, 1, but safe to divide by. */
  private static final double EMPTY_SUM = 0x1p-100;

  private static final double[] ZEROS = new double[TILE];
  private static final double[] ONES = new double[TILE];

  static {
    Arrays.fill(ONES, 1);
  }

  private final double[] top = new double[TILE];
  private final double[] total = new double[TILE];
  private final double[] power = new double[TILE];

  /** Doubles that one operation of the source code handles. */
  abstract int width();

  /** As {@link #exp}, with a further shift for each point. It may work in place. */
  abstract double expShifted(
      int n, double[] log, double shift, double[] shifts, double[] weight, double[] out);

  /** Sets {@code out = offsets + log(n, values)}, for positive, normal values. */
  abstract void log(int n, double[] values, double[] offsets, double[] out);

  @Override
  public final double max(int n, double[] values) {
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      // A new maximum is rare, so the branch is cheaper than Math.max with its care for NaN.
      if (values[i] > max) {
        max = values[i];
      }
    }
    return max;
  }

  @Override
  public final double exp(int n, double[] log, double shift, double[] weight, double[] out) {
    return expShifted(n, log, Math.max(shift, LOWEST_SHIFT), ZEROS, weight, out);
  }

  @Override
  public final void log(int n, double[] values, double[] out) {
    log(n, values, ZEROS, out);
  }

  @Override
  public final void logSumExp(int n, double[][] terms, int count, double[] out) {
    sumPowers(n, terms, count, false);
    log(n, total, top, out);
  }

  @Override
  public final void normalise(int n, double[][] terms, int count, double[] weight, double[] out) {
    sumPowers(n, terms, count, true);
    log(n, total, top, out);
    divideInto(n, weight, total);
    for (int k = 0; k < count; k++) {
      multiply(n, terms[k], total);
    }
  }

  /** Sets {@code top} to the largest term and {@code total} to the sum of exp(n, term - top). */
  private void sumPowers(int n, double[][] terms, int count, boolean inPlace) {
    Arrays.fill(top, 0, n, LOWEST_SHIFT);
    for (int k = 0; k < count; k++) {
      raise(n, top, terms[k]);
    }
    Arrays.fill(total, 0, n, EMPTY_SUM);
    for (int k = 0; k < count; k++) {
      double[] into = inPlace ? terms[k] : power;
      expShifted(n, terms[k], 0, top, ONES, into);
      addScaled(n, 1, into, total);
    }
  }

  private static void raise(int n, double[] top, double[] values) {
    for (int i = 0; i < n; i++) {
      top[i] = Math.max(top[i], values[i]);
    }
  }

  static void addScaled(int n, double factor, double[] values, double[] out) {
    for (int i = 0; i < n; i++) {
      out[i] += factor * values[i];
    }
  }

  private static void divideInto(int n, double[] numerators, double[] values) {
    for (int i = 0; i < n; i++) {
      values[i] = numerators[i] / values[i];
    }
  }
}
