package org.gerve.internal.points;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/**
 * The azimuthal equidistant projection of the WGS 84 ellipsoid about a point: metres east and north
 * of it. It is defined on the whole Earth, so the poles and the date line need no special case.
 */
public record Projection(double longitude, double latitude) {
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
}
