package org.gerve.internal.report.page;

import java.util.Arrays;
import java.util.List;

/**
 * Which colour each cluster has. The style sheet holds ten that stay apart under the common kinds
 * of colour blindness. Further clusters reuse the colour whose nearest wearer is farthest away, and
 * every mode also carries its number.
 */
final class Palette {
  private static final int COLOURS = 10;

  private final int[] colours;

  Palette(Scene scene) {
    List<double[]> modes = scene.modes;
    double width = scene.extent(0).length();
    double height = scene.extent(1).length();
    colours = new int[modes.size()];
    for (int c = 0; c < colours.length; c++) {
      double[] nearest = new double[COLOURS];
      Arrays.fill(nearest, Double.POSITIVE_INFINITY);
      for (int other = 0; other < c; other++) {
        double gap =
            Math.hypot(
                (modes.get(c)[0] - modes.get(other)[0]) / width,
                (modes.get(c)[1] - modes.get(other)[1]) / height);
        nearest[colours[other]] = Math.min(nearest[colours[other]], gap);
      }
      for (int colour = 1; colour < COLOURS; colour++) {
        colours[c] = nearest[colour] > nearest[colours[c]] ? colour : colours[c];
      }
    }
  }

  /** The style class of a cluster, or of the unclustered rows. */
  String of(int cluster) {
    return cluster < 0 ? "none" : "c" + colours[cluster];
  }

  /** A cluster's number on its colour, for use in text and tables. */
  void badge(Markup html, int cluster) {
    html.leaf("span", Integer.toString(cluster), "class", "badge " + of(cluster));
  }
}
