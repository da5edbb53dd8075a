package org.gerve.internal.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/** Small vectors and symmetric matrices as plain arrays. Only {@link #add} changes an argument. */
public final class Algebra {
  private Algebra() {}

  public static double[] filled(int length, double value) {
    double[] vector = new double[length];
    Arrays.fill(vector, value);
    return vector;
  }

  /** Keeps four partial sums, since a single one would wait on each addition. */
  public static double sum(double[] values) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < values.length - 3; i += 4) {
      a += values[i];
      b += values[i + 1];
      c += values[i + 2];
      d += values[i + 3];
    }
    for (; i < values.length; i++) {
      a += values[i];
    }
    return (a + b) + (c + d);
  }

  /** log Σ exp(terms), without overflow. */
  public static double logSumExp(double[] terms) {
    double top = Double.NEGATIVE_INFINITY;
    for (double term : terms) {
      top = Math.max(top, term);
    }
    double sum = 0;
    for (double term : terms) {
      sum += Math.exp(term - top);
    }
    return top + Math.log(sum);
  }

  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int a = 0; a < x.length; a++) {
      sum += x[a] * y[a];
    }
    return sum;
  }

  /** {@code x + factor * y}. */
  public static double[] plus(double[] x, double factor, double[] y) {
    double[] sum = new double[x.length];
    for (int a = 0; a < x.length; a++) {
      sum[a] = x[a] + factor * y[a];
    }
    return sum;
  }

  /** {@code x + factor * y}. */
  public static double[][] plus(double[][] x, double factor, double[][] y) {
    double[][] sum = new double[x.length][];
    for (int a = 0; a < x.length; a++) {
      sum[a] = plus(x[a], factor, y[a]);
    }
    return sum;
  }

  /** Adds {@code factor * y} to x. */
  public static void add(double[] x, double factor, double[] y) {
    for (int a = 0; a < x.length; a++) {
      x[a] += factor * y[a];
    }
  }

  public static double[] minus(double[] x, double[] y) {
    return plus(x, -1, y);
  }

  public static double[] times(double factor, double[] x) {
    double[] product = new double[x.length];
    for (int a = 0; a < x.length; a++) {
      product[a] = factor * x[a];
    }
    return product;
  }

  public static double[][] times(double factor, double[][] x) {
    return plus(new double[x.length][x.length], factor, x);
  }

  public static double[] times(double[][] matrix, double[] x) {
    double[] product = new double[matrix.length];
    for (int a = 0; a < matrix.length; a++) {
      product[a] = dot(matrix[a], x);
    }
    return product;
  }

  /** {@code outer * inner * outerᵀ}. */
  public static double[][] sandwich(double[][] outer, double[][] inner) {
    DMatrixRMaj side = new DMatrixRMaj(outer);
    DMatrixRMaj half = CommonOps_DDRM.mult(side, new DMatrixRMaj(inner), null);
    return CommonOps_DDRM.multTransB(half, side, null).get2DData();
  }

  public static double[][] transposed(double[][] matrix) {
    return CommonOps_DDRM.transpose(new DMatrixRMaj(matrix), null).get2DData();
  }

  public static double[] diagonal(double[][] matrix) {
    double[] diagonal = new double[matrix.length];
    Arrays.setAll(diagonal, a -> matrix[a][a]);
    return diagonal;
  }

  /** The values at some indices. */
  public static double[] at(double[] values, int[] indices) {
    double[] chosen = new double[indices.length];
    Arrays.setAll(chosen, i -> values[indices[i]]);
    return chosen;
  }

  /** The matrix with each row and column multiplied by its factor. */
  public static double[][] scaled(double[][] matrix, double[] factors) {
    double[][] scaled = new double[matrix.length][matrix.length];
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b < matrix.length; b++) {
        scaled[a][b] = matrix[a][b] * (factors[a] * factors[b]);
      }
    }
    return scaled;
  }

  /** The covariance that has the correlations of another, and the given deviations. */
  public static double[][] withDeviations(double[][] covariance, double[] deviations) {
    double[] factors = new double[deviations.length];
    Arrays.setAll(
        factors, a -> covariance[a][a] > 0 ? deviations[a] / Math.sqrt(covariance[a][a]) : 0);
    double[][] scaled = scaled(covariance, factors);
    for (int a = 0; a < scaled.length; a++) {
      scaled[a][a] = deviations[a] * deviations[a];
    }
    return scaled;
  }

  /** The Frobenius norm. */
  public static double norm(double[][] matrix) {
    double sum = 0;
    for (double[] row : matrix) {
      sum += dot(row, row);
    }
    return Math.sqrt(sum);
  }

  /** The symmetric matrix with the same eigenvectors, whose eigenvalues went through a function. */
  public static double[][] mapEigenvalues(double[][] matrix, DoubleUnaryOperator function) {
    int d = matrix.length;
    SymmetricQRAlgorithmDecomposition_DDRM eigen = decompose(matrix, true);
    double[][] mapped = new double[d][d];
    for (int e = 0; e < d; e++) {
      double value = function.applyAsDouble(eigen.getEigenvalue(e).real);
      double[] vector = eigen.getEigenVector(e).data;
      for (int a = 0; a < d; a++) {
        for (int b = 0; b < d; b++) {
          mapped[a][b] += value * (vector[a] * vector[b]);
        }
      }
    }
    return mapped;
  }

  /** The eigenvectors of a symmetric matrix, that of the largest eigenvalue first. */
  public static double[][] eigenvectors(double[][] matrix) {
    SymmetricQRAlgorithmDecomposition_DDRM eigen = decompose(matrix, true);
    return IntStream.range(0, matrix.length)
        .boxed()
        .sorted(Comparator.comparingDouble(e -> -eigen.getEigenvalue(e).real))
        .map(e -> eigen.getEigenVector(e).data)
        .toArray(double[][]::new);
  }

  /** The largest eigenvalue of a symmetric matrix. */
  public static double largestEigenvalue(double[][] matrix) {
    SymmetricQRAlgorithmDecomposition_DDRM eigen = decompose(matrix, false);
    return IntStream.range(0, matrix.length)
        .mapToDouble(e -> eigen.getEigenvalue(e).real)
        .max()
        .orElseThrow();
  }

  private static SymmetricQRAlgorithmDecomposition_DDRM decompose(
      double[][] matrix, boolean vectors) {
    var eigen = new SymmetricQRAlgorithmDecomposition_DDRM(vectors);
    if (!eigen.decompose(new DMatrixRMaj(matrix))) {
      throw new IllegalStateException("The eigenvalues did not converge");
    }
    return eigen;
  }
}
