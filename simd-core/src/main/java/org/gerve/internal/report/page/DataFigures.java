package org.gerve.internal.report.page;

import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.report.Excesses;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.Plot.Size;
import org.gerve.internal.report.page.Scatter.Role;
import org.gerve.internal.transform.View;

/** The pictures of the data, coloured by cluster. */
final class DataFigures {
  static final Size WIDE = new Size(920, 540);
  static final Size HALF = new Size(420, 360);
  static final Size BESIDE_TREE = new Size(620, 460);
  private static final Size TALL = new Size(920, 760);
  private static final int MOST_DOTS = 20_000;
  private static final int MOST_BADGES = 200;

  /** In the zoomed view, a typical ellipse should reach this many pixels from its mode. */
  private static final double LEGIBLE = 9;

  private static final double MOST_ZOOM = 10;

  private final Markup html;
  private final Palette palette;
  private final Scene scene;
  private final Facts facts;

  DataFigures(Markup html, Palette palette, Scene scene) {
    this.html = html;
    this.palette = palette;
    this.scene = scene;
    facts = scene.facts;
  }

  /** The whole data, and for a map whose ellipses are too small to see, a zoomed view. */
  void main() {
    html.open("figure");
    String what = "Rows coloured by " + facts.noun() + ", with the modes numbered";
    Span[] whole = Scatter.whole(scene);
    Scatter all =
        new Scatter(html, scene, palette, new Role("data", what, true), sizeFor(whole), whole);
    all.shade();
    int drawn = all.rows(MOST_DOTS);
    List<List<Integer>> knots = all.isWideMap() ? Insets.knots(scene, all) : List.of();
    // A knot is numbered by its first mode alone.
    List<Integer> hidden = knots.stream().flatMap(knot -> knot.stream().skip(1)).toList();
    List<Span> zoom = scene.isTrueToScale() && !all.isWideMap() ? zoom(all) : List.of();
    List<Integer> numbered =
        clusters()
            .filter(c -> !holds(zoom, c) && !hidden.contains(c))
            .limit(MOST_BADGES)
            .boxed()
            .toList();
    if (!zoom.isEmpty()) {
      double[] low = {zoom.get(0).low(), zoom.get(1).low()};
      double[] high = {zoom.get(0).high(), zoom.get(1).high()};
      all.plot.curve(
          "inset",
          List.of(low, new double[] {high[0], low[1]}, high, new double[] {low[0], high[1]}),
          true);
    }
    all.marks(numbered);
    all.finish();
    legend(false);
    String inset = zoom.isEmpty() ? "" : " The box is enlarged below.";
    inset +=
        knots.isEmpty() ? "" : " Modes too close together to number have a map of their own below.";
    html.leaf(
            "figcaption",
            explanation(all) + smoothing(all) + inset + scene.omissions(drawn, all.plot))
        .close();
    if (!zoom.isEmpty()) {
      zoomed(zoom, all.window[0].length() / zoom.get(0).length());
    } else if (!knots.isEmpty()) {
      Insets.draw(html, palette, scene, knots);
    }
  }

  /** A further layout of data in many columns. */
  void further(Size size) {
    html.open("figure");
    Role role = new Role("data", "The rows along two further directions", true);
    Scatter layout = new Scatter(html, scene, palette, role, size, Scatter.whole(scene));
    layout.rows(MOST_DOTS / 3);
    layout.marks(clusters().limit(MOST_BADGES).boxed().toList());
    layout.finish();
    html.leaf(
        "figcaption", "Another projection, for modes that lie close together in those before.");
    html.close();
  }

  private void zoomed(List<Span> window, double factor) {
    html.open("figure");
    Role role = new Role("zoom", "The boxed area, enlarged, with its modes numbered", true);
    Scatter zoom = new Scatter(html, scene, palette, role, TALL, window.toArray(Span[]::new));
    zoom.shade();
    zoom.rows(MOST_DOTS);
    List<Integer> inside = zoom.visible();
    inside.forEach(zoom::radius);
    zoom.modes();
    zoom.badges(inside.stream().limit(MOST_BADGES).toList());
    zoom.finish();
    legend(facts.model.radius().isPresent());
    html.leaf(
        "figcaption",
        "The box, enlarged %s times. It holds %s of the %s."
            .formatted(
                Numbers.significant(factor, 2),
                inside.size(),
                Numbers.count(scene.modes.size(), facts.noun())));
    html.close();
  }

  /** A picture that keeps its proportions gets a frame of about its shape. */
  private Size sizeFor(Span[] window) {
    Size room = scene.rungs == null ? WIDE : BESIDE_TREE;
    double height = room.width() * window[1].length() / window[0].length();
    return scene.keepsProportions()
        ? new Size(room.width(), (int) Math.max(360, Math.min(room.height() + 120, height)))
        : room;
  }

  /**
   * The window, small enough to show the ellipses, with the most and highest modes; none if it is
   * not needed.
   */
  private List<Span> zoom(Scatter all) {
    double typical =
        Numbers.median(clusters().mapToDouble(all::pixelReach).filter(r -> r > 0).toArray());
    if (Double.isNaN(typical)) {
      // Without ellipses, the hotspots' radius is the detail to show.
      typical = facts.model.radius().orElse(Double.NaN) * WIDE.width() / all.window[0].length() / 2;
    }
    double factor = Math.min(MOST_ZOOM, LEGIBLE / typical);
    if (!(factor > 1.8) || !facts.hotspots) {
      return List.of();
    }
    double width = all.window[0].length() / factor;
    double height = width * TALL.height() / TALL.width();
    List<double[]> corners = all.visible().stream().limit(60).map(scene.modes::get).toList();
    List<double[]> best = List.of();
    for (double[] left : corners) {
      for (double[] bottom : corners) {
        Span x = new Span(left[0], left[0] + 0.9 * width);
        Span y = new Span(bottom[1], bottom[1] + 0.9 * height);
        List<double[]> held =
            scene.modes.stream().filter(at -> x.holds(at[0]) && y.holds(at[1])).toList();
        best = worth(held) > worth(best) ? held : best;
      }
    }
    return best.size() < 2
        ? List.of()
        : List.of(
            Span.around(middle(best, 0), width / 2), Span.around(middle(best, 1), height / 2));
  }

  private double worth(List<double[]> modes) {
    return modes.stream().mapToDouble(at -> 1 / Math.sqrt(1 + scene.modes.indexOf(at))).sum();
  }

  private static double middle(List<double[]> places, int axis) {
    return Span.of(places.stream().mapToDouble(at -> at[axis]).toArray()).center();
  }

  private boolean holds(List<Span> window, int cluster) {
    double[] at = scene.modes.get(cluster);
    return !window.isEmpty() && window.get(0).holds(at[0]) && window.get(1).holds(at[1]);
  }

  private IntStream clusters() {
    return IntStream.range(0, scene.modes.size());
  }

  private String smoothing(Scatter all) {
    return scene.shading == null
        ? ""
        : " The shading is the density of all the rows, smoothed over %s."
            .formatted(facts.length(scene.shading.smoothing(all.plot, all.window)));
  }

  private String explanation(Scatter all) {
    if (scene.layout instanceof Layout.World) {
      return "The whole world, with equal areas.";
    } else if (all.isWideMap()) {
      return "A map of equal areas. In its middle, north is up and the scale is true.";
    }
    if (scene.layout instanceof Layout.Oblique directions) {
      View view = facts.model.view();
      boolean byColumn = !scene.space.searched() || view.dimension() == view.measured();
      int used =
          byColumn && scene.space.searched() ? facts.varying() : directions.loadings().size();
      return "Each axis is a weighted sum of %s %s, chosen to show %s, and counts standard deviations within a %s. Its title names the heaviest."
          .formatted(
              used,
              byColumn ? "columns" : "coordinates of the search",
              scene.modes.size() > 1 ? "the modes apart" : "the widest spread",
              facts.noun());
    }
    return facts.geo
        ? "North is up, and the scale is the same in both directions."
        : "Each dot is a row, in the colour of its " + facts.noun() + ".";
  }

  private void legend(boolean radius) {
    html.open("ul", "class", "legend reported").leaf("li", scene.marker(), "class", "key-peak");
    if (clusters().anyMatch(c -> !scene.outlines.get(c).isEmpty())) {
      html.leaf(
          "li", "where it lies, with " + facts.level() + " confidence", "class", "key-ellipse");
    }
    if (clusters()
        .anyMatch(
            c -> !scene.outlines.get(c).isEmpty() && !Facts.flag(facts.modes.get(c)).isEmpty())) {
      html.leaf("li", "stability below 0.5", "class", "key-flagged");
    }
    if (radius) {
      html.leaf(
          "li",
          "within " + facts.length(facts.model.radius().orElseThrow()),
          "class",
          "key-radius");
    }
    if (!Excesses.significant(facts).isEmpty()) {
      html.leaf("li", "significant", "class", "key-significant");
    }
    if (scene.shading != null) {
      html.leaf("li", "density, doubling with each shade", "class", "key-shade");
    }
    if (facts.model.run().unclustered() > 0) {
      html.leaf("li", "row in no " + facts.noun(), "class", "key-none");
    }
    html.close();
  }
}
