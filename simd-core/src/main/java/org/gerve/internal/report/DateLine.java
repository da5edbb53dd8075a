package org.gerve.internal.report;

import java.util.ArrayList;
import java.util.List;

/** Cuts an outline at the date line, since no edge of a GeoJSON polygon may cross it. */
public final class DateLine {
  private DateLine() {}

  /**
   * The parts of an outline, with longitudes from -180 to 180.
   *
   * @param outline counter-clockwise, as the parts will be
   * @param latitude of the centre, which tells which pole the outline may enclose
   */
  public static List<List<double[]>> cut(double[][] outline, double latitude) {
    List<double[]> ring = new ArrayList<>();
    double longitude = outline[0][0];
    for (double[] vertex : outline) {
      longitude = near(vertex[0], longitude);
      ring.add(new double[] {longitude, vertex[1]});
    }
    double turn = near(outline[0][0], longitude) - outline[0][0];
    if (Math.abs(turn) > 180) {
      return List.of(cap(ring, Math.copySign(360, turn), Math.copySign(90, latitude)));
    }
    List<List<double[]>> parts = new ArrayList<>();
    for (int shift = -360; shift <= 360; shift += 360) {
      List<double[]> part = onMap(shifted(ring, shift));
      if (part.stream().anyMatch(vertex -> Math.abs(vertex[0]) < 180)) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** An outline around a pole runs right across the map, and is closed along the map's edge. */
  private static List<double[]> cap(List<double[]> ring, double turn, double pole) {
    List<double[]> band = new ArrayList<>();
    for (int lap = -2; lap <= 2; lap++) {
      band.addAll(shifted(ring, lap * turn));
    }
    band.add(new double[] {band.get(band.size() - 1)[0], pole});
    band.add(new double[] {band.get(0)[0], pole});
    return onMap(band);
  }

  /** A longitude, moved by whole turns to lie nearest to another. */
  public static double near(double longitude, double other) {
    return longitude + 360 * Math.rint((other - longitude) / 360);
  }

  private static List<double[]> shifted(List<double[]> ring, double degrees) {
    return ring.stream().map(vertex -> new double[] {vertex[0] + degrees, vertex[1]}).toList();
  }

  private static List<double[]> onMap(List<double[]> ring) {
    return clip(clip(ring, 180), -180);
  }

  /** The part of a ring on Greenwich's side of one edge of the map. */
  private static List<double[]> clip(List<double[]> ring, double edge) {
    List<double[]> kept = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      double[] from = ring.get(i);
      double[] to = ring.get((i + 1) % ring.size());
      if (from[0] / edge <= 1) {
        kept.add(from);
      }
      if ((from[0] - edge) * (to[0] - edge) < 0) {
        double share = (edge - from[0]) / (to[0] - from[0]);
        kept.add(new double[] {edge, from[1] + share * (to[1] - from[1])});
      }
    }
    return kept;
  }
}
