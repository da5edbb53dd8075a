package org.gerve.internal.modes;

import org.gerve.internal.math.Algebra;

/**
 * How precisely a mode is known.
 *
 * @param covariance of its error on the measured axes
 * @param errors the variance of its error along each axis of the frame, beyond that
 * @param samples how many observations or refits the covariance rests on
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Precision(Units units, double[][] covariance, double[] errors, int samples) {
  /** The standard error in each column. */
  public double[] inColumns() {
    return units.errors(errors, covariance);
  }

  /** The whole covariance in lengths: the columns' units, or metres east and north of the mode. */
  public double[][] whole() {
    return units.ofMode(errors, covariance);
  }

  /** The covariance in two columns, neither of which is a coordinate. */
  public double[][] of(int xColumn, int yColumn) {
    double[] deviations = inColumns();
    double across =
        Algebra.dot(units.gradient(xColumn), Algebra.times(covariance, units.gradient(yColumn)));
    double xy = xColumn == yColumn ? deviations[xColumn] * deviations[xColumn] : across;
    return new double[][] {
      {deviations[xColumn] * deviations[xColumn], xy},
      {xy, deviations[yColumn] * deviations[yColumn]}
    };
  }
}
