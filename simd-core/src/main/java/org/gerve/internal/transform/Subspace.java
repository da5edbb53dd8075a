package org.gerve.internal.transform;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;

/**
 * A few orthonormal directions among many features, with round Gaussian noise across them: the
 * model of Tipping and Bishop (1999), Probabilistic principal component analysis, JRSS B
 * 61:611-622.
 */
public final class Subspace {
  private final double[] center;
  private final double[][] loadings;
  private final double[] variances;
  private final double noise;

  /** The coordinates of the origin, and its squared distance from the centre. */
  private final double[] origin;

  private final double originSquares;

  /**
   * A subspace of arrays that nobody writes to.
   *
   * @param loadings per feature, its part in each direction
   * @param variances of the rows along each direction
   * @param noise the variance along every direction that is left out
   */
  public Subspace(double[] center, double[][] loadings, double[] variances, double noise) {
    this.center = center;
    this.loadings = loadings;
    this.variances = variances;
    this.noise = noise;
    origin = new double[variances.length];
    for (int a = 0; a < center.length; a++) {
      Algebra.add(origin, -center[a], loadings[a]);
    }
    originSquares = Algebra.dot(center, center);
  }

  public double[] center() {
    return center;
  }

  public double[][] loadings() {
    return loadings;
  }

  public double[] variances() {
    return variances;
  }

  public double noise() {
    return noise;
  }

  public int dimension() {
    return variances.length;
  }

  /**
   * Sets the first coordinates of a point, and returns the log density of what they leave out. A
   * missing feature takes its expected value, given the others.
   */
  double reduce(Features.Entries row, double[] point) {
    double[] place = origin.clone();
    double squares = originSquares;
    for (int k = 0; k < row.size; k++) {
      int a = row.axes[k];
      double x = Double.isNaN(row.values[k]) ? center[a] : row.values[k];
      Algebra.add(place, x, loadings[a]);
      squares += x * (x - 2 * center[a]);
    }
    if (row.missing > 0) {
      squares += fill(row, place);
    }
    System.arraycopy(place, 0, point, 0, place.length);
    int free = Math.max(0, center.length - row.missing - place.length);
    double residual = free == 0 ? 0 : Math.max(0, squares - Algebra.dot(place, place));
    return logPeak(free) - 0.5 * residual / noise;
  }

  /** Adds the missing features to a place, and returns their squared offsets from the centre. */
  private double fill(Features.Entries row, double[] place) {
    List<double[]> missing =
        IntStream.range(0, row.size)
            .filter(k -> Double.isNaN(row.values[k]))
            .mapToObj(k -> loadings[row.axes[k]])
            .toList();
    double[][] normal = new double[place.length][place.length];
    for (int k = 0; k < place.length; k++) {
      normal[k][k] = 1 + noise / variances[k] + 1e-9;
      for (double[] loading : missing) {
        Algebra.add(normal[k], -loading[k], loading);
      }
    }
    double[] expected = Gaussian.full(place, normal).solve(place);
    double squares = 0;
    for (double[] loading : missing) {
      double offset = Algebra.dot(loading, expected);
      Algebra.add(place, offset, loading);
      squares += offset * offset;
    }
    return squares;
  }

  /** The features of a place that leaves nothing out. */
  public double[] lift(double[] place) {
    return Algebra.plus(center, 1, Algebra.times(loadings, place));
  }

  /** L M Lᵀ + across·(I - L Lᵀ), with L the loadings. */
  public double[][] lift(double[][] matrix, double across) {
    double[][] lifted = Algebra.sandwich(loadings, less(matrix, across));
    for (int a = 0; a < lifted.length; a++) {
      lifted[a][a] += across;
    }
    return lifted;
  }

  /** The diagonal of that matrix. */
  public double[] liftDiagonal(double[][] matrix, double across) {
    double[][] inner = less(matrix, across);
    return Arrays.stream(loadings)
        .mapToDouble(l -> Math.max(0, across + Algebra.dot(l, Algebra.times(inner, l))))
        .toArray();
  }

  private static double[][] less(double[][] matrix, double diagonal) {
    double[][] less = Algebra.times(1, matrix);
    for (int k = 0; k < less.length; k++) {
      less[k][k] -= diagonal;
    }
    return less;
  }

  /** The log density of leaving nothing out. */
  public double logResidualPeak() {
    return logPeak(center.length - dimension());
  }

  private double logPeak(int directions) {
    return -0.5 * directions * Math.log(2 * Math.PI * noise);
  }
}
