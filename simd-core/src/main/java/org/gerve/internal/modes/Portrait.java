package org.gerve.internal.modes;

import java.util.Arrays;
import java.util.Objects;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.transform.Rows;
import org.gerve.internal.transform.Subspace;
import org.gerve.internal.transform.View;
import org.gerve.internal.transform.Warp;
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

  /**
   * The same cluster, with its mode moved along the measured axes of a view that has a subspace.
   */
  public Portrait movedBy(Rows rows, double[] shift) {
    View view = rows.view();
    double[][] loadings = Objects.requireNonNull(view.subspace()).loadings();
    double[] moved = new double[place.length];
    for (int a = 0; a < moved.length; a++) {
      Warp warp = view.features().warps().get(a);
      double step = view.features().norm(a) * Algebra.dot(loadings[a], shift);
      // A column in which no row differs from the others stays where they all are.
      moved[a] =
          variances[a] > 0
              ? rows.withinRange(a, warp.invert(warp.apply(place[a]) + step))
              : place[a];
    }
    return new Portrait(moved, variances, covariance, errors);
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
