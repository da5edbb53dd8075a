package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Puts each mode's number beside it, clear of the other modes, their ellipses and numbers. */
final class Badges {
  private static final double RADIUS = 10;
  private static final int RINGS = 5;
  private static final int BEARINGS = 12;
  private static final int MOST_AT_OTHER_LEVELS = 60;

  /** The clearance of a badge that marks no mode, and so may cover its place. */
  private static final double ON_THE_SPOT = -RADIUS - 5;

  private record Disc(double x, double y, double radius) {
    double overlap(Disc other) {
      return Math.max(0, radius + other.radius + 2 - Math.hypot(x - other.x, y - other.y));
    }
  }

  private final Plot plot;
  private final Palette palette;
  private final List<Disc> taken = new ArrayList<>();

  Badges(Plot plot, Palette palette) {
    this.plot = plot;
    this.palette = palette;
  }

  /** Keeps the badges off a mark. */
  void avoid(double x, double y, double radius) {
    taken.add(new Disc(x, y, radius));
  }

  /** Numbers the mode at a pixel, whose marks have the given radius. */
  void add(int cluster, double x, double y, double clearance) {
    add(cluster, palette.of(cluster), x, y, clearance);
  }

  /** Numbers the clusters of each other level, which the style sheet shows once it is chosen. */
  static void ofOtherLevels(Plot plot, Palette palette, Scene scene, ToDoubleFunction<double[]> y) {
    Rungs rungs = scene.rungs;
    if (rungs == null) {
      return;
    }
    for (int k : rungs.others()) {
      plot.svg.open("g", "class", "at at-" + k);
      Badges badges = new Badges(plot, palette);
      int[] cut = rungs.tree().cut(k);
      List<double[]> middles = scene.middles(rungs.tree(), k);
      for (int c = 0; c < k && k <= MOST_AT_OTHER_LEVELS; c++) {
        double[] at = middles.get(c);
        if (!Double.isNaN(at[0])) {
          badges.add(c, palette.ofNode(cut[c]), plot.x(at[0]), y.applyAsDouble(at), ON_THE_SPOT);
        }
      }
      plot.svg.close();
    }
  }

  /** The same with the given classes. */
  void add(int cluster, String colour, double x, double y, double clearance) {
    Disc anchor = inside(x, y);
    boolean beyond = x < 0 || x > plot.width || y < 0 || y > plot.height;
    Disc best = anchor;
    double least = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < RINGS * BEARINGS; trial++) {
      int ring = trial / BEARINGS;
      double reach = (beyond ? 0 : clearance + RADIUS + 5) + ring * 1.3 * RADIUS;
      double bearing = -Math.PI / 3 + 2 * Math.PI * trial / BEARINGS;
      Disc disc =
          inside(anchor.x + reach * Math.cos(bearing), anchor.y + reach * Math.sin(bearing));
      double cost = 1.5 * ring + taken.stream().mapToDouble(disc::overlap).sum();
      if (cost < least) {
        least = cost;
        best = disc;
      }
    }
    taken.add(best);
    String kind = clearance == ON_THE_SPOT ? "tag " : "label ";
    plot.svg.open("g", "class", kind + colour + (beyond ? " beyond" : ""));
    double length = Math.hypot(best.x - x, best.y - y);
    if (!beyond && length > RADIUS) {
      double start = 4 / length;
      plot.line("leader", x + start * (best.x - x), y + start * (best.y - y), best.x, best.y);
    }
    plot.svg.empty("circle", "cx", best.x, "cy", best.y, "r", cluster < 100 ? RADIUS : RADIUS + 3);
    plot.svg.leaf("text", Integer.toString(cluster), "x", best.x, "y", best.y + 4).close();
  }

  private Disc inside(double x, double y) {
    double edge = RADIUS + 3;
    return new Disc(
        Math.max(edge, Math.min(plot.width - edge, x)),
        Math.max(edge, Math.min(plot.height - edge, y)),
        RADIUS);
  }
}
