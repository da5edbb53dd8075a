package org.gerve.internal.mixture;

import org.gerve.internal.transform.Axes;

/**
 * The points of one search. Rounded values are spread over their step, so that ties do not pass for
 * peaks, and the weights count independent observations.
 *
 * @param span the number of directions in which the points can bend
 */
public record Sample(Points points, Axes axes, int span) {
  public Sample(Points points, Axes axes) {
    this(points, axes, points.dimension());
  }
}
