package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.gerve.internal.report.DateLine;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.AxisScale.Tick;
import org.gerve.internal.view.Projection;

/** What makes a plot in metres a map: degrees along its edges, and a scale bar. */
final class Graticule {
  private Graticule() {}

  /** Ticks at round longitudes along the bottom edge (axis 0), or latitudes up the left edge. */
  static AxisScale edge(Projection projection, Span[] window, int axis, int count) {
    Span span = window[axis];
    double[] middle = projection.reverse(window[0].center(), window[1].center());
    double toPole = Math.toRadians(90 - Math.abs(middle[1])) * 6.36e6;
    if (toPole < Math.hypot(window[0].length(), window[1].length())) {
      // So near a pole, degrees do not grow steadily along an edge.
      return AxisScale.linear(span, List.of());
    }
    DoubleUnaryOperator degrees =
        metres -> {
          double east = axis == 0 ? metres : window[0].low();
          double north = axis == 0 ? window[1].low() : metres;
          return DateLine.near(projection.reverse(east, north)[axis], middle[axis]);
        };
    Span range = new Span(degrees.applyAsDouble(span.low()), degrees.applyAsDouble(span.high()));
    int decimals =
        Math.max(0, Numbers.decimals(1.01 * AxisScale.roundStep(range.length() / count)));
    List<Tick> ticks = new ArrayList<>();
    for (Tick tick : AxisScale.roundTicks(range, count, 0)) {
      String label = Numbers.fixed(Math.IEEEremainder(tick.value(), 360), decimals) + "°";
      ticks.add(new Tick(solve(degrees, tick.value(), span), label));
    }
    return AxisScale.linear(span, ticks);
  }

  private static double solve(DoubleUnaryOperator rising, double target, Span start) {
    Span span = start;
    for (int halving = 0; halving < 20; halving++) {
      double middle = span.center();
      boolean below = rising.applyAsDouble(middle) < target;
      span = below ? new Span(middle, span.high()) : new Span(span.low(), middle);
    }
    return span.center();
  }

  static void scaleBar(Plot plot, Span east) {
    double metres = AxisScale.roundStep(east.length() * (plot.width < 300 ? 0.15 : 0.07));
    double length = plot.width * metres / east.length();
    String label =
        metres >= 1000
            ? Numbers.exact(metres / 1000) + " km"
            : Numbers.significant(metres, 1) + " m";
    plot.svg.open(
        "g", "class", "scale-bar", "transform", "translate(10 " + (plot.height - 10) + ")");
    plot.svg.empty("path", "d", "M0 -4V0H" + Markup.pixels(length) + "V-4");
    plot.svg.leaf("text", label, "x", length / 2, "y", -6).close();
  }
}
