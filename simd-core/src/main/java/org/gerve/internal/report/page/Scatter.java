package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gerve.internal.report.Excesses;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.page.Plot.Axis;
import org.gerve.internal.report.page.Plot.Size;
import org.gerve.internal.report.page.Scene.Dot;

/** A window on a scene, and the layers that can be drawn in it. */
final class Scatter {
  /** Dots of one path do not darken each other, so density shows only across several. */
  private static final int LAYERS = 8;

  /** An ellipse that reaches fewer pixels than this would hide under a larger mode marker. */
  private static final double SMALL = 12;

  final Plot plot;
  final Span[] window;
  private final Scene scene;
  private final Palette palette;
  private double radiusPixels;

  /** What the picture is for, what it says to a screen reader, and whether it has axis titles. */
  record Role(String kind, String description, boolean titled) {}

  /** The dots that one path draws. */
  private record Stroke(int layer, int cluster, int leaf) {
    static final Comparator<Stroke> ORDER =
        Comparator.comparingInt(Stroke::layer)
            .thenComparingInt(Stroke::cluster)
            .thenComparingInt(Stroke::leaf);
  }

  Scatter(Markup html, Scene scene, Palette palette, Role role, Size size, Span[] wanted) {
    this.scene = scene;
    this.palette = palette;
    window = scene.keepsProportions() ? trueToScale(wanted, size) : wanted;
    Axis x = axis(0, role.titled() ? size.width() / 80 : 3, role.titled());
    Axis y = axis(1, role.titled() ? size.height() / 55 : 4, role.titled());
    plot = new Plot(html, role.kind(), role.description(), size, x, y, !scene.facts.geo);
    if (scene.layout instanceof Layout.World world) {
      Graticule.lines(plot, world.map());
    } else if (role.titled() && isWideMap() && scene.layout instanceof Layout.Ground ground) {
      Graticule.lines(plot, ground.globe(), window);
    }
  }

  /** Whether this is a map of a country or more. */
  boolean isWideMap() {
    return scene.facts.geo && window[0].length() > Scene.REGION;
  }

  /** Shades the density, if the scene has one. */
  void shade() {
    if (scene.shading != null) {
      scene.shading.draw(plot, window, scene.layout);
    }
  }

  /** The window on all of a scene. */
  static Span[] whole(Scene scene) {
    return new Span[] {scene.extent(0), scene.extent(1)};
  }

  private static Span[] trueToScale(Span[] wanted, Size size) {
    double perPixel =
        Math.max(wanted[0].length() / size.width(), wanted[1].length() / size.height());
    return new Span[] {
      Span.around(wanted[0].center(), perPixel * size.width() / 2),
      Span.around(wanted[1].center(), perPixel * size.height() / 2)
    };
  }

  private Axis axis(int axis, int ticks, boolean titled) {
    String title = titled ? scene.layout.title(axis) : "";
    if (scene.layout instanceof Layout.World) {
      return new Axis(Graticule.edge(window, axis), "");
    } else if (scene.layout instanceof Layout.Ground ground) {
      return new Axis(
          titled
              ? Graticule.edge(ground.globe(), window, axis, ticks)
              : AxisScale.linear(window[axis], List.of()),
          title);
    }
    return new Axis(scene.layout.scale(axis, window[axis], ticks), title);
  }

  /** Draws up to so many of the rows in the window, and returns how many it drew. */
  int rows(int most) {
    List<Dot> dots =
        scene.dots.stream().filter(dot -> plot.shows(dot.place())).limit(most).toList();
    double crowding = (double) dots.size() / (plot.width * plot.height);
    double diameter = Math.max(2.4, Math.min(plot.width < 300 ? 5 : 7, 0.38 / Math.sqrt(crowding)));
    plot.svg.open("g", "class", "rows", "stroke-width", diameter);
    Map<Stroke, StringBuilder> paths = new TreeMap<>(Stroke.ORDER);
    for (int i = 0; i < dots.size(); i++) {
      Dot dot = dots.get(i);
      // The unclustered rows go beneath all others; the clusters take turns on top.
      int layer = i % LAYERS + (dot.cluster() < 0 ? 0 : LAYERS);
      paths
          .computeIfAbsent(new Stroke(layer, dot.cluster(), dot.leaf()), key -> new StringBuilder())
          .append('M')
          .append(plot.position(dot.place()))
          .append("h0");
    }
    paths.forEach(
        (key, path) ->
            plot.svg.empty("path", "class", palette.of(key.cluster, key.leaf), "d", path));
    plot.svg.close();
    return dots.size();
  }

  /** The dotted circle within which a hotspot's rows are counted. */
  void radius(int cluster) {
    if (scene.isTrueToScale() && scene.facts.model.radius().isPresent()) {
      radiusPixels = plot.width * scene.facts.model.radius().getAsDouble() / window[0].length();
      plot.circle("radius", scene.modes.get(cluster), radiusPixels);
    }
  }

  /** Draws the modes in the window with their ellipses. */
  void modes() {
    for (int c : visible()) {
      boolean flagged = !Facts.flag(scene.facts.modes.get(c)).isEmpty();
      plot.svg.open("g", "class", "mode " + palette.of(c) + (flagged ? " flagged" : ""));
      plot.svg.leaf("title", scene.facts.headline(c));
      plot.curve("ellipse", scene.outlines.get(c), true);
      boolean small = pixelReach(c) > 3 && pixelReach(c) < SMALL;
      plot.circle(small ? "peak small" : "peak", scene.modes.get(c), small ? 1.4 : 3.6);
      plot.svg.close();
    }
  }

  /** Numbers the modes of some clusters; those outside the window, at its edge. */
  void badges(List<Integer> clusters) {
    Badges badges = new Badges(plot, palette);
    for (int c : visible()) {
      badges.avoid(plot.x(scene.modes.get(c)[0]), plot.y(scene.modes.get(c)[1]), clearance(c));
    }
    for (int c : clusters) {
      String kind = Excesses.isSignificant(scene.facts.modes.get(c)) ? " significant" : "";
      double[] at = scene.modes.get(c);
      badges.add(c, palette.of(c) + kind, plot.x(at[0]), plot.y(at[1]), clearance(c));
    }
  }

  /** The modes and numbers of the reported level, and the numbers of each other level. */
  void marks(List<Integer> numbered) {
    plot.svg.open("g", "class", "reported");
    modes();
    badges(numbered);
    plot.svg.close();
    Badges.ofOtherLevels(plot, palette, scene, at -> plot.y(at[1]));
  }

  private double clearance(int cluster) {
    return Math.max(4, Math.min(Math.max(pixelReach(cluster), radiusPixels - 5), 28));
  }

  /** The clusters whose modes are in the window. */
  List<Integer> visible() {
    List<Integer> visible = new ArrayList<>();
    for (int c = 0; c < scene.modes.size(); c++) {
      if (plot.shows(scene.modes.get(c))) {
        visible.add(c);
      }
    }
    return visible;
  }

  /** How many pixels a mode's ellipse reaches from it. */
  double pixelReach(int cluster) {
    return Math.max(
        plot.width * scene.reach(cluster, 0) / window[0].length(),
        plot.height * scene.reach(cluster, 1) / window[1].length());
  }

  void finish() {
    if (scene.layout instanceof Layout.Ground) {
      Graticule.scaleBar(plot, window[0]);
    }
    plot.finish();
  }
}
