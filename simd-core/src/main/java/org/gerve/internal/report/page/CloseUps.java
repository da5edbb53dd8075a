package org.gerve.internal.report.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.report.Excesses;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.Plot.Size;
import org.gerve.internal.report.page.Scatter.Role;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;

/** A small picture of each mode, near enough to show an ellipse that is a speck on the whole. */
final class CloseUps {
  private static final int MOST = 60;
  private static final int MOST_DOTS = 500;
  private static final Size MAP = new Size(190, 190);
  private static final Size CHART = new Size(190, 160);

  /** The window reaches this many times as far as the ellipse. */
  private static final double ROOM = 2;

  /** A map of its own takes the rows within so many times a mode's radius and ellipse. */
  private static final double SURROUNDINGS = 10;

  private final Map<Integer, Scene> own = new HashMap<>();
  private final Markup html;
  private final Palette palette;
  private final Scene scene;
  private final Facts facts;
  private final Span[] whole;

  CloseUps(Markup html, Palette palette, Scene scene) {
    this.html = html;
    this.palette = palette;
    this.scene = scene;
    facts = scene.facts;
    whole = Scatter.whole(scene);
  }

  static boolean areWorthwhile(Scene scene) {
    boolean ellipses = scene.outlines.stream().anyMatch(outline -> !outline.isEmpty());
    return !scene.isLine() && (ellipses || (scene.facts.hotspots && scene.isTrueToScale()));
  }

  void draw() {
    String lead =
        facts.bootstrapped
            ? "An ellipse shows where the peak itself lies, with %s confidence, not how far its rows spread. "
                .formatted(facts.level())
            : "";
    String scales =
        scene.isTrueToScale()
            ? ""
            : "Each picture has its own scale, along the axes of the main picture. ";
    String counted =
        facts.model.radius().isPresent() && scene.isTrueToScale()
            ? "Rows inside the dotted circle count towards the hotspot. "
            : "";
    String cut = facts.modes.size() > MOST ? "These are the first " + MOST + " modes." : "";
    html.leaf("p", (lead + scales + counted + cut).strip());
    html.open("div", "class", facts.geo ? "close-ups maps" : "close-ups");
    // One scale for the hotspots lets the eye compare them.
    double typical =
        Numbers.median(
            IntStream.range(0, Math.min(MOST, facts.modes.size()))
                .mapToDouble(this::reach)
                .toArray());
    double common =
        facts.hotspots ? Math.max(1.2 * facts.model.radius().orElse(0), ROOM * typical) : 0;
    facts.modes.stream().limit(MOST).forEach(mode -> draw(mode, common));
    html.close();
  }

  private void draw(Mode mode, double common) {
    int c = mode.cluster();
    html.open("figure", "id", "mode-" + c);
    Role role = new Role("close-up", "Close-up of " + facts.headline(c), false);
    Scatter scatter =
        new Scatter(html, scene(c), palette, role, facts.geo ? MAP : CHART, window(c, common));
    scatter.shade();
    scatter.rows(MOST_DOTS);
    scatter.radius(c);
    scatter.modes();
    scatter.badges(scatter.visible().stream().filter(other -> other != c).limit(8).toList());
    scatter.finish();
    html.open("figcaption");
    palette.badge(html, c);
    html.leaf(
        "b",
        facts.bootstrapped
            ? " stability " + Facts.stability(mode) + " " + Facts.flag(mode)
            : " count " + Numbers.size(mode.count()));
    if (mode.excess().isPresent()) {
      String verdict = Excesses.isSignificant(mode) ? "significant" : "not significant";
      html.leaf("small", Excesses.ratio(mode).replace('x', '×') + ", " + verdict);
    }
    Ellipsoid ellipse = facts.ellipse(mode);
    if (!Facts.hasRegion(mode) && facts.bootstrapped) {
      html.leaf("small", facts.whyBare(mode));
    } else if (ellipse != null && facts.hasEllipses()) {
      html.leaf("small", "semi-axes " + facts.semiAxes(ellipse));
    }
    html.close().close();
  }

  /** The scene in which a mode is drawn. */
  private Scene scene(int cluster) {
    return scene.distorts(cluster) ? own.computeIfAbsent(cluster, this::local) : scene;
  }

  private Scene local(int cluster) {
    Ellipsoid region = Facts.region(facts.modes.get(cluster));
    double spread =
        Math.toRadians(facts.place(facts.modes.get(cluster).spread())[1]) * Globe.RADIUS;
    double size = facts.model.radius().orElse(spread) + (region == null ? 0 : region.semiAxes()[0]);
    return scene.around(cluster, SURROUNDINGS * size);
  }

  private double reach(int cluster) {
    return Math.max(scene(cluster).reach(cluster, 0), scene(cluster).reach(cluster, 1));
  }

  private Span[] window(int cluster, double common) {
    double[] at = scene(cluster).modes.get(cluster);
    if (scene.isTrueToScale() && common > 0) {
      double reach = Math.max(common, 1.15 * reach(cluster));
      return new Span[] {Span.around(at[0], reach), Span.around(at[1], reach)};
    }
    // Both axes are enlarged alike, so that the ellipse keeps the shape it has on the whole.
    double share =
        Math.max(
            scene.reach(cluster, 0) / whole[0].length(),
            scene.reach(cluster, 1) / whole[1].length());
    List<Span> window =
        IntStream.of(0, 1)
            .mapToObj(
                axis ->
                    share > 1e-9
                        ? Span.around(
                            at[axis],
                            ROOM * (facts.geo ? reach(cluster) : share * whole[axis].length()))
                        : scene(cluster).extent(cluster, axis))
            .map(Span::padded)
            .toList();
    return window.toArray(Span[]::new);
  }
}
