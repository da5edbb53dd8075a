package org.gerve.result;

import java.util.Arrays;
import org.gerve.input.GerveException;
import org.gerve.input.Internal;
import org.gerve.internal.geo.Projection;
import org.gerve.internal.table.Geocodes;
import org.hipparchus.distribution.continuous.FDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A confidence region for the location of a mode. Its axes are in the data's units; for longitude
 * and latitude they are in metres east and north of the centre.
 *
 * <p>The region holds the points whose squared Mahalanobis distance from the mode is at most a
 * quantile of Hotelling's T². That allows for the covariance being an estimate, and tends to the
 * chi-square quantile as the samples grow many. Constant and collinear columns flatten the region
 * and do not count towards its dimension.
 */
public final class Ellipsoid {
  private final double[] center;
  private final double[][] covariance;
  private final int samples;
  private final double level;
  private final @Nullable Geocodes geocodes;

  /** Made on first use, as it costs d³. Its fields are final, so threads may race to make it. */
  private @Nullable Boundary boundary;

  private record Boundary(Whitening whitening, double squaredRadius) {}

  /**
   * @param covariance of the mode's error; constant columns have zero rows
   * @param samples how many observations are behind the covariance
   * @param geocodes how the columns give places, if they are coordinates
   */
  @Internal
  public Ellipsoid(
      double[] center,
      double[][] covariance,
      int samples,
      double level,
      @Nullable Geocodes geocodes) {
    this.center = center;
    this.covariance = covariance;
    this.samples = samples;
    this.level = level;
    this.geocodes = geocodes;
  }

  /** A region of plain columns, or of a longitude and then a latitude. */
  @Internal
  public Ellipsoid(
      double[] center, double[][] covariance, int samples, double level, boolean geographic) {
    this(center, covariance, samples, level, geographic ? Geocodes.PLAIN : null);
  }

  /** The mode, in the data's columns. */
  public double[] center() {
    return center.clone();
  }

  /** The covariance of the mode's error. */
  public double[][] covariance() {
    return Mode.copy(covariance);
  }

  /** The confidence level. */
  public double level() {
    return level;
  }

  /**
   * How many observations the covariance rests on: matched refits or, in the default search, rows.
   */
  public int samples() {
    return samples;
  }

  /** The half lengths of the axes, longest first: one per column, 0 where the region is flat. */
  public double[] semiAxes() {
    double[] lengths = new Spectrum(covariance).values;
    int rank = boundary().whitening().rank();
    for (int a = 0; a < lengths.length; a++) {
      lengths[a] = a < rank ? Math.sqrt(lengths[a]) * Math.sqrt(boundary().squaredRadius()) : 0;
    }
    return lengths;
  }

  /** The unit vector along each axis, in the order of {@link #semiAxes}. */
  public double[][] axes() {
    return new Spectrum(covariance).vectors;
  }

  /**
   * The direction of the major axis of an ellipse, in degrees counter-clockwise from the first
   * column's axis (from east, for coordinates): above -90 and at most 90.
   *
   * @throws GerveException unless there are two columns
   */
  public double angle() {
    if (center.length != 2) {
      throw new GerveException(
          "Only an ellipse in two columns has an angle, and this region has "
              + center.length
              + ". Use axes() instead.");
    }
    double twice = Math.atan2(covariance[0][1], 0.5 * (covariance[0][0] - covariance[1][1]));
    double degrees = Math.toDegrees(twice) / 2;
    return degrees <= -90 ? 90 : degrees + 0.0;
  }

  /**
   * Whether a location, given in the data's columns, lies in the region.
   *
   * @throws GerveException unless the row has a finite number for every column
   */
  public boolean contains(double[] row) {
    if (row.length != center.length || !Arrays.stream(row).allMatch(Double::isFinite)) {
      throw new GerveException(
          "The location %s cannot be placed. Give one finite number for each of the %s columns."
              .formatted(Arrays.toString(row), center.length));
    }
    double[] offset = offsetOf(place(row));
    Whitening whitening = boundary().whitening();
    double[] white = whitening.apply(offset);
    return whitening.reaches(offset) && Spectrum.dot(white, white) <= boundary().squaredRadius();
  }

  /**
   * Whether the two regions share a point. The test is exact in any dimension.
   *
   * @throws GerveException if the regions lie in different spaces
   */
  public boolean overlaps(Ellipsoid other) {
    if (other.center.length != center.length || other.geographic() != geographic()) {
      throw new GerveException(
          "The two regions lie in different spaces. Fit both to the same columns, with the same"
              + " geo setting.");
    }
    double[] offset = offsetOf(other.place(other.center));
    double[][] theirs = other.shape();
    if (geographic() && (offset[0] != 0 || offset[1] != 0)) {
      // North is another direction there than here, by much near a pole.
      double[] back = other.offsetOf(place(center));
      theirs = turn(theirs, Math.atan2(offset[1], offset[0]) - Math.atan2(-back[1], -back[0]));
    }
    return Overlap.exists(shape(), theirs, offset);
  }

  /**
   * The confidence ellipse of two columns alone, at the same level. It lies inside the shadow of
   * the whole region, which must hold all columns at once.
   *
   * @return {@code points} pairs (x, y) around the ellipse in the columns' units, the first not
   *     repeated. Across the date line, longitudes run past ±180 so that the line is unbroken.
   */
  public double[][] outline(int xColumn, int yColumn, int points) {
    checkColumns(xColumn, yColumn, center.length);
    if (points < 3) {
      throw new GerveException("An outline of " + points + " points has no area. Give 3 or more.");
    }
    int x = axis(xColumn);
    int y = axis(yColumn);
    double xx = covariance[x][x];
    double xy = covariance[x][y];
    double yy = covariance[y][y];
    double radius =
        Math.sqrt(squaredRadius(new Whitening(new double[][] {{xx, xy}, {xy, yy}}).rank()));
    double along = xx > 0 ? xy / Math.sqrt(xx) : 0;
    double across = Math.sqrt(Math.max(yy - along * along, 0));
    double[][] outline = new double[points][];
    for (int i = 0; i < points; i++) {
      double cos = radius * Math.cos(2 * Math.PI * i / points);
      double sin = radius * Math.sin(2 * Math.PI * i / points);
      double[] offset = new double[center.length];
      offset[y] = along * cos + across * sin;
      offset[x] = Math.sqrt(xx) * cos;
      double[] row = rowAt(offset);
      outline[i] = new double[] {row[xColumn], row[yColumn]};
    }
    return outline;
  }

  static void checkColumns(int xColumn, int yColumn, int width) {
    if (Math.min(xColumn, yColumn) < 0 || Math.max(xColumn, yColumn) >= width) {
      throw new GerveException(
          "There are no columns %s and %s. Give columns from 0 to %s."
              .formatted(xColumn, yColumn, width - 1));
    }
  }

  boolean geographic() {
    return geocodes != null;
  }

  /** The covariance of coordinates has east first, whichever column is the longitude. */
  private int axis(int column) {
    return geocodes == null ? column : column ^ geocodes.longitudeColumn();
  }

  /** A row, with its longitude first if it has one. */
  private double[] place(double[] row) {
    return geocodes == null ? row : geocodes.place(row);
  }

  private Boundary boundary() {
    Boundary known = boundary;
    if (known == null) {
      Whitening whitening = new Whitening(covariance);
      known = new Boundary(whitening, squaredRadius(whitening.rank()));
      boundary = known;
    }
    return known;
  }

  /** The quantile of Hotelling's T² in p dimensions. */
  private double squaredRadius(int p) {
    double n = samples;
    if (p == 0) {
      return 0;
    }
    if (p == 2) {
      // The closed form spares a short run the loading of the distribution classes.
      return (n - 1) * Math.expm1(-2 * Math.log1p(-level) / (n - 2));
    }
    return p * (n - 1) / (n - p) * new FDistribution(p, n - p).inverseCumulativeProbability(level);
  }

  /** The matrix S for which the region is x' S⁻¹ x ≤ 1. */
  private double[][] shape() {
    double[][] shape = covariance();
    for (double[] row : shape) {
      Arrays.setAll(row, j -> row[j] * boundary().squaredRadius());
    }
    return shape;
  }

  private static double[][] turn(double[][] shape, double angle) {
    double mean = 0.5 * (shape[0][0] + shape[1][1]);
    double half = 0.5 * (shape[0][0] - shape[1][1]);
    double stretch = half * Math.cos(2 * angle) - shape[0][1] * Math.sin(2 * angle);
    double shear = half * Math.sin(2 * angle) + shape[0][1] * Math.cos(2 * angle);
    return new double[][] {
      {Math.max(mean + stretch, 0), shear}, {shear, Math.max(mean - stretch, 0)}
    };
  }

  private double[] offsetOf(double[] place) {
    if (geocodes != null) {
      return new Projection(geocodes.longitude(center), geocodes.latitude(center))
          .forward(place[0], place[1]);
    }
    double[] offset = new double[center.length];
    Arrays.setAll(offset, j -> place[j] - center[j]);
    return offset;
  }

  private double[] rowAt(double[] offset) {
    if (geocodes != null) {
      double longitude = geocodes.longitude(center);
      double[] at =
          new Projection(longitude, geocodes.latitude(center)).reverse(offset[0], offset[1]);
      return geocodes.row(at[0] + 360 * Math.rint((longitude - at[0]) / 360), at[1]);
    }
    double[] row = new double[center.length];
    Arrays.setAll(row, j -> center[j] + offset[j]);
    return row;
  }
}
