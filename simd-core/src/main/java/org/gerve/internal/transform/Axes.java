package org.gerve.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.gerve.internal.table.Column;

/**
 * What is known of a space's axes before any fit.
 *
 * @param spreads per axis, a robust standard deviation
 * @param steps per axis, the step to which its values were rounded, or 0
 * @param limits the ends of axes at which values pile up
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Axes(double[] spreads, double[] steps, List<Limit> limits) {
  /** Dividing rows by their unequal lengths does all but this share of the spreading of ties. */
  private static final double NORMALISED = 0.3;

  static final Axes NONE = new Axes(new double[0], new double[0], List.of());

  /** What the pilot's values along each axis of a frame say of it. */
  static Axes of(Frame frame, List<Column> pilot, boolean mayBeRounded) {
    double[] spreads = new double[pilot.size()];
    double[] steps = new double[pilot.size()];
    List<Limit> limits = new ArrayList<>();
    for (int a = 0; a < spreads.length; a++) {
      Column column = pilot.get(a);
      double scale = frame.scale(frame.column(a));
      double spread = column.isEmpty() || a < frame.cycles() ? 0 : column.robustDeviation();
      // Spread over their whole range, codes make no valley unless other columns go with them.
      double step = column.isCoded() ? column.at(column.size() - 1) - column.at(0) : column.step();
      steps[a] = mayBeRounded ? step / scale : 0;
      spreads[a] = spread > 0 ? Math.hypot(spread / scale, steps[a] / Math.sqrt(12)) : 1;
      // The search spreads a rounded value over its step.
      double slack = steps[a] / 2 + 1e-9 * spreads[a];
      for (int side : new int[] {-1, 1}) {
        OptionalDouble pile = column.pile(side);
        if (pile.isPresent() && a >= frame.cycles()) {
          limits.add(new Limit(a, side, frame.coordinate(a, pile.getAsDouble()) - side * slack));
        }
      }
    }
    return new Axes(spreads, steps, limits);
  }

  /**
   * What these axes of the frame say of a subspace's. A step is the most that one column's makes.
   */
  Axes in(Subspace subspace, Features features) {
    double[] largest = new double[subspace.dimension()];
    for (int a = 0; a < steps.length; a++) {
      double step = (features.length() > 0 ? NORMALISED : 1) * steps[a] * features.slope(a, 0);
      for (int k = 0; k < largest.length; k++) {
        largest[k] = Math.max(largest[k], step * Math.abs(subspace.loadings()[a][k]));
      }
    }
    double[] deviations = Arrays.stream(subspace.variances()).map(Math::sqrt).toArray();
    return new Axes(deviations, largest, List.of());
  }

  /** What these measured axes of a view say of its searched ones, given those of the categories. */
  Axes searched(View view, Axes categories) {
    int cycles = view.frame().cycles();
    double[] warpedSpreads = new double[spreads.length];
    double[] warpedSteps = new double[spreads.length];
    for (int a = 0; a < spreads.length; a++) {
      Warp warp = view.warp(a);
      warpedSpreads[a] = warp.isLog() ? 1 : spreads[a];
      warpedSteps[a] = steps[a] * warp.slope(0);
    }
    return new Axes(
        join(warpedSpreads, Arrays.copyOf(spreads, cycles), categories.spreads),
        join(warpedSteps, Arrays.copyOf(steps, cycles), categories.steps),
        limits.stream()
            .map(l -> new Limit(l.axis(), l.side(), view.warp(l.axis()).apply(l.edge())))
            .toList());
  }

  static double[] join(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }
}
