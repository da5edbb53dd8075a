package org.gerve.internal.kernel;

import static org.gerve.internal.kernel.PaddedTriangle.rowStart;

/**
 * The Cholesky factor of a small matrix, in place on its packed lower triangle. A search factors
 * thousands, and a library's dense matrices would cost more than the arithmetic.
 */
final class Cholesky {
  private Cholesky() {}

  /** Replaces the matrix by its factor, and says whether it was positive definite. */
  static boolean factor(double[] packed, int d) {
    for (int a = 0, row = 0; a < d; row += ++a) {
      for (int b = 0, other = 0; b <= a; other += ++b) {
        double rest = packed[row + b];
        for (int k = 0; k < b; k++) {
          rest -= packed[row + k] * packed[other + k];
        }
        if (b == a && !(rest > 0)) {
          return false;
        }
        packed[row + b] = b == a ? Math.sqrt(rest) : rest / packed[other + b];
      }
    }
    return true;
  }

  /** The log determinant of a factor. */
  static double logDeterminant(double[] factor, int d) {
    double log = 0;
    for (int a = 0; a < d; a++) {
      log += Math.log(factor[rowStart(a) + a]);
    }
    return log;
  }

  /** Replaces a factor by its inverse. */
  static void invert(double[] factor, int d) {
    for (int a = 0, row = 0; a < d; row += ++a) {
      double pivot = 1 / factor[row + a];
      for (int k = 0, other = 0; k < a; other += ++k) {
        double multiple = -pivot * factor[row + k];
        factor[row + k] = 0;
        for (int b = 0; b <= k; b++) {
          factor[row + b] += multiple * factor[other + b];
        }
      }
      factor[row + a] = pivot;
    }
  }
}
