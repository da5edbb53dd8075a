package org.gerve.internal.report.page;

import java.util.List;
import java.util.stream.Collectors;
import org.gerve.internal.anneal.Meeting;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.Scatter.Role;
import org.gerve.internal.table.Names;

/** On a map of a country or more, a local map for each knot of modes that it cannot tell apart. */
final class Insets {
  private static final int MOST = 6;
  private static final int MOST_DOTS = 5000;
  private static final int MOST_BADGES = 50;

  /** Modes within so many pixels of each other form a knot. */
  private static final double CROWDED = 8;

  private Insets() {}

  /** The clusters of each knot that gets a map. */
  static List<List<Integer>> knots(Scene scene, Scatter all) {
    double metres = CROWDED * all.window[0].length() / all.plot.width;
    return Meeting.groups(scene.modes, metres).stream()
        .filter(knot -> knot.size() > 1)
        .limit(MOST)
        .map(knot -> knot.stream().sorted().toList())
        .toList();
  }

  static void draw(Markup html, Palette palette, Scene scene, List<List<Integer>> knots) {
    html.open("div", "class", knots.size() > 1 ? "pair" : "single");
    for (List<Integer> knot : knots) {
      Scene local = scene.around(knot.get(0), Double.POSITIVE_INFINITY);
      String which =
          Numbers.count(knot.size(), scene.facts.noun())
              + " up close: "
              + Names.list(knot.stream().map(String::valueOf).collect(Collectors.toList()));
      html.open("figure");
      Scatter map =
          new Scatter(
              html,
              local,
              palette,
              new Role("zoom", which, true),
              knots.size() > 1 ? DataFigures.HALF : DataFigures.WIDE,
              new Span[] {window(local, knot, 0), window(local, knot, 1)});
      map.shade();
      map.rows(MOST_DOTS);
      map.visible().forEach(map::radius);
      map.marks(map.visible().stream().limit(MOST_BADGES).toList());
      map.finish();
      html.leaf("figcaption", which + ".").close();
    }
    html.close();
  }

  private static Span window(Scene local, List<Integer> knot, int axis) {
    double radius = local.facts.model.radius().orElse(0);
    return knot.stream()
        .map(c -> local.extent(c, axis).union(Span.around(local.modes.get(c)[axis], 3 * radius)))
        .reduce(Span.EMPTY, Span::union)
        .padded();
  }
}
