package org.gerve.internal.refine;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.points.Points;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Moments;

/** Directions along which a blob may turn out to be two. */
final class Directions {
  private static final int POWER_STEPS = 20;
  private static final int PURSUIT_STEPS = 12;

  /** With fewer rows per dimension than this, pursuit finds its own noise. */
  private static final int ROWS_PER_DIMENSION = 20;

  private final Points points;
  private final Blob blob;
  private final Kernel kernel;

  Directions(Points members, Blob blob, Kernel kernel) {
    this.points = members;
    this.blob = blob;
    this.kernel = kernel;
  }

  /** The first principal component. */
  double[] widest() {
    return principal(v -> v);
  }

  /** The first principal component of the standardised columns. */
  double[] mostCorrelated() {
    return principal(
        v -> {
          double[] scaled = new double[v.length];
          Arrays.setAll(scaled, a -> v[a] / blob.shape.covariance(a, a));
          return scaled;
        });
  }

  private double[] principal(UnaryOperator<double[]> metric) {
    double[] direction = new double[points.dimension()];
    Arrays.setAll(direction, a -> Math.cos(a + 1.0));
    double[][] covariance = blob.moments.isFull() ? blob.moments.covariance() : null;
    for (int step = 0; step < POWER_STEPS; step++) {
      double[] next =
          metric.apply(
              covariance == null
                  ? weightedSum(direction, false)
                  : Algebra.times(covariance, direction));
      double length = Math.sqrt(Algebra.dot(next, next));
      direction = length > 0 ? Algebra.times(1 / length, next) : direction;
    }
    return direction;
  }

  /**
   * Directions of low kurtosis, by FastICA from each start. They find clusters that lie side by
   * side, whose gap is narrow beside their length.
   */
  List<double[]> flattest(List<double[]> starts) {
    List<double[]> found = new ArrayList<>();
    int d = points.dimension();
    if (d == 1 || !blob.moments.isFull() || points.size() < ROWS_PER_DIMENSION * d) {
      return found;
    }
    Gaussian whole = Gaussian.tryFull(blob.mean(), blob.moments.covariance()).orElse(blob.shape);
    for (double[] start : starts) {
      double[] direction = standardised(whole, start);
      for (int step = 0; step < PURSUIT_STEPS; step++) {
        double[] cubes = whole.solve(weightedSum(direction, true));
        direction = standardised(whole, Algebra.plus(direction, -1 / (3 * blob.mass()), cubes));
      }
      found.add(direction);
    }
    return found;
  }

  private static double[] standardised(Gaussian whole, double[] direction) {
    return Algebra.times(
        1 / Math.sqrt(Algebra.dot(direction, whole.multiply(direction))), direction);
  }

  /** Σ w·δ·y or Σ w·δ·y³, where y is δ along the direction. */
  private double[] weightedSum(double[] direction, boolean cubed) {
    Moments sums = new Moments(blob.mean(), false);
    double[] y = new double[TILE];
    for (int t = 0; t < points.tiles(); t++) {
      kernel.project(points.tile(t), direction, -Algebra.dot(direction, blob.mean()), y);
      double[] weights = points.weights(t);
      for (int i = 0; i < TILE; i++) {
        y[i] *= cubed ? weights[i] * y[i] * y[i] : weights[i];
      }
      sums.add(kernel, points.tile(t), y);
    }
    return sums.first();
  }
}
