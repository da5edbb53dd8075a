package org.gerve.internal.geo;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.gerve.internal.table.Geocodes;

/**
 * The azimuthal equidistant projection of the WGS 84 ellipsoid about a point: metres east and north
 * of it. It is defined on the whole Earth, so the poles and the date line need no special case.
 * Ellipses are measured in it, and a model of format 1 has it for its chart.
 */
public record Projection(double longitude, double latitude) implements Chart {
  /** Within this many metres of the centre, no length is stretched by more than 1.7%. */
  private static final double REACH = 2_000_000;

  /** Metres east and north; NaN for both if either coordinate is missing. */
  public double[] forward(double lon, double lat) {
    GeodesicData line =
        Geodesic.WGS84.Inverse(
            latitude, longitude, lat, lon, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
    double azimuth = Math.toRadians(line.azi1);
    return new double[] {line.s12 * Math.sin(azimuth), line.s12 * Math.cos(azimuth)};
  }

  /** Longitude and latitude. */
  public double[] reverse(double east, double north) {
    double azimuth = Math.toDegrees(Math.atan2(east, north));
    GeodesicData line =
        Geodesic.WGS84.Direct(latitude, longitude, azimuth, Math.hypot(east, north));
    return new double[] {line.lon2, line.lat2};
  }

  @Override
  public Geocodes geocodes() {
    return Geocodes.PLAIN;
  }

  @Override
  public double[] toPlane(double[] row) {
    return forward(row[0], row[1]);
  }

  @Override
  public double[] toRow(double east, double north) {
    return reverse(east, north);
  }

  @Override
  public double reach() {
    return REACH;
  }
}
