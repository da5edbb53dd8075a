package org.gerve.internal.view;

import java.util.Arrays;
import org.gerve.internal.support.Algebra;

/** Carries matrices about one place from the working space to the user's units. */
public final class Units {
  private final Frame frame;
  private final double[] place;

  public Units(Frame frame, double[] place) {
    this.frame = frame;
    this.place = place;
  }

  /** A covariance in the columns' units: degrees for coordinates. */
  public double[][] inColumns(double[][] covariance) {
    Projection projection = frame.projection();
    return projection == null
        ? spreadOut(covariance, 1)
        : Algebra.sandwich(projection.degreesPerUnit(place), covariance);
  }

  /** A covariance in lengths: the columns' units, or metres east and north of the place. */
  public double[][] inLengths(double[][] covariance) {
    Projection projection = frame.projection();
    return projection == null
        ? spreadOut(covariance, 1)
        : Algebra.sandwich(projection.metresPerUnit(place), covariance);
  }

  /** A curvature per squared length. The projection's own map is a rotation, to within 2%. */
  public double[][] perLength(double[][] curvature) {
    return frame.projection() == null ? spreadOut(curvature, -1) : inLengths(curvature);
  }

  /** Scales by each axis's unit to the given power; constant columns get zeros. */
  private double[][] spreadOut(double[][] matrix, int power) {
    double[] factors = new double[matrix.length];
    Arrays.setAll(factors, a -> Math.pow(frame.scale(frame.column(a)), power));
    double[][] wide = new double[frame.width()][frame.width()];
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b < matrix.length; b++) {
        wide[frame.column(a)][frame.column(b)] = matrix[a][b] * (factors[a] * factors[b]);
      }
    }
    return wide;
  }
}
