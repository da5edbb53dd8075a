package org.gerve.internal.transform;

import org.gerve.internal.math.Seed;

/**
 * Moves rounded values to where they might have been before rounding, so that ties do not pass for
 * peaks. On an axis that sums many columns, a point is spread over the most that one of them can
 * move it, so that no column makes a valley by itself.
 *
 * @param steps per measured axis, and then per axis of the categories
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Ties(View view, double[] steps) {
  /** Spreads the i-th of some points. */
  public void spread(double[] point, int i, Seed noise) {
    int cycles = view.frame().cycles();
    for (int a = 0; a < steps.length; a++) {
      double step = steps[a];
      double lot = step > 0 ? noise.uniform((long) i * steps.length + a) : 0.5;
      if (a >= view.measured()) {
        point[a + cycles] += step * (lot - 0.5);
      } else if (a < cycles) {
        view.turn(point, a, view.angle(point, a) * view.frame().radius(a) + step * (lot - 0.5));
      } else if (step > 0) {
        // Evenly on the warped axis, where an even spread before the warp would make a saw.
        Warp warp = view.warp(a);
        double x = warp.invert(point[a]);
        double low = warp.apply(x - step / 2);
        point[a] = low + lot * (warp.apply(x + step / 2) - low);
      }
    }
  }
}
