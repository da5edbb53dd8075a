package org.gerve.internal.geo;

import java.util.Arrays;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.table.Geocodes;

/**
 * The whole Earth, seen from a centre in two ways.
 *
 * <p>The <i>plane</i> is Lambert's azimuthal equal-area map (Snyder 1987, Map projections: a
 * working manual, USGS Professional Paper 1395, section 24), scaled to be true at the centre. Equal
 * areas keep the density, and so its modes and valleys, however far shapes are stretched.
 *
 * <p>In <i>space</i>, places on the WGS 84 ellipsoid lie so many metres east, north and up of the
 * centre. There a bandwidth is the same length everywhere.
 */
public final class Globe implements Chart {
  /** The mean radius, in metres. */
  public static final double RADIUS = 6_371_009;

  private static final double EQUATORIAL_RADIUS = 6_378_137;
  private static final double SQUARED_ECCENTRICITY = 6.694_379_990_141e-3;

  private final double longitude;
  private final double latitude;
  private final Geocodes geocodes;
  private final boolean solid;

  /** East, north and up at the centre. */
  private final double[][] axes;

  private final double[] origin;
  private final double eastRadius;
  private final double northRadius;

  /**
   * The Earth about a centre.
   *
   * @param solid whether the search runs in space, and not in the plane
   */
  public Globe(double longitude, double latitude, Geocodes geocodes, boolean solid) {
    this.longitude = longitude;
    this.latitude = latitude;
    this.geocodes = geocodes;
    this.solid = solid;
    axes = axesAt(longitude, latitude);
    origin = fromEarthsCentre(axes[2]);
    eastRadius = eastRadius(axes[2][2]);
    northRadius = northRadius(axes[2][2]);
  }

  @Override
  public double longitude() {
    return longitude;
  }

  @Override
  public double latitude() {
    return latitude;
  }

  public boolean isSolid() {
    return solid;
  }

  /** The same globe, searched in space or in the plane. */
  public Globe withSolid(boolean inSpace) {
    return new Globe(longitude, latitude, geocodes, inSpace);
  }

  @Override
  public Geocodes geocodes() {
    return geocodes;
  }

  @Override
  public double reach() {
    return Double.POSITIVE_INFINITY;
  }

  /** The unit vector that points up at a place. */
  public static double[] up(double longitude, double latitude) {
    Angle east = Angle.of(longitude);
    Angle north = Angle.of(latitude);
    return new double[] {
      north.cosine() * east.cosine(), north.cosine() * east.sine(), north.sine()
    };
  }

  /** The longitude and latitude at which a vector points up. */
  public static double[] degrees(double[] up) {
    return new double[] {
      Math.toDegrees(Math.atan2(up[1], up[0])),
      Math.toDegrees(Math.atan2(up[2], Math.hypot(up[0], up[1])))
    };
  }

  private static double[][] axesAt(double longitude, double latitude) {
    return new double[][] {
      up(longitude + 90, 0), up(longitude, latitude + 90), up(longitude, latitude)
    };
  }

  /** The radius of curvature across the meridian, given the latitude's sine. */
  private static double eastRadius(double sine) {
    return EQUATORIAL_RADIUS / Math.sqrt(1 - SQUARED_ECCENTRICITY * sine * sine);
  }

  private static double northRadius(double sine) {
    return eastRadius(sine) * (1 - SQUARED_ECCENTRICITY) / (1 - SQUARED_ECCENTRICITY * sine * sine);
  }

  private static double[] fromEarthsCentre(double[] up) {
    double radius = eastRadius(up[2]);
    return new double[] {
      radius * up[0], radius * up[1], radius * (1 - SQUARED_ECCENTRICITY) * up[2]
    };
  }

  private double[] upAtRow(double[] row) {
    return up(geocodes.isPlace(row) ? geocodes.longitude(row) : Double.NaN, geocodes.latitude(row));
  }

  private double[] upAtPoint(double[] point) {
    double[] up = Algebra.plus(origin, 1, Algebra.times(Algebra.transposed(axes), point));
    up[2] /= 1 - SQUARED_ECCENTRICITY;
    return Algebra.times(1 / Math.sqrt(Algebra.dot(up, up)), up);
  }

  private double[] upAtPlace(double east, double north) {
    double x = east / eastRadius;
    double y = north / northRadius;
    double squares = Math.min(4, x * x + y * y);
    double shrink = Math.sqrt(1 - squares / 4);
    return Algebra.times(
        Algebra.transposed(axes), new double[] {shrink * x, shrink * y, 1 - squares / 2});
  }

  private double[] plane(double[] up) {
    double x = Algebra.dot(axes[0], up);
    double y = Algebra.dot(axes[1], up);
    double z = 1 + Algebra.dot(axes[2], up);
    // This is √(2 / z) on the unit sphere, and keeps its digits near the antipode.
    double gap = Math.sqrt(x * x + y * y + z * z);
    return x == 0 && y == 0 && z < 1
        ? new double[] {2 * eastRadius, 0}
        : new double[] {2 * eastRadius * x / gap, 2 * northRadius * y / gap};
  }

  private double[] space(double[] up) {
    double[] offset = fromEarthsCentre(up);
    Algebra.add(offset, -1, origin);
    return new double[] {
      Algebra.dot(axes[0], offset), Algebra.dot(axes[1], offset), Algebra.dot(axes[2], offset)
    };
  }

  private double[] row(double[] up) {
    double[] degrees = degrees(up);
    return geocodes.row(degrees[0], degrees[1]);
  }

  @Override
  public double[] toPlane(double[] row) {
    return plane(upAtRow(row));
  }

  /** A place in the plane, even one that a row would give as a placeholder. */
  public double[] toPlane(double lon, double lat) {
    return plane(up(lon, lat));
  }

  @Override
  public double[] toRow(double east, double north) {
    return row(upAtPlace(east, north));
  }

  /** The point of a row in space; NaN if it has none. */
  public double[] toSpace(double[] row) {
    return space(upAtRow(row));
  }

  /** The point of a place in space, even of one that a row would give as a placeholder. */
  public double[] toSpace(double lon, double lat) {
    return space(up(lon, lat));
  }

  /** The row of the place above or below a point in space. */
  public double[] rowAbove(double[] point) {
    return row(upAtPoint(point));
  }

  /** That place in the plane. */
  public double[] flatten(double[] point) {
    return plane(upAtPoint(point));
  }

  /** A covariance (power 1) or a curvature (power -1) about a point in space, in the plane. */
  public double[][] flatten(double[] point, double[][] matrix, int power) {
    double[] place = flatten(point);
    return Algebra.sandwich(
        power > 0 ? unitsPerMetre(place) : Algebra.transposed(metresPerUnit(place)),
        Algebra.sandwich(Arrays.copyOf(directions(point), 2), matrix));
  }

  /** The place above or below a point, in space. */
  public double[] surface(double[] point) {
    return space(upAtPoint(point));
  }

  /** East, north and up at that place, in space. */
  public double[][] directions(double[] point) {
    double[] degrees = degrees(upAtPoint(point));
    return Arrays.stream(axesAt(degrees[0], degrees[1]))
        .map(axis -> Algebra.times(axes, axis))
        .toArray(double[][]::new);
  }

  /** The derivative of the plane's coordinates by true metres east and north, at a place in it. */
  public double[][] unitsPerMetre(double[] place) {
    double[] degrees = degrees(upAtPlace(place[0], place[1]));
    double[][] local = axesAt(degrees[0], degrees[1]);
    double[] radii = {eastRadius(local[2][2]), northRadius(local[2][2])};
    double[][] steps = new double[2][];
    Arrays.setAll(
        steps,
        a ->
            Algebra.minus(
                plane(Algebra.plus(local[2], 0.5 / radii[a], local[a])),
                plane(Algebra.plus(local[2], -0.5 / radii[a], local[a]))));
    return Algebra.transposed(steps);
  }

  /** The inverse of {@link #unitsPerMetre}. */
  public double[][] metresPerUnit(double[] place) {
    double[][] m = unitsPerMetre(place);
    return Algebra.times(
        1 / (m[0][0] * m[1][1] - m[0][1] * m[1][0]),
        new double[][] {{m[1][1], -m[0][1]}, {-m[1][0], m[0][0]}});
  }

  /** The derivative of a row's two cells by the plane's coordinates, at a place in it. */
  public double[][] degreesPerUnit(double[] place) {
    double[] up = upAtPlace(place[0], place[1]);
    double[][] metres = metresPerUnit(place);
    // At a pole, a step of a metre may change the longitude by any amount but no more.
    double parallel = Math.max(1, eastRadius(up[2]) * Math.hypot(up[0], up[1]));
    double[][] degrees = new double[2][];
    degrees[geocodes.longitudeColumn()] = Algebra.times(Math.toDegrees(1 / parallel), metres[0]);
    degrees[1 - geocodes.longitudeColumn()] =
        Algebra.times(Math.toDegrees(1 / northRadius(up[2])), metres[1]);
    return degrees;
  }
}
