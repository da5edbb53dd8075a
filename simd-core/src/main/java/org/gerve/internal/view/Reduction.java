package org.gerve.internal.view;

import java.util.Arrays;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.support.Workers;

/**
 * The map between the frame's axes and those that are searched. What it leaves out of a point is
 * the residual, which is modelled as noise that all clusters share.
 */
public sealed interface Reduction permits Reduction.Identity, Subspace {
  /** Searches the frame's own axes. */
  Reduction NONE = new Identity();

  /** A point on the searched axes, with NaN where it is unknown, and its residual's log density. */
  @SuppressWarnings("ArrayRecordComponent") // A return value, used at once.
  record Reduced(double[] point, double logResidual) {}

  /** Reduces a point whose missing coordinates are NaN. */
  Reduced reduce(double[] point);

  /** Reduces a tile, and sets the log densities of its residuals. */
  double[][] reduce(Kernel kernel, double[][] tile, double[] logResiduals);

  Points reduce(Points points, Workers workers);

  /** The point of the frame that has no residual. */
  double[] lift(double[] place);

  double[][] liftCovariance(double[][] covariance);

  double[][] liftCurvature(double[][] curvature);

  /** The log density of no residual. */
  double logResidualPeak();

  /**
   * A peak's place in the frame.
   *
   * @param points on the frame's axes
   * @param reduced the same points on the searched axes, with the weights that count
   * @param kernel centred on the peak, on the searched axes
   */
  double[] place(Points points, Points reduced, Gaussian kernel, Workers workers);

  /** The reduction that leaves nothing out. */
  record Identity() implements Reduction {
    @Override
    public Reduced reduce(double[] point) {
      return new Reduced(point, 0);
    }

    @Override
    public double[][] reduce(Kernel kernel, double[][] tile, double[] logResiduals) {
      Arrays.fill(logResiduals, 0);
      return tile;
    }

    @Override
    public Points reduce(Points points, Workers workers) {
      return points;
    }

    @Override
    public double[] lift(double[] place) {
      return place;
    }

    @Override
    public double[][] liftCovariance(double[][] covariance) {
      return covariance;
    }

    @Override
    public double[][] liftCurvature(double[][] curvature) {
      return curvature;
    }

    @Override
    public double logResidualPeak() {
      return 0;
    }

    @Override
    public double[] place(Points points, Points reduced, Gaussian kernel, Workers workers) {
      return kernel.mean();
    }
  }
}
