package org.gerve.internal.view;

import java.util.function.UnaryOperator;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/**
 * The azimuthal equidistant projection of the WGS 84 ellipsoid about a point: metres east and north
 * of it. It is defined on the whole Earth, so the poles and the date line need no special case.
 */
public record Projection(double longitude, double latitude) {
  /** Within this many metres of the centre, no length is stretched by more than 1.7%. */
  static final double REACH = 2_000_000;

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

  /** The derivative of longitude and latitude by the plane's coordinates, at a place in it. */
  public double[][] degreesPerUnit(double[] place) {
    double[] here = reverse(place[0], place[1]);
    return derivative(
        place,
        there -> new double[] {Math.IEEEremainder(there[0] - here[0], 360), there[1] - here[1]});
  }

  /** The derivative of true metres east and north by the plane's coordinates, at a place in it. */
  public double[][] metresPerUnit(double[] place) {
    double[] here = reverse(place[0], place[1]);
    Projection local = new Projection(here[0], here[1]);
    return derivative(place, there -> local.forward(there[0], there[1]));
  }

  private double[][] derivative(double[] place, UnaryOperator<double[]> offset) {
    double[] east = offset.apply(reverse(place[0] + 1, place[1]));
    double[] north = offset.apply(reverse(place[0], place[1] + 1));
    return new double[][] {{east[0], north[0]}, {east[1], north[1]}};
  }
}
