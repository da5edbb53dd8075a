package org.gerve.internal.report.page;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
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
  private static final int HEIGHT = 380;

  /** The modes' markers stand this far below the top, above the tallest bar. */
  private static final double MARKERS = 46;

  /** The rows that are stacked together, since no level tells them apart. */
  private record Slab(int cluster, int leaf) {
    static final Comparator<Slab> ORDER =
        Comparator.comparingInt(Slab::cluster).thenComparingInt(Slab::leaf);

    static Slab of(Dot dot) {
      return new Slab(dot.cluster(), dot.leaf());
    }
  }

  private Histogram() {}

  static void draw(Markup html, Palette palette, Scene scene) {
    Span span = scene.extent(0);
    double wanted = Math.max(12, Math.min(150, 3 * Math.sqrt(scene.dots.size())));
    // Round edges give rounded values the same number of possible values in every bar.
    double step = AxisScale.roundStep(span.length() / wanted);
    double start = step * Math.floor(span.low() / step);
    int bins = (int) Math.min(2 * wanted, (span.high() - start) / step) + 1;
    List<Slab> slabs = scene.dots.stream().map(Slab::of).distinct().sorted(Slab.ORDER).toList();
    double[][] weights = new double[bins][slabs.size()];
    int drawn = 0;
    for (Dot dot : scene.dots) {
      if (span.holds(dot.x())) {
        int bin = (int) Math.min(bins - 1, (dot.x() - start) / step + 1e-9);
        weights[bin][Collections.binarySearch(slabs, Slab.of(dot), Slab.ORDER)] += dot.weight();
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
            new Size(
                (scene.rungs == null ? DataFigures.WIDE : DataFigures.BESIDE_TREE).width(), HEIGHT),
            new Axis(scene.layout.scale(0, span, 10), scene.layout.title(0)),
            new Axis(AxisScale.linear(new Span(0, tallest > 0 ? 1.22 * tallest : 1), 6), "rows"),
            true);
    List<String> colours = slabs.stream().map(slab -> palette.of(slab.cluster, slab.leaf)).toList();
    for (int bin = 0; bin < bins; bin++) {
      bar(plot, colours, new Span(start + bin * step, start + (bin + 1) * step), weights[bin]);
    }
    plot.svg.open("g", "class", "reported");
    modes(plot, palette, scene);
    plot.svg.close();
    Badges.ofOtherLevels(plot, palette, scene, at -> MARKERS / 2);
    plot.finish();
    String bands =
        scene.facts.bootstrapped
            ? ", and the band around it its " + scene.facts.level() + " confidence interval."
            : ".";
    html.leaf(
            "figcaption",
            "Each line marks a " + scene.marker() + bands + scene.omissions(drawn, plot))
        .close();
  }

  private static void bar(Plot plot, List<String> colours, Span bin, double[] weights) {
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
            "bar " + colours.get(group),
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

  /** A mode's confidence interval along the axis; empty if it has none. */
  private static Span band(Scene scene, Mode mode, Coordinate along) {
    if (scene.space.searched()) {
      return Span.of(
          scene.outlines.get(mode.cluster()).stream().mapToDouble(at -> at[0]).toArray());
    } else if (Facts.intervals(mode).isEmpty()) {
      return Span.EMPTY;
    }
    Interval interval = Facts.intervals(mode).get(along.column());
    double center = scene.facts.values.location(mode, along.column());
    return new Span(
        along.ruler().placeAround(center, interval.lower()),
        along.ruler().placeAround(center, interval.upper()));
  }

  private static void modes(Plot plot, Palette palette, Scene scene) {
    Coordinate along = ((Layout.AxisPair) scene.layout).along(0);
    Badges badges = new Badges(plot, palette);
    for (Mode mode : scene.facts.modes) {
      double x = plot.x(scene.modes.get(mode.cluster())[0]);
      plot.svg.open("g", "class", "mode " + palette.of(mode.cluster()));
      plot.svg.leaf("title", scene.facts.headline(mode.cluster()));
      Span band = band(scene, mode, along);
      if (band.length() >= 0) {
        double left = plot.x(band.low());
        double width = plot.x(band.high()) - left;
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
