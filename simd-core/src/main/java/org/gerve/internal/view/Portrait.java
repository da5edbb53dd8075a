package org.gerve.internal.view;

import java.util.Arrays;
import org.gerve.internal.support.Algebra;
import org.jspecify.annotations.Nullable;

/**
 * A cluster's mode and spread in the frame.
 *
 * @param variances of its rows along each axis
 * @param covariance of its rows, whose correlations alone count; null where it would be too large
 * @param errors the variance of the mode along each axis, beyond what the measured axes explain
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Portrait(
    double[] place, double[] variances, double @Nullable [][] covariance, double[] errors) {
  /** The portrait of a place and a covariance on the frame's own axes. */
  public static Portrait exact(double[] place, double[][] covariance) {
    return new Portrait(place, Algebra.diagonal(covariance), covariance, new double[place.length]);
  }

  /** The portrait that a place and a covariance on a view's measured axes imply. */
  public static Portrait implied(View view, double[] place, double[][] covariance) {
    Subspace subspace = view.subspace();
    if (subspace == null) {
      return exact(place, covariance);
    }
    double[] lifted = view.lift(place);
    double[] variances = subspace.liftDiagonal(covariance, subspace.noise());
    Arrays.setAll(variances, a -> variances[a] / Math.pow(view.features().slope(a, lifted[a]), 2));
    return new Portrait(lifted, variances, null, new double[lifted.length]);
  }
}
