package org.gerve.internal.transform;

import java.util.stream.IntStream;
import org.gerve.internal.geo.Chart;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.table.Geocodes;
import org.jspecify.annotations.Nullable;

/**
 * The linear map between the data's numeric columns and axes of like spread. Longitude and latitude
 * are first projected to metres; then each column is centred and scaled. A column of scale zero is
 * constant or categorical, and has no axis.
 */
public final class Frame {
  /** Coordinates are cut off here, so that their squares keep some digits for everything else. */
  static final double FARTHEST = 1e12;

  private final double[] center;
  private final double[] scale;
  private final @Nullable Chart projection;
  private final int[] columns;
  private final double[] periods;

  /** A frame whose axes are the varying columns, in their own order. */
  public Frame(double[] center, double[] scale, @Nullable Chart projection) {
    this(
        center,
        scale,
        projection,
        IntStream.range(0, scale.length).filter(j -> scale[j] > 0).toArray(),
        new double[0]);
  }

  /**
   * A frame with the given column behind each axis.
   *
   * @param periods of the first axes' columns, which are cyclic
   */
  public Frame(
      double[] center,
      double[] scale,
      @Nullable Chart projection,
      int[] columns,
      double[] periods) {
    this.center = center.clone();
    this.scale = scale.clone();
    this.projection = projection;
    this.columns = columns.clone();
    this.periods = periods.clone();
  }

  /** The number of columns in the data. */
  public int width() {
    return center.length;
  }

  /** The number of axes. */
  public int dimension() {
    return columns.length;
  }

  /** The number of cyclic axes, which come first. */
  public int cycles() {
    return periods.length;
  }

  /** The period of a cyclic axis, in its column's unit. */
  public double period(int axis) {
    return periods[axis];
  }

  /** The radius of the circle that a cyclic axis winds round. */
  public double radius(int axis) {
    return periods[axis] / (2 * Math.PI * scale[columns[axis]]);
  }

  /** The column behind an axis. */
  public int column(int axis) {
    return columns[axis];
  }

  public double center(int column) {
    return center[column];
  }

  public double scale(int column) {
    return scale[column];
  }

  public @Nullable Chart projection() {
    return projection;
  }

  /** How the columns give places, if they are coordinates. */
  public @Nullable Geocodes geocodes() {
    return projection == null ? null : projection.geocodes();
  }

  /** The globe on whose surface the points lie, if they are searched in space. */
  public @Nullable Globe solid() {
    return projection instanceof Globe globe && globe.isSolid() ? globe : null;
  }

  /** How many axes space adds to the plane's. */
  public int depth() {
    return solid() == null ? 0 : 1;
  }

  /** The log of the length that takes a kernel's density in space to one on the surface. */
  public double logThickness(double variance) {
    return depth() * Math.log(2 * Math.PI * variance) / 2;
  }

  /** The log of the volume, in the data's units, of a unit cube of the axes. */
  public double logVolume() {
    double sum = 0;
    for (int j : columns) {
      sum += Math.log(scale[j]);
    }
    return sum;
  }

  /** Maps a row to the first coordinates of a point. A missing cell stays NaN. */
  public void toPoint(double[] row, double[] point) {
    Globe solid = solid();
    if (solid != null) {
      System.arraycopy(solid.toSpace(row), 0, point, 0, 3);
      return;
    }
    double[] flat = projection == null ? row : projection.toPlane(row);
    for (int a = 0; a < columns.length; a++) {
      point[a] = coordinate(a, flat[columns[a]]);
    }
  }

  /** The coordinate of a cell along an axis. */
  public double coordinate(int axis, double cell) {
    double x = (cell - center[columns[axis]]) / scale[columns[axis]];
    return Math.abs(x) > FARTHEST ? Math.copySign(FARTHEST, x) : x;
  }

  /** The coordinate along a cyclic axis that means the same as x, and is nearest to another. */
  public double unwound(int axis, double x, double near) {
    return near + Math.IEEEremainder(x - near, 2 * Math.PI * radius(axis));
  }

  /** Whether a point is near enough to be mapped faithfully. */
  public boolean reaches(double[] point) {
    double squares = 0;
    for (double x : point) {
      squares += Double.isNaN(x) ? 0 : x * x;
    }
    double reach = projection == null ? FARTHEST : projection.reach();
    return squares < reach * reach;
  }

  /**
   * Maps a point back to the data's columns. A cyclic one lies within half a turn of its centre.
   */
  public double[] toRow(double[] point) {
    double[] flat = center.clone();
    for (int a = 0; a < columns.length; a++) {
      flat[columns[a]] += scale[columns[a]] * (a < cycles() ? unwound(a, point[a], 0) : point[a]);
    }
    return projection == null ? flat : projection.toRow(flat[0], flat[1]);
  }
}
