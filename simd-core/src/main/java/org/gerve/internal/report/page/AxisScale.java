package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.gerve.internal.report.Numbers;

/** How values lie along one side of a plot, and where its ticks are. */
final class AxisScale {
  /** Values that span more than this factor are drawn on a logarithmic scale. */
  private static final double WIDE = 100;

  record Tick(double value, String label) {}

  final List<Tick> ticks;
  final boolean logarithmic;
  private final DoubleUnaryOperator warp;
  private final Span warped;

  private AxisScale(DoubleUnaryOperator warp, Span warped, List<Tick> ticks, boolean logarithmic) {
    this.warp = warp;
    this.warped = warped;
    this.logarithmic = logarithmic;
    this.ticks = ticks.stream().filter(t -> warped.holds(warp.applyAsDouble(t.value()))).toList();
  }

  /** A linear scale with the given ticks. */
  static AxisScale linear(Span span, List<Tick> ticks) {
    return new AxisScale(x -> x, span, ticks, false);
  }

  /** A linear scale with up to about so many ticks; fewer if their labels are long. */
  static AxisScale linear(Span span, int count) {
    List<Tick> ticks = roundTicks(span, count, 0);
    boolean crowded = ticks.stream().anyMatch(tick -> tick.label().length() > 9);
    List<Tick> fewer = crowded ? roundTicks(span, Math.max(2, count / 2), 0) : ticks;
    // One tick alone gives no sense of scale, and five or more steps always hold two.
    return linear(
        span, fewer.size() > 1 ? fewer : ticks.size() > 1 ? ticks : roundTicks(span, 5, 0));
  }

  /** A linear scale whose ticks are whole numbers. */
  static AxisScale counting(Span span, int count) {
    return linear(span, roundTicks(span, count, 1));
  }

  /** A scale for all the values: logarithmic if their sizes span orders of magnitude. */
  static AxisScale fitting(double[] values, int count) {
    double[] sizes =
        Arrays.stream(values).map(Math::abs).filter(x -> x > 0 && Double.isFinite(x)).toArray();
    Arrays.sort(sizes);
    Span span = Span.of(values);
    // A curve that crosses zero has tiny values by chance, so there the median stands for them.
    int small = span.low() < 0 && span.high() > 0 ? sizes.length / 2 : 0;
    return sizes.length > 0 && sizes[sizes.length - 1] > WIDE * sizes[small]
        ? logarithmic(span, sizes[small], count)
        : linear(span.padded(), count);
  }

  /** A logarithmic scale. If the span reaches zero, the scale turns linear below {@code least}. */
  static AxisScale logarithmic(Span span, double least, int count) {
    double knee = Math.pow(10, Math.floor(Math.log10(least)));
    DoubleUnaryOperator warp =
        span.low() > 0
            ? Math::log10
            : x -> Math.copySign(Math.log10(Math.abs(x) + knee / 9) - Math.log10(knee / 9), x);
    Span warped = Span.of(warp.applyAsDouble(span.low()), warp.applyAsDouble(span.high())).padded();
    int stride = Math.max(1, (int) Math.ceil(warped.length() / count));
    int first = (int) Math.round(Math.log10(knee)) + (span.low() > 0 ? 0 : stride - 1);
    double top = Math.log10(Math.max(-span.low(), span.high()));
    List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, "0")));
    for (int power = first; power <= top + 1; power += stride) {
      for (int digit : warped.length() < 2 ? List.of(1, 2, 5) : List.of(1)) {
        double value = digit * Math.pow(10, power);
        String label = Math.abs(power) > 4 ? digit + "e" + power : Numbers.significant(value, 1);
        ticks.add(new Tick(value, label));
        ticks.add(new Tick(-value, "-" + label));
      }
    }
    return new AxisScale(warp, warped, ticks, true);
  }

  /** This scale running the other way. */
  AxisScale reversed() {
    return new AxisScale(
        x -> -warp.applyAsDouble(x), new Span(-warped.high(), -warped.low()), ticks, logarithmic);
  }

  /** 0 at the start of the axis and 1 at its end. */
  double share(double value) {
    return (warp.applyAsDouble(value) - warped.low()) / warped.length();
  }

  /** The smallest of 1, 2 and 5 times a power of ten that is at least this. */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double digit = least / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  static List<Tick> roundTicks(Span span, int count, double leastStep) {
    double step = Math.max(leastStep, roundStep(span.length() / count));
    List<Tick> ticks = new ArrayList<>();
    double first = Math.ceil(span.low() / step);
    for (int i = 0; i <= count && span.holds((first + i) * step); i++) {
      double value = (first + i) * step;
      ticks.add(new Tick(value, Numbers.fixed(value, Numbers.decimals(1.01 * step))));
    }
    return ticks;
  }
}
