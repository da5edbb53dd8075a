package org.gerve.internal.view;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The map between the data's columns and the working space in which the fit runs. Longitude and
 * latitude are first projected to metres; then each column is centred and scaled. A column of scale
 * zero is constant and has no axis in the working space.
 */
public final class Frame {
  /** Coordinates are cut off here, so that their squares keep some digits for everything else. */
  static final double FARTHEST = 1e12;

  private final double[] center;
  private final double[] scale;
  private final @Nullable Projection projection;
  private final int[] columns;

  /** A frame whose axes are the varying columns, in their own order. */
  public Frame(double[] center, double[] scale, @Nullable Projection projection) {
    this(
        center,
        scale,
        projection,
        IntStream.range(0, scale.length).filter(j -> scale[j] > 0).toArray());
  }

  /** A frame with the given column behind each axis. */
  public Frame(double[] center, double[] scale, @Nullable Projection projection, int[] columns) {
    this.center = center.clone();
    this.scale = scale.clone();
    this.projection = projection;
    this.columns = columns.clone();
  }

  /** The number of columns in the data. */
  public int width() {
    return center.length;
  }

  /** The number of axes in the working space. */
  public int dimension() {
    return columns.length;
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

  public @Nullable Projection projection() {
    return projection;
  }

  /** The log of the volume, in the data's units, of a unit cube of the working space. */
  public double logVolume() {
    return IntStream.of(columns).mapToDouble(j -> Math.log(scale[j])).sum();
  }

  /** Maps a row to a point. A missing cell stays NaN. */
  public void toPoint(double[] row, double[] point) {
    double[] flat = projection == null ? row : projection.forward(row[0], row[1]);
    for (int a = 0; a < columns.length; a++) {
      int j = columns[a];
      double x = (flat[j] - center[j]) / scale[j];
      point[a] = Math.abs(x) > FARTHEST ? Math.copySign(FARTHEST, x) : x;
    }
  }

  /** Whether a point is near enough to be mapped faithfully. */
  public boolean reaches(double[] point) {
    double squares = 0;
    for (double x : point) {
      squares += Double.isNaN(x) ? 0 : x * x;
    }
    double reach = projection == null ? FARTHEST : Projection.REACH;
    return squares < reach * reach;
  }

  /** Maps a point back to the data's columns. */
  public double[] toRow(double[] point) {
    double[] flat = center.clone();
    for (int a = 0; a < columns.length; a++) {
      flat[columns[a]] += scale[columns[a]] * point[a];
    }
    return projection == null ? flat : projection.reverse(flat[0], flat[1]);
  }
}
