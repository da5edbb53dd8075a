package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.report.DateLine;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.AxisScale.Tick;

/** What makes a plot in metres a map: degrees along its edges, and a scale bar. */
final class Graticule {
  private static final int WORLD_STEP = 30;
  private static final int VERTICES = 90;

  private Graticule() {}

  /** Ticks at round longitudes along the bottom edge (axis 0), or latitudes up the left edge. */
  static AxisScale edge(Globe globe, Span[] window, int axis, int count) {
    Span span = window[axis];
    double[] middle = globe.toRow(window[0].center(), window[1].center());
    double toPole = Math.toRadians(90 - Math.abs(middle[1])) * 6.36e6;
    if (toPole < Math.hypot(window[0].length(), window[1].length()) / 2) {
      // So near a pole, degrees do not grow steadily along an edge.
      return AxisScale.linear(span, List.of());
    }
    DoubleUnaryOperator degrees =
        metres -> {
          double east = axis == 0 ? metres : window[0].low();
          double north = axis == 0 ? window[1].low() : metres;
          return DateLine.near(globe.toRow(east, north)[axis], middle[axis]);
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

  /** Latitudes up the left edge of a map of the world. Its longitudes stand along the equator. */
  static AxisScale edge(Span[] window, int axis) {
    List<Tick> ticks = new ArrayList<>();
    for (int latitude = -60; axis == 1 && latitude <= 60; latitude += WORLD_STEP) {
      ticks.add(new Tick(EqualEarth.at(0, latitude)[1], latitude + "°"));
    }
    return AxisScale.linear(window[axis], ticks);
  }

  /** The meridians and parallels of the world. */
  static void lines(Plot plot, EqualEarth map) {
    for (int east = -180; east <= 180; east += WORLD_STEP) {
      int x = east;
      plot.curve(
          Math.abs(east) == 180 ? "rim" : "net", line(-90, 90, y -> EqualEarth.at(x, y)), false);
    }
    for (int latitude = -90; latitude <= 90; latitude += WORLD_STEP) {
      List<double[]> ends = List.of(EqualEarth.at(-180, latitude), EqualEarth.at(180, latitude));
      plot.curve(Math.abs(latitude) == 90 ? "rim" : "net", ends, false);
    }
    for (int east = -120; east <= 120; east += 2 * WORLD_STEP) {
      String label = Math.round(Math.IEEEremainder(map.meridian() + east, 360)) + "°";
      plot.svg.leaf("text", label, "x", plot.x(EqualEarth.at(east, 0)[0]), "y", plot.y(0) + 14);
    }
  }

  /** The meridians and parallels of a part of the Earth so wide that they curve. */
  static void lines(Plot plot, Globe globe, Span[] window) {
    double degrees = Math.toDegrees(window[0].length() / Globe.RADIUS);
    double step = Math.min(WORLD_STEP, AxisScale.roundStep(degrees / 10));
    double south = Math.max(-90, globe.latitude() - Math.min(80, 2 * degrees));
    double north = Math.min(90, globe.latitude() + Math.min(80, 2 * degrees));
    double half = Math.min(180, 2 * degrees / Math.cos(Math.toRadians(globe.latitude())));
    double west = globe.longitude() - half;
    for (int i = 0; i * step < 2 * half; i++) {
      double x = step * (Math.ceil(west / step) + i);
      plot.curve("net", line(south, north, y -> globe.toPlane(x, y)), false);
    }
    for (int i = 0; i * step < north - south; i++) {
      double y = step * (Math.ceil(south / step) + i);
      plot.curve("net", line(west, west + 2 * half, x -> globe.toPlane(x, y)), false);
    }
  }

  private static List<double[]> line(double from, double to, DoubleFunction<double[]> place) {
    return IntStream.rangeClosed(0, VERTICES)
        .mapToObj(i -> place.apply(from + (to - from) * i / VERTICES))
        .toList();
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
