package org.gerve.internal.cluster;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Lanczos;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Seed;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Points;
import org.jspecify.annotations.Nullable;

/** Lines along which a piece may turn out to be two. Each is given by its points' positions. */
final class Directions {

  private static final int STEPS = 20;

  /** Pursuit ends when the separation changes by less than this share. */
  private static final double TOLERANCE = 0.002;

  private final Piece piece;
  private final Points points;
  private final Kernel kernel;
  private final double @Nullable [][] covariance;
  private final double[] ones;
  private final double[] logOdds;
  private final double[] odds;

  Directions(Piece piece, Kernel kernel) {
    this.piece = piece;
    this.points = piece.rows();
    this.kernel = kernel;
    covariance = piece.moments().isFull() ? piece.moments().covariance() : null;
    ones = Algebra.filled(points.length(0), 1);
    logOdds = new double[ones.length];
    odds = new double[ones.length];
  }

  double[] axis(int axis) {
    double[] positions = new double[points.size()];
    for (int t = 0; t < points.tiles(); t++) {
      System.arraycopy(points.tile(t)[axis], 0, positions, t * TILE, points.count(t));
    }
    return positions;
  }

  /** The first principal component. */
  double[] widest() {
    return principal(Algebra.filled(points.dimension(), 1));
  }

  /** The first principal component of the standardised axes. */
  double[] mostCorrelated() {
    double[] variances = new double[points.dimension()];
    Arrays.setAll(variances, a -> piece.shape().covariance(a, a));
    return principal(Arrays.stream(variances).map(v -> 1 / Math.sqrt(v)).toArray());
  }

  /** The first principal component once each axis is multiplied by its factor. */
  private double[] principal(double[] factors) {
    UnaryOperator<double[]> scaled =
        x -> IntStream.range(0, x.length).mapToDouble(a -> factors[a] * x[a]).toArray();
    UnaryOperator<double[]> product =
        x ->
            scaled.apply(
                covariance == null
                    ? points.scatterTimes(piece.mean(), scaled.apply(x), kernel)
                    : Algebra.times(covariance, scaled.apply(x)));
    double[] leading = Lanczos.leading(factors.length, 1, product, new Seed(0)).get(0).vector();
    // An eigenvector's sign would otherwise hang on rounding.
    return points.project(
        kernel, Algebra.times(Math.copySign(1, Algebra.sum(leading)), scaled.apply(leading)));
  }

  /**
   * The discriminant of two Gaussians with one covariance, by EM from a cut. It finds clusters that
   * lie side by side, whose gap is narrow beside their length. That discriminant is also the whole
   * piece's precision times the gap between the means, so a step takes only two passes.
   */
  double[] pursued(double[] start, double place) {
    double[][] upper = new double[points.tiles()][ones.length];
    for (int i = 0; i < start.length; i++) {
      upper[i / TILE][i % TILE] = start[i] < place ? 0 : points.weight(i);
    }
    double[][] along = new double[points.tiles()][ones.length];
    double[] direction = new double[points.dimension()];
    double previous = 0;
    for (int step = 0; step < STEPS; step++) {
      Moments side = new Moments(piece.mean(), false);
      for (int t = 0; t < upper.length; t++) {
        side.add(kernel, points.length(t), points.tile(t), upper[t]);
      }
      double share = side.weight() / piece.mass();
      if (!(share > 0 && share < 1)) {
        break;
      }
      double[] gap = Algebra.times(1 / (side.weight() * (1 - share)), side.first());
      direction = piece.shape().solve(gap);
      double apart = Algebra.dot(direction, gap);
      double slope = apart / (project(direction, along) - share * (1 - share) * apart * apart);
      double offset = Math.log((1 - share) / share) + slope * apart * (0.5 - share);
      boolean settled = Math.abs(slope * apart - previous) < TOLERANCE * previous;
      if (settled || !(slope > 0 && Double.isFinite(slope + offset))) {
        break;
      }
      previous = slope * apart;
      shareOut(along, slope, offset, upper);
    }
    return points.project(kernel, direction);
  }

  /** Sets the positions about the mean, and returns their variance. */
  private double project(double[] direction, double[][] along) {
    double squares = 0;
    for (int t = 0; t < along.length; t++) {
      kernel.project(
          points.length(t),
          points.tile(t),
          direction,
          -Algebra.dot(direction, piece.mean()),
          along[t]);
      double[] weights = points.weights(t);
      for (int i = 0; i < weights.length; i++) {
        squares += weights[i] * along[t][i] * along[t][i];
      }
    }
    return squares / piece.mass();
  }

  /** Sets the part of each point's weight that falls to the upper Gaussian. */
  private void shareOut(double[][] along, double slope, double offset, double[][] upper) {

    for (int t = 0; t < along.length; t++) {
      double[] weights = points.weights(t);
      for (int i = 0; i < weights.length; i++) {
        logOdds[i] = offset - slope * along[t][i];
      }
      kernel.exp(points.length(t), logOdds, 0, ones, odds);
      for (int i = 0; i < weights.length; i++) {
        upper[t][i] = weights[i] / (1 + odds[i]);
      }
    }
  }
}
