package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.Plot.Axis;
import org.gerve.internal.report.page.Plot.Size;
import org.gerve.internal.report.page.Scatter.Role;
import org.gerve.result.Trace;
import org.gerve.result.Trace.ElbowPoint;
import org.gerve.result.Trace.Step;

/** The course of the fit: the components' paths, objective and temperature, and the elbow. */
final class AnnealingFigures {
  private static final Size CURVE = new Size(420, 190);
  private static final Size PATHS = DataFigures.WIDE;
  private static final int MOST_PATHS = 400;
  private static final int MOST_DOTS = 4000;

  private final Markup html;
  private final Palette palette;
  private final Scene scene;
  private final Trace trace;

  AnnealingFigures(Markup html, Palette palette, Scene scene, Trace trace) {
    this.html = html;
    this.palette = palette;
    this.scene = scene;
    this.trace = trace;
  }

  void draw() {
    if (!trace.steps().isEmpty()) {
      // A trace is in the user's columns, from which the searched place cannot be had back.
      if (trace.components() > 0 && !scene.space.searched()) {
        paths();
      }
      html.open("div", "class", "pair");
      curve(
          "objective",
          Step::objective,
          "The objective includes an entropy term that shrinks with the temperature, so it need not rise steadily.");
      curve(
          "temperature",
          Step::temperature,
          "As the temperature falls, the components narrow and settle on the modes.");
      html.close();
    }
    if (!trace.elbow().isEmpty()) {
      elbow();
    }
  }

  private void paths() {
    html.open("figure");
    Role role = new Role("paths", "The path of each component's mean during the annealing", true);
    if (scene.isLine()) {
      Axis values = new Axis(scene.layout.scale(0, scene.extent(0), 8), scene.layout.title(0));
      Plot plot = new Plot(html, role.kind(), role.description(), PATHS, steps(10), values, true);
      paths(plot);
      plot.finish();
    } else {
      Scatter scatter = new Scatter(html, scene, palette, role, PATHS, window());
      scatter.rows(MOST_DOTS);
      paths(scatter.plot);
      scatter.finish();
    }
    String cut = trace.components() > MOST_PATHS ? " The first " + MOST_PATHS + " are drawn." : "";
    html.leaf(
        "figcaption",
        "The paths of the %s, from the ring at the start to the dot at the end, which has the colour of the %s it ends in.%s"
            .formatted(Numbers.count(trace.components(), "component"), scene.facts.noun(), cut));
    html.close();
  }

  /** Hotspots' components keep to a small part of the data, and move little. */
  private Span[] window() {
    if (!scene.facts.hotspots || scene.layout instanceof Layout.World) {
      return Scatter.whole(scene);
    }
    List<double[]> starts =
        IntStream.range(0, trace.components())
            .mapToObj(k -> scene.place(trace.path(k)[0]))
            .toList();
    return IntStream.of(0, 1)
        .mapToObj(
            axis ->
                Span.ofBulk(starts.stream().mapToDouble(at -> at[axis]).toArray())
                    .union(scene.modes.isEmpty() ? scene.extent(axis) : scene.extent(0, axis))
                    .padded())
        .toArray(Span[]::new);
  }

  private void paths(Plot plot) {
    for (int k = 0; k < Math.min(trace.components(), MOST_PATHS); k++) {
      double[][] means = trace.path(k);
      List<double[]> places = new ArrayList<>();
      double[] end = {};
      for (int s = 0; s < Math.min(means.length, trace.steps().size()); s++) {
        if (Arrays.stream(means[s]).allMatch(Double::isFinite)) {
          end = means[s];
          double[] place = scene.place(end);
          place[0] = scene.isLine() ? trace.steps().get(s).number() : place[0];
          places.add(place);
        }
      }
      if (!places.isEmpty()) {
        plot.svg.open("g", "class", "component " + palette.of(scene.facts.model.predict(end)));
        plot.curve("trail", places, false);
        plot.circle("start", places.get(0), 2.6);
        plot.circle("end", places.get(places.size() - 1), 3.6);
        plot.svg.close();
      }
    }
  }

  private Axis steps(int ticks) {
    double[] numbers = trace.steps().stream().mapToDouble(Step::number).toArray();
    Span span = Span.of(numbers);
    // Long runs are recorded at ever wider intervals.
    return Numbers.median(numbers) < span.high() / 4 && span.high() > 200
        ? axis(AxisScale.logarithmic(span, 1, ticks), "step")
        : axis(AxisScale.counting(span.union(new Span(0, 2)).widened(0.02), ticks), "step");
  }

  private static Axis axis(AxisScale scale, String name) {
    return new Axis(scale, scale.logarithmic ? name + " (log scale)" : name);
  }

  private void curve(String name, ToDoubleFunction<Step> value, String caption) {
    Axis y = axis(AxisScale.fitting(trace.steps().stream().mapToDouble(value).toArray(), 5), name);
    List<double[]> points =
        trace.steps().stream()
            .map(step -> new double[] {step.number(), value.applyAsDouble(step)})
            .filter(point -> Double.isFinite(point[1]))
            .toList();
    html.open("figure");
    Plot plot = new Plot(html, name, "The " + name + " at each step", CURVE, steps(6), y, true);
    plot.curve("series", points, false);
    points.stream()
        .skip(Math.max(0, points.size() - 1))
        .forEach(last -> plot.circle("knot", last, 3));
    plot.finish();
    html.leaf("figcaption", caption).close();
  }

  private void elbow() {
    List<ElbowPoint> elbow = trace.elbow();
    double chosen = scene.facts.model.run().temperature();
    double[] temperatures = elbow.stream().mapToDouble(ElbowPoint::temperature).toArray();
    double least = Arrays.stream(temperatures).filter(t -> t > 0).min().orElse(1);
    int most = elbow.stream().mapToInt(p -> Math.max(p.components(), p.modes())).max().orElse(0);
    html.open("figure");
    Plot plot =
        new Plot(
            html,
            "elbow",
            "Resolved modes against falling temperature",
            new Size(DataFigures.WIDE.width(), 240),
            axis(
                AxisScale.logarithmic(Span.of(temperatures), least, 10).reversed(),
                "temperature, falling"),
            axis(AxisScale.counting(new Span(-0.04 * most, 1.15 * most + 1), 5), "number"),
            true);
    double at = plot.x(chosen);
    plot.line("chosen", at, 0, at, plot.height);
    boolean right = at < plot.width - 160;
    plot.svg.leaf(
        "text",
        "chosen: " + Numbers.significant(chosen, 3),
        "class",
        right ? "note" : "note y",
        "x",
        at + (right ? 6 : -6),
        "y",
        15);
    plot.curve(
        "series second",
        elbow.stream().map(p -> new double[] {p.temperature(), p.components()}).toList(),
        false);
    List<double[]> modes =
        elbow.stream().map(p -> new double[] {p.temperature(), p.modes()}).toList();
    plot.curve("series", modes, false);
    modes.forEach(point -> plot.circle("knot", point, 3));
    plot.finish();
    html.open("ul", "class", "legend");
    html.leaf("li", "modes after merging", "class", "key-series");
    html.leaf("li", "components after pruning", "class", "key-second").close();
    html.leaf(
        "figcaption",
        "The fit stops at the elbow, where further cooling ceases to resolve more modes.");
    html.close();
  }
}
