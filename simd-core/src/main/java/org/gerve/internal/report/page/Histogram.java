package org.gerve.internal.report.page;

import java.util.Arrays;
import java.util.List;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.page.Plot.Axis;
import org.gerve.internal.report.page.Plot.Size;
import org.gerve.internal.report.page.PlotSpace.Coordinate;
import org.gerve.internal.report.page.Scene.Dot;
import org.gerve.result.Mode;
import org.gerve.result.Uncertainty.Interval;

/**
 * Data with one varying coordinate: bars stacked by cluster, with the modes and their intervals.
 */
final class Histogram {
  private static final Size SIZE = new Size(DataFigures.WIDE.width(), 380);

  /** The modes' markers stand this far below the top, above the tallest bar. */
  private static final double MARKERS = 46;

  private Histogram() {}

  static void draw(Markup html, Palette palette, Scene scene) {
    Span span = scene.extent(0);
    double wanted = Math.max(12, Math.min(150, 3 * Math.sqrt(scene.dots.size())));
    // Round edges give rounded values the same number of possible values in every bar.
    double step = AxisScale.roundStep(span.length() / wanted);
    double start = step * Math.floor(span.low() / step);
    int bins = (int) Math.min(2 * wanted, (span.high() - start) / step) + 1;
    double[][] weights = new double[bins][scene.modes.size() + 1];
    int drawn = 0;
    for (Dot dot : scene.dots) {
      if (span.holds(dot.x())) {
        int bin = (int) Math.min(bins - 1, (dot.x() - start) / step + 1e-9);
        weights[bin][dot.cluster() + 1] += dot.weight();
        drawn++;
      }
    }
    double tallest =
        Arrays.stream(weights).mapToDouble(bar -> Arrays.stream(bar).sum()).max().orElse(0);
    html.open("figure");
    Plot plot =
        new Plot(
            html,
            "data histogram",
            "Histogram of the rows, coloured by "
                + scene.facts.noun()
                + ", with the modes numbered",
            SIZE,
            new Axis(scene.layout.scale(0, span, 10), scene.layout.title(0)),
            new Axis(AxisScale.linear(new Span(0, tallest > 0 ? 1.22 * tallest : 1), 6), "rows"),
            true);
    for (int bin = 0; bin < bins; bin++) {
      bar(plot, palette, new Span(start + bin * step, start + (bin + 1) * step), weights[bin]);
    }
    modes(plot, palette, scene);
    plot.finish();
    String bands =
        scene.facts.bootstrapped && !scene.space.searched()
            ? ", and the band around it the mode's " + scene.facts.level() + " confidence interval."
            : ".";
    html.leaf(
            "figcaption",
            "Each line marks a " + scene.marker() + bands + scene.omissions(drawn, plot))
        .close();
  }

  private static void bar(Plot plot, Palette palette, Span bin, double[] weights) {
    double left = plot.x(bin.low());
    double width = Math.max(1, plot.x(bin.high()) - left - 1);
    double base = plot.height;
    for (int group = 0; group < weights.length; group++) {
      if (weights[group] > 0) {
        // A small cluster still gets a pixel.
        double height = Math.max(1, plot.height - plot.y(weights[group]));
        base -= height;
        plot.svg.empty(
            "rect",
            "class",
            "bar " + palette.of(group - 1),
            "x",
            left,
            "y",
            base,
            "width",
            width,
            "height",
            height);
      }
    }
  }

  private static void modes(Plot plot, Palette palette, Scene scene) {
    Coordinate along = ((Layout.AxisPair) scene.layout).along(0);
    Badges badges = new Badges(plot, palette);
    for (Mode mode : scene.facts.modes) {
      double x = plot.x(scene.modes.get(mode.cluster())[0]);
      plot.svg.open("g", "class", "mode " + palette.of(mode.cluster()));
      plot.svg.leaf("title", scene.facts.headline(mode.cluster()));
      List<Interval> intervals = Facts.intervals(mode);
      if (!intervals.isEmpty() && !scene.space.searched()) {
        Interval interval = intervals.get(along.column());
        double center = scene.facts.values.location(mode, along.column());
        double left = plot.x(along.ruler().placeAround(center, interval.lower()));
        double width = plot.x(along.ruler().placeAround(center, interval.upper())) - left;
        plot.svg.empty(
            "rect",
            "class",
            "band",
            "x",
            left,
            "y",
            MARKERS,
            "width",
            width,
            "height",
            plot.height);
      }
      plot.line("stem", x, MARKERS, x, plot.height);
      plot.svg.empty("circle", "class", "peak", "cx", x, "cy", MARKERS, "r", 3.6).close();
      badges.avoid(x, MARKERS, 4);
    }
    for (Mode mode : scene.facts.modes) {
      badges.add(mode.cluster(), plot.x(scene.modes.get(mode.cluster())[0]), MARKERS, 4);
    }
  }
}
