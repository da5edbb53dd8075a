package org.gerve.internal.transform;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.table.Row;

/**
 * A row's numbers as they are compared: in the frame, warped, and perhaps brought to one length.
 */
public final class Features {
  /**
   * A row of length r is divided by √(r² + (SOFT × typical length)²), which unlike r alone can be
   * undone, and has a density.
   */
  private static final double SOFT = 0.15;

  private final Frame frame;
  private final List<Warp> warps;
  private final double length;

  /** The axis of each column whose zeros are zeros here too, or -1. */
  private final int[] sparseAxes;

  private final int[] denseAxes;
  private final boolean linear;

  /** The log of the derivative by each axis's column at the origin, and the sum of those. */
  private final double[] logSlopes;

  private final double logSlope;

  /** The features of one row that are not zero. A missing one is NaN. Each thread needs its own. */
  public static final class Entries {
    public int[] axes = new int[16];
    public double[] values = new double[16];
    public int size;
    int missing;

    /** Takes a density of the features that are there to one in the user's units. */
    double logFactor;

    void add(int axis, double value) {
      if (size == axes.length) {
        axes = Arrays.copyOf(axes, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      axes[size] = axis;
      values[size++] = value;
    }
  }

  /**
   * Features with a warp for each axis.
   *
   * @param length of a typical row, if rows are brought to length 1, and otherwise 0
   */
  public Features(Frame frame, List<Warp> warps, double length) {
    this.frame = frame;
    this.warps = warps;
    this.length = length;
    linear = length == 0 && warps.stream().allMatch(w -> !w.isLog() && w.gain() == 1);
    sparseAxes = new int[frame.width()];
    Arrays.fill(sparseAxes, -1);
    logSlopes = new double[frame.dimension()];
    double sum = 0;
    for (int a = 0; a < logSlopes.length; a++) {
      int j = frame.column(a);
      sparseAxes[j] = frame.center(j) == 0 ? a : -1;
      logSlopes[a] = Math.log(warps.get(a).slope(0)) - Math.log(frame.scale(j));
      sum += logSlopes[a];
    }
    logSlope = sum;
    denseAxes =
        IntStream.range(0, logSlopes.length).filter(a -> sparseAxes[frame.column(a)] < 0).toArray();
  }

  /** The frame's own axes. */
  public static Features plain(Frame frame) {
    return new Features(frame, Collections.nCopies(frame.dimension(), Warp.NONE), 0);
  }

  public Frame frame() {
    return frame;
  }

  public List<Warp> warps() {
    return warps;
  }

  public double length() {
    return length;
  }

  /** Sets the first coordinates of a point, and returns what {@link Entries#logFactor} is. */
  double read(Row row, double[] point) {
    frame.toPoint(row.cells(), point);
    double logFactor = logSlope;
    for (int a = 0; a < logSlopes.length; a++) {
      if (Double.isNaN(point[a])) {
        logFactor -= logSlopes[a];
      } else if (!linear) {
        logFactor += bend(a, point[a]);
        point[a] = warps.get(a).apply(point[a]);
      }
    }
    return logFactor;
  }

  private double bend(int axis, double x) {
    Warp warp = warps.get(axis);
    return warp.isLog() ? Math.log(warp.slope(x) / warp.slope(0)) : 0;
  }

  /** Lists a row's coordinates in the frame that are not zero. */
  public void list(Row row, Entries into) {
    into.size = 0;
    if (row.isSparse()) {
      for (int a : denseAxes) {
        list(row, a, into);
      }
      for (int k = 0; k < row.size(); k++) {
        if (sparseAxes[row.column(k)] >= 0) {
          list(row, sparseAxes[row.column(k)], into);
        }
      }
    } else {
      for (int a = 0; a < logSlopes.length; a++) {
        list(row, a, into);
      }
    }
  }

  private void list(Row row, int axis, Entries into) {
    int j = frame.column(axis);
    if (row.cells()[j] != frame.center(j)) {
      into.add(axis, frame.coordinate(axis, row.cells()[j]));
    }
  }

  /** Lists a row's features, but for the cyclic ones. */
  void read(Row row, Entries into) {
    list(row, into);
    int listed = into.size;
    into.size = 0;
    into.missing = 0;
    into.logFactor = logSlope;
    double squares = 0;
    for (int k = 0; k < listed; k++) {
      int a = into.axes[k];
      double x = into.values[k];
      if (Double.isNaN(x)) {
        into.logFactor -= logSlopes[a];
      } else if (!linear) {
        into.logFactor += bend(a, x);
        x = warps.get(a).apply(x);
      }
      if (a >= frame.cycles()) {
        into.add(a, x);
        into.missing += Double.isNaN(x) ? 1 : 0;
        squares += Double.isNaN(x) ? 0 : x * x;
      }
    }
    if (length > 0) {
      normalise(into, squares);
    }
  }

  private void normalise(Entries row, double squares) {
    double norm = Math.sqrt(squares + Math.pow(SOFT * length, 2));
    for (int k = 0; k < row.size; k++) {
      row.values[k] /= norm;
    }
    int known = frame.dimension() - frame.cycles() - row.missing;
    row.logFactor += 2 * Math.log(SOFT * length / norm) - known * Math.log(norm);
  }

  /** What a feature is divided by in a row of typical length. */
  public double norm(int axis) {
    return length > 0 && axis >= frame.cycles() ? length * Math.hypot(1, SOFT) : 1;
  }

  /** The frame's coordinate behind a feature, in a row of typical length. */
  double invert(int axis, double feature) {
    return warps.get(axis).invert(feature * norm(axis));
  }

  /** The derivative of a feature by the frame's coordinate, in a row of typical length. */
  public double slope(int axis, double x) {
    return warps.get(axis).slope(x) / norm(axis);
  }
}
