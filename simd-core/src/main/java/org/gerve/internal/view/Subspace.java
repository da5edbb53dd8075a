package org.gerve.internal.view;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Moments;
import org.gerve.internal.support.Workers;

/**
 * A few orthonormal directions of a wide frame, with round Gaussian noise across them: the model of
 * Tipping and Bishop (1999), Probabilistic principal component analysis, JRSS B 61:611-622.
 *
 * @param basis one direction per row
 * @param variances of the rows along each direction
 * @param noise the variance along every direction that is left out
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Subspace(double[] center, double[][] basis, double[] variances, double noise)
    implements Reduction {

  /** What is known of the directions: they have neither steps nor limits. */
  Axes axes() {
    double[] spreads = Arrays.stream(variances).map(Math::sqrt).toArray();
    return new Axes(spreads, new double[basis.length], List.of());
  }

  /** A missing coordinate takes its expected value, given the others. */
  @Override
  public Reduced reduce(double[] point) {
    double[] offset = Algebra.minus(point, center);
    int[] missing = IntStream.range(0, point.length).filter(a -> Double.isNaN(point[a])).toArray();
    if (missing.length > 0) {
      fill(offset, missing);
    }
    double[] place = Algebra.times(basis, offset);
    double[] residual = Algebra.minus(offset, combine(place));
    int free = Math.max(0, point.length - missing.length - basis.length);
    return new Reduced(place, logPeak(free) - 0.5 * Algebra.dot(residual, residual) / noise);
  }

  private void fill(double[] offset, int[] missing) {
    int m = basis.length;
    double[][] normal = new double[m][m];
    for (int k = 0; k < m; k++) {
      normal[k][k] = 1 + noise / variances[k];
      for (int a : missing) {
        offset[a] = 0;
        for (int l = 0; l <= k; l++) {
          normal[k][l] -= basis[k][a] * basis[l][a];
        }
      }
    }
    double[] expected =
        combine(Gaussian.full(new double[m], normal).solve(Algebra.times(basis, offset)));
    for (int a : missing) {
      offset[a] = expected[a];
    }
  }

  @Override
  public double[][] reduce(Kernel kernel, double[][] tile, double[] logResiduals) {
    double[][] reduced = project(kernel, tile);
    double[] scale = Algebra.filled(center.length, 1 / Math.sqrt(noise));
    kernel.logDensityDiagonal(tile, center, scale, logResidualPeak(), logResiduals);
    for (double[] along : reduced) {
      for (int i = 0; i < TILE; i++) {
        logResiduals[i] += along[i] * along[i] * (0.5 / noise);
      }
    }
    return reduced;
  }

  @Override
  public Points reduce(Points points, Workers workers) {
    return points.mapped(basis.length, this::project, workers);
  }

  private double[][] project(Kernel kernel, double[][] tile) {
    double[][] reduced = new double[basis.length][TILE];
    for (int k = 0; k < basis.length; k++) {
      kernel.project(tile, basis[k], -Algebra.dot(basis[k], center), reduced[k]);
    }
    return reduced;
  }

  @Override
  public double[] lift(double[] place) {
    return Algebra.plus(center, 1, combine(place));
  }

  private double[] combine(double[] place) {
    double[] sum = new double[center.length];
    for (int k = 0; k < basis.length; k++) {
      sum = Algebra.plus(sum, place[k], basis[k]);
    }
    return sum;
  }

  @Override
  public double[][] liftCovariance(double[][] covariance) {
    return lift(covariance, noise);
  }

  @Override
  public double[][] liftCurvature(double[][] curvature) {
    return lift(curvature, 1 / noise);
  }

  /** Bᵀ M B + across·(I - Bᵀ B). */
  private double[][] lift(double[][] matrix, double across) {
    double[][] inner = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    for (int k = 0; k < inner.length; k++) {
      inner[k][k] -= across;
    }
    double[][] lifted = Algebra.sandwich(Algebra.transposed(basis), inner);
    for (int a = 0; a < lifted.length; a++) {
      lifted[a][a] += across;
    }
    return lifted;
  }

  @Override
  public double logResidualPeak() {
    return logPeak(center.length - basis.length);
  }

  private double logPeak(int directions) {
    return -0.5 * directions * Math.log(2 * Math.PI * noise);
  }

  /** The mean of the points under the kernel, which in the subspace is the peak itself. */
  @Override
  public double[] place(Points points, Points reduced, Gaussian kernel, Workers workers) {
    double[] lifted = lift(kernel.mean());
    Moments sums = new Moments(lifted, false);
    double[] logs = new double[TILE];
    double[] weights = new double[TILE];
    for (int t = 0; t < points.tiles(); t++) {
      kernel.logDensity(workers.kernel(), reduced.tile(t), -kernel.logPeak(), logs);
      workers.kernel().exp(logs, 0, reduced.weights(t), weights);
      sums.add(workers.kernel(), points.tile(t), weights);
    }
    return sums.weight() > Double.MIN_NORMAL ? sums.mean() : lifted;
  }
}
