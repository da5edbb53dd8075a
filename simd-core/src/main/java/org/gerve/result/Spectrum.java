package org.gerve.result;

import java.util.Arrays;

/**
 * The eigenvalues, descending, and eigenvectors of a positive semi-definite matrix, by Jacobi
 * rotations. The QR solvers of the libraries are exact only relative to the largest eigenvalue;
 * Jacobi's method keeps the small ones too, which matters when one column is in nanometres and
 * another in years.
 */
final class Spectrum {
  private static final int MOST_SWEEPS = 60;
  private static final double NEGLIGIBLE_CORRELATION = 1e-16;

  final double[] values;

  /** One unit vector per row. */
  final double[][] vectors;

  Spectrum(double[][] matrix) {
    int d = matrix.length;
    double[][] a = Mode.copy(matrix);
    double[][] basis = new double[d][d];
    for (int j = 0; j < d; j++) {
      basis[j][j] = 1;
    }
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
      rotated = false;
      for (int p = 0; p < d; p++) {
        for (int q = p + 1; q < d; q++) {
          rotated |= annihilate(a, basis, p, q);
        }
      }
    }
    values = new double[d];
    vectors = new double[d][];
    for (int j = 0; j < d; j++) {
      double value = Math.max(a[j][j], 0);
      int at = j;
      for (; at > 0 && values[at - 1] < value; at--) {
        values[at] = values[at - 1];
        vectors[at] = vectors[at - 1];
      }
      values[at] = value;
      vectors[at] = basis[j];
    }
  }

  private static boolean annihilate(double[][] a, double[][] basis, int p, int q) {
    double off = a[p][q];
    double app = a[p][p];
    double aqq = a[q][q];
    double scale = Math.sqrt(Math.abs(app)) * Math.sqrt(Math.abs(aqq));
    if (Math.abs(off) <= NEGLIGIBLE_CORRELATION * scale) {
      return false;
    }
    double half = 0.5 * aqq - 0.5 * app;
    double tan = off / (half + Math.copySign(Math.hypot(half, off), half));
    double cos = 1 / Math.sqrt(1 + tan * tan);
    rotate(a[p], a[q], cos, tan * cos);
    rotate(basis[p], basis[q], cos, tan * cos);
    for (int j = 0; j < a.length; j++) {
      a[j][p] = a[p][j];
      a[j][q] = a[q][j];
    }
    a[p][p] = app - tan * off;
    a[q][q] = aqq + tan * off;
    a[p][q] = 0;
    a[q][p] = 0;
    return true;
  }

  private static void rotate(double[] x, double[] y, double cos, double sin) {
    for (int j = 0; j < x.length; j++) {
      double first = x[j];
      x[j] = cos * first - sin * y[j];
      y[j] = sin * first + cos * y[j];
    }
  }

  /** The components of a vector along the eigenvectors. */
  double[] components(double[] vector) {
    double[] components = new double[values.length];
    Arrays.setAll(components, a -> dot(vectors[a], vector));
    return components;
  }

  static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += x[j] * y[j];
    }
    return sum;
  }
}
