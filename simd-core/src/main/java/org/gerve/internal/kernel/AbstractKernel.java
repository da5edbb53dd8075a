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
      double[] log, double shift, double[] shifts, double[] weight, double[] out);

  /** Sets {@code out = offsets + log(values)}, for positive, normal values. */
  abstract void log(double[] values, double[] offsets, double[] out);

  @Override
  public final double max(double[] values) {
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < TILE; i++) {
      // A new maximum is rare, so the branch is cheaper than Math.max with its care for NaN.
      if (values[i] > max) {
        max = values[i];
      }
    }
    return max;
  }

  @Override
  public final double exp(double[] log, double shift, double[] weight, double[] out) {
    return expShifted(log, Math.max(shift, LOWEST_SHIFT), ZEROS, weight, out);
  }

  @Override
  public final void log(double[] values, double[] out) {
    log(values, ZEROS, out);
  }

  @Override
  public final void logSumExp(double[][] terms, int count, double[] out) {
    sumPowers(terms, count, false);
    log(total, top, out);
  }

  @Override
  public final void normalise(double[][] terms, int count, double[] weight, double[] out) {
    sumPowers(terms, count, true);
    log(total, top, out);
    divideInto(weight, total);
    for (int k = 0; k < count; k++) {
      multiply(terms[k], total);
    }
  }

  @Override
  public final void project(double[][] tile, double[] direction, double offset, double[] out) {
    Arrays.fill(out, offset);
    for (int j = 0; j < direction.length; j++) {
      addScaled(direction[j], tile[j], out);
    }
  }

  /** Sets {@code top} to the largest term and {@code total} to the sum of exp(term - top). */
  private void sumPowers(double[][] terms, int count, boolean inPlace) {
    Arrays.fill(top, LOWEST_SHIFT);
    for (int k = 0; k < count; k++) {
      raise(top, terms[k]);
    }
    Arrays.fill(total, EMPTY_SUM);
    for (int k = 0; k < count; k++) {
      double[] into = inPlace ? terms[k] : power;
      expShifted(terms[k], 0, top, ONES, into);
      addScaled(1, into, total);
    }
  }

  private static void raise(double[] top, double[] values) {
    for (int i = 0; i < TILE; i++) {
      top[i] = Math.max(top[i], values[i]);
    }
  }

  private static void addScaled(double factor, double[] values, double[] out) {
    for (int i = 0; i < TILE; i++) {
      out[i] += factor * values[i];
    }
  }

  private static void divideInto(double[] numerators, double[] values) {
    for (int i = 0; i < TILE; i++) {
      values[i] = numerators[i] / values[i];
    }
  }

  private static void multiply(double[] values, double[] factors) {
    for (int i = 0; i < TILE; i++) {
      values[i] *= factors[i];
    }
  }
}
