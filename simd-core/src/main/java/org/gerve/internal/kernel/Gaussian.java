package org.gerve.internal.kernel;

import static org.gerve.internal.kernel.PaddedTriangle.rowStart;

import java.util.Arrays;
import java.util.Optional;

/**
 * An immutable Gaussian, factored for the kernels. Its arrays are shared for speed, and nobody
 * writes to them.
 */
public final class Gaussian {
  private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private final double[] mean;
  private final boolean diagonal;
  private final double[] packed;
  private final double[] whitener;
  private final double logPeak;

  private Gaussian(
      double[] mean, boolean diagonal, double[] packed, double[] whitener, double logPeak) {
    this.mean = mean;
    this.diagonal = diagonal;
    this.packed = packed;
    this.whitener = whitener;
    this.logPeak = logPeak;
  }

  /** A Gaussian with independent coordinates. */
  public static Gaussian diagonal(double[] mean, double[] variances) {
    double[] scale = new double[mean.length];
    double logPeak = -mean.length * HALF_LOG_TWO_PI;
    for (int j = 0; j < mean.length; j++) {
      scale[j] = 1 / Math.sqrt(variances[j]);
      logPeak += Math.log(scale[j]);
    }
    return new Gaussian(mean, true, variances, scale, logPeak);
  }

  /** A Gaussian with the same variance in every direction. */
  public static Gaussian isotropic(double[] mean, double variance) {
    double[] variances = new double[mean.length];
    Arrays.fill(variances, variance);
    return diagonal(mean, variances);
  }

  /**
   * A Gaussian with any covariance, of which the lower triangle is read.
   *
   * @throws IllegalArgumentException if the covariance is not positive definite
   */
  public static Gaussian full(double[] mean, double[][] covariance) {
    return tryFull(mean, covariance).orElseThrow(Gaussian::indefinite);
  }

  /** As {@link #full}, but empty if the covariance is not positive definite. */
  public static Optional<Gaussian> tryFull(double[] mean, double[][] covariance) {
    int d = mean.length;
    double[] packed = new double[d * (d + 1) / 2];
    for (int a = 0; a < d; a++) {
      System.arraycopy(covariance[a], 0, packed, rowStart(a), a + 1);
    }
    return tryPacked(mean, packed);
  }

  /** As {@link #tryFull}, from the lower triangle, packed row by row. */
  public static Optional<Gaussian> tryPacked(double[] mean, double[] packed) {
    double[] whitener = packed.clone();
    if (!Cholesky.factor(whitener, mean.length)) {
      return Optional.empty();
    }
    double logPeak =
        -mean.length * HALF_LOG_TWO_PI - Cholesky.logDeterminant(whitener, mean.length);
    Cholesky.invert(whitener, mean.length);
    return Optional.of(new Gaussian(mean, false, packed, whitener, logPeak));
  }

  /** The same shape about another mean. */
  public Gaussian at(double[] newMean) {
    return new Gaussian(newMean, diagonal, packed, whitener, logPeak);
  }

  public int dimension() {
    return mean.length;
  }

  public double[] mean() {
    return mean;
  }

  public boolean isDiagonal() {
    return diagonal;
  }

  /** The log density at the mean. */
  public double logPeak() {
    return logPeak;
  }

  /** One entry of the covariance. */
  public double covariance(int a, int b) {
    if (diagonal) {
      return a == b ? packed[a] : 0;
    }
    int row = Math.max(a, b);
    return packed[row * (row + 1) / 2 + Math.min(a, b)];
  }

  /** The covariance, as a fresh matrix. */
  public double[][] covariance() {
    double[][] matrix = new double[mean.length][mean.length];
    for (int a = 0; a < mean.length; a++) {
      for (int b = 0; b < mean.length; b++) {
        matrix[a][b] = covariance(a, b);
      }
    }
    return matrix;
  }

  /** Sets {@code out} to {@code offset} plus the log density of each point of a tile. */
  public void logDensity(Kernel kernel, int n, double[][] tile, double offset, double[] out) {
    if (diagonal) {
      kernel.logDensityDiagonal(n, tile, mean, whitener, offset + logPeak, out);
    } else {
      kernel.logDensityFull(n, tile, mean, whitener, offset + logPeak, out);
    }
  }

  /** The log density of one point. */
  public double logDensity(double[] point) {
    return logPeak - 0.5 * squaredDistance(point);
  }

  /** The squared Mahalanobis distance of a point from the mean. */
  public double squaredDistance(double[] point) {
    double total = 0;
    for (int a = 0, at = 0; a < mean.length; a++) {
      double z = 0;
      for (int b = diagonal ? a : 0; b <= a; b++) {
        z += whitener[at++] * (point[b] - mean[b]);
      }
      total += z * z;
    }
    return total;
  }

  /** The precision matrix times a vector. */
  public double[] solve(double[] vector) {
    double[] product = new double[mean.length];
    for (int a = 0, at = 0; a < mean.length; a++) {
      int first = diagonal ? a : 0;
      double z = 0;
      for (int b = first; b <= a; b++) {
        z += whitener[at + b - first] * vector[b];
      }
      for (int b = first; b <= a; b++) {
        product[b] += whitener[at++] * z;
      }
    }
    return product;
  }

  /** The covariance matrix times a vector. */
  public double[] multiply(double[] vector) {
    double[] product = new double[mean.length];
    for (int a = 0, at = 0; a < mean.length; a++) {
      for (int b = 0; !diagonal && b < a; b++, at++) {
        product[a] += packed[at] * vector[b];
        product[b] += packed[at] * vector[a];
      }
      product[a] += packed[at++] * vector[a];
    }
    return product;
  }

  /** The inverse of the covariance, as a fresh matrix. */
  public double[][] precision() {
    double[][] matrix = new double[mean.length][];
    for (int a = 0; a < mean.length; a++) {
      double[] unit = new double[mean.length];
      unit[a] = 1;
      matrix[a] = solve(unit);
    }
    return matrix;
  }

  /** An upper bound on the variance in any direction, exact for a diagonal covariance. */
  public double varianceBound() {
    // Gershgorin: no eigenvalue exceeds the largest absolute row sum.
    double bound = 0;
    for (int a = 0; a < mean.length; a++) {
      double sum = diagonal ? packed[a] : 0;
      for (int b = 0; !diagonal && b < mean.length; b++) {
        sum += Math.abs(covariance(a, b));
      }
      bound = sum > bound ? sum : bound;
    }
    return bound;
  }

  /** Turns a tile of standard normal draws into draws from this Gaussian. */
  public void colour(Kernel kernel, int n, double[][] normal, double[][] out) {
    if (diagonal) {
      for (int a = 0; a < mean.length; a++) {
        double[] from = normal[a];
        double[] to = out[a];
        double center = mean[a];
        double deviation = 1 / whitener[a];
        for (int i = 0; i < n; i++) {
          to[i] = center + deviation * from[i];
        }
      }
      return;
    }
    // Row a of the Cholesky factor L = Σ Wᵀ.
    for (int a = 0; a < mean.length; a++) {
      double[] row = new double[mean.length];
      for (int b = 0, at = 0; b <= a; b++) {
        for (int c = 0; c <= b; c++) {
          row[b] += covariance(a, c) * whitener[at++];
        }
      }
      kernel.project(n, normal, row, mean[a], out[a]);
    }
  }

  /** This Gaussian with its covariance multiplied by a factor, and variances then added to it. */
  public Gaussian scaled(double factor, double[] added) {
    if (diagonal) {
      double[] variances = new double[mean.length];
      Arrays.setAll(variances, a -> factor * packed[a] + added[a]);
      return diagonal(mean, variances);
    }
    double[] sum = new double[packed.length];
    for (int a = 0, at = 0; a < mean.length; a++) {
      for (int b = 0; b <= a; b++, at++) {
        sum[at] = factor * packed[at] + (a == b ? added[a] : 0);
      }
    }
    return tryPacked(mean, sum).orElseThrow(Gaussian::indefinite);
  }

  /** This Gaussian with another's covariance added to its own. */
  public Gaussian convolved(Gaussian other) {
    if (other.diagonal) {
      return scaled(1, other.packed);
    }
    if (diagonal) {
      return other.scaled(1, packed).at(mean);
    }
    double[] sum = new double[packed.length];
    for (int at = 0; at < sum.length; at++) {
      sum[at] = packed[at] + other.packed[at];
    }
    return tryPacked(mean, sum).orElseThrow(Gaussian::indefinite);
  }

  private static IllegalArgumentException indefinite() {
    return new IllegalArgumentException("The covariance is not positive definite");
  }
}
