package org.gerve.internal.mixture;

import org.gerve.internal.transform.Axes;

/**
 * The points of one search. Rounded values are spread over their step, so that ties do not pass for
 * peaks, and the weights count independent observations.
 */
public record Sample(Points points, Axes axes) {
  /** The points at these indices. */
  public Sample select(int[] indices) {
    return new Sample(points.select(indices), axes);
  }
}
