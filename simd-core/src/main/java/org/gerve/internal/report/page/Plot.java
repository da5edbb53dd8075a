package org.gerve.internal.report.page;

import java.util.List;
import org.gerve.internal.report.page.AxisScale.Tick;

/** One SVG picture with two axes. Marks are placed in pixels of the area between the axes. */
final class Plot {
  private static final double DIGIT_WIDTH = 7.2;

  /** The pixels between the axes. */
  record Size(int width, int height) {}

  /** One side; with no title and no ticks it takes no room. */
  record Axis(AxisScale scale, String title) {}

  final Markup svg;
  final int width;
  final int height;
  private final AxisScale across;
  private final AxisScale up;

  /** Draws the axes, and opens the area between them, outside which marks are cut off. */
  Plot(Markup svg, String kind, String description, Size size, Axis x, Axis y, boolean grid) {
    this.svg = svg;
    width = size.width();
    height = size.height();
    across = x.scale();
    up = y.scale();
    int digits = up.ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    double left =
        (y.title().isEmpty() ? 1 : 22) + (digits == 0 ? 0 : 9 + DIGIT_WIDTH * Math.max(5, digits));
    double bottom = (x.title().isEmpty() ? 1 : 22) + (across.ticks.isEmpty() ? 0 : 22);
    double margin = digits == 0 ? 1 : 8;
    String box =
        String.join(
            " ",
            Markup.pixels(-left),
            Markup.pixels(-margin),
            Markup.pixels(left + width + margin),
            Markup.pixels(margin + height + bottom));
    svg.open(
        "svg", "class", "plot " + kind, "viewBox", box, "role", "img", "aria-label", description);
    svg.empty("rect", "class", "frame", "width", width, "height", height);
    ticks(grid);
    if (!x.title().isEmpty()) {
      svg.leaf("text", x.title(), "class", "title", "x", width / 2.0, "y", height + bottom - 6);
    }
    if (!y.title().isEmpty()) {
      svg.leaf(
          "text",
          y.title(),
          "class",
          "title",
          "transform",
          "rotate(-90)",
          "x",
          -height / 2.0,
          "y",
          14 - left);
    }
    svg.open("svg", "width", width, "height", height);
  }

  private void ticks(boolean grid) {
    for (Tick tick : across.ticks) {
      double at = x(tick.value());
      line(grid ? "grid" : "tick", at, grid ? 0 : height, at, height + 4);
      double overhang = at + DIGIT_WIDTH * tick.label().length() / 2 - width - 8;
      svg.leaf(
          "text", tick.label(), "class", "x", "x", at - Math.max(0, overhang), "y", height + 17);
    }
    for (Tick tick : up.ticks) {
      double at = y(tick.value());
      line(grid ? "grid" : "tick", -4, at, grid ? width : 0, at);
      svg.leaf("text", tick.label(), "class", "y", "x", -7, "y", at + 4);
    }
  }

  double x(double value) {
    return width * across.share(value);
  }

  double y(double value) {
    return height * (1 - up.share(value));
  }

  boolean shows(double[] point) {
    return spans(point, false);
  }

  /** Whether a point lies between the axes' ends, or only between those of the first. */
  boolean spans(double[] point, boolean firstOnly) {
    double x = across.share(point[0]);
    double y = firstOnly ? 0 : up.share(point[1]);
    return x >= 0 && x <= 1 && y >= 0 && y <= 1;
  }

  void line(String kind, double x1, double y1, double x2, double y2) {
    svg.empty("line", "class", kind, "x1", x1, "y1", y1, "x2", x2, "y2", y2);
  }

  void circle(String kind, double[] point, double radius) {
    svg.empty("circle", "class", kind, "cx", x(point[0]), "cy", y(point[1]), "r", radius);
  }

  /** A line through the points that are finite, without those that repeat a pixel. */
  void curve(String kind, List<double[]> points, boolean closed) {
    StringBuilder path = new StringBuilder();
    String last = "";
    for (double[] point : points) {
      String here = position(point);
      if (Double.isFinite(point[0]) && Double.isFinite(point[1]) && !here.equals(last)) {
        path.append(path.isEmpty() ? 'M' : 'L').append(here);
        last = here;
      }
    }
    if (!path.isEmpty()) {
      svg.empty("path", "class", kind, "d", path.append(closed ? "Z" : ""));
    }
  }

  /** A point as path data. */
  String position(double[] point) {
    return Markup.pixels(x(point[0])) + " " + Markup.pixels(y(point[1]));
  }

  void finish() {
    svg.close().close();
  }
}
