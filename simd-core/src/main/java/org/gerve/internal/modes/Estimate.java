package org.gerve.internal.modes;

import java.util.Arrays;
import org.gerve.internal.math.Algebra;

/**
 * A mode and its precision, on the measured axes.
 *
 * @param covariance of the location's error, bias included
 * @param rows how many observations of equal weight would tell as much of it
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Estimate(double[] location, double[][] covariance, double rows) {
  /** The estimate with another place for its location, and the way there added to its error. */
  public Estimate movedTo(double[] place) {
    double[] gap = Algebra.minus(place, location);
    double[][] wider = new double[gap.length][];
    Arrays.setAll(wider, a -> Algebra.plus(covariance[a], gap[a], gap));
    return new Estimate(place, wider, rows);
  }
}
