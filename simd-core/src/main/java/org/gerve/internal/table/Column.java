package org.gerve.internal.table;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.gerve.internal.math.Order;

/** The values of one column in a pilot sample, and what they say of its scale. */
public final class Column {
  /** Values this many times the bulk's width beyond it are far outliers. */
  private static final double FENCE = 3;

  /** A column is on a grid if this share of the gaps between its tied values is one step. */
  private static final double REGULAR = 0.6;

  /** A pile holds this share of the rows, and this many times as many as any value near it. */
  private static final double PILE_SHARE = 0.01;

  private static final int PILE = 4;

  /** With fewer different values than this, a column is categories and has no pile. */
  private static final int LEAST_VALUES = 8;

  private static final int FEW_VALUES = 4;

  /** The different values, ascending. */
  private final double[] values;

  /** For each, the number of cells that are no larger. */
  private final int[] ends;

  /** The column of some cells, which it sorts, and so many zeros more. NaN is passed over. */
  public Column(double[] cells, int zeros) {
    Arrays.sort(cells);
    double[] found = new double[cells.length + 1];
    int[] below = new int[found.length];
    int distinct = 0;
    for (int i = 0, left = zeros, total = 0; left > 0 || isValue(cells, i); ) {
      boolean zerosNext = left > 0 && !(isValue(cells, i) && cells[i] < 0);
      double x = zerosNext ? 0 : cells[i++];
      total += zerosNext ? left : 1;
      left = zerosNext ? 0 : left;
      distinct += distinct > 0 && found[distinct - 1] == x ? 0 : 1;
      found[distinct - 1] = x;
      below[distinct - 1] = total;
    }
    values = Arrays.copyOf(found, distinct);
    ends = Arrays.copyOf(below, distinct);
  }

  private static boolean isValue(double[] sorted, int i) {
    return i < sorted.length && !Double.isNaN(sorted[i]);
  }

  /** One coordinate of some points. */
  public static Column of(double[][] points, int axis) {
    return new Column(Arrays.stream(points).mapToDouble(point -> point[axis]).toArray(), 0);
  }

  public boolean isEmpty() {
    return values.length == 0;
  }

  /** The number of cells. */
  public int size() {
    return isEmpty() ? 0 : ends[ends.length - 1];
  }

  /** The number of different values. */
  public int distinct() {
    return values.length;
  }

  /** Whether a few values, each of them repeated, are all that there is, as with codes. */
  public boolean isCoded() {
    return !isEmpty() && values.length <= FEW_VALUES && size() > 2 * FEW_VALUES;
  }

  /** The cell with so many before it, in ascending order. */
  public double at(int rank) {
    int found = Arrays.binarySearch(ends, rank + 1);
    return values[found < 0 ? -found - 1 : found];
  }

  /** The number of cells that are no larger than a value. */
  public int upTo(double x) {
    int found = Arrays.binarySearch(values, x);
    int last = found < 0 ? -found - 2 : found;
    return last < 0 ? 0 : ends[last];
  }

  private int count(int v) {
    return ends[v] - (v == 0 ? 0 : ends[v - 1]);
  }

  public double median() {
    return at(size() / 2);
  }

  /** The mean of a function of the cells. */
  public double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int v = 0; v < values.length; v++) {
      sum += count(v) * function.applyAsDouble(values[v]);
    }
    return sum / size();
  }

  public double deviation() {
    return deviation(values[0], values[values.length - 1]);
  }

  /** The standard deviation of the values that are not far outliers. */
  public double robustDeviation() {
    int trimmed = size() < 5 ? 0 : Math.max(1, size() / 20);
    double low = at(trimmed);
    double high = at(size() - 1 - trimmed);
    // The margin keeps a change of unit from moving a value of a grid across the fence.
    double margin = (FENCE + 1e-6) * (high - low);
    return low == high ? deviation() : deviation(low - margin, high + margin);
  }

  private double deviation(double low, double high) {
    int first = 0;
    int last = values.length - 1;
    while (values[first] < low) {
      first++;
    }
    while (values[last] > high) {
      last--;
    }
    // In units of the range, so that no square overflows or underflows.
    double range = values[last] - values[first];
    double median = median();
    double kept = 0;
    double sum = 0;
    double squares = 0;
    for (int v = first; v <= last; v++) {
      double z = (values[v] - median) / range;
      kept += count(v);
      sum += count(v) * z;
      squares += count(v) * z * z;
    }
    double mean = sum / kept;
    return range == 0 ? 0 : range * Math.sqrt(squares / kept - mean * mean);
  }

  /** The smallest gap between two different values, or infinity if there is none. */
  double resolution() {
    double least = Double.POSITIVE_INFINITY;
    for (int v = 1; v < values.length; v++) {
      least = Math.min(least, values[v] - values[v - 1]);
    }
    return least;
  }

  /** The step to which the values were rounded, or 0 if they lie on no grid. */
  public double step() {
    double[] gaps = new double[values.length];
    double[] support = new double[values.length];
    int count = 0;
    double total = 0;
    for (int v = 1; v < values.length; v++) {
      // A gap speaks for the grid as loudly as the rarer of its two ends.
      if (Math.max(count(v - 1), count(v)) > 1) {
        gaps[count] = values[v] - values[v - 1];
        support[count] = Math.min(count(v - 1), count(v));
        total += support[count++];
      }
    }
    double[] relative = new double[count];
    Arrays.setAll(relative, g -> gaps[g] / gaps[0]);
    double step = 0;
    double below = 0;
    for (int g : Order.ascending(relative)) {
      step = below < total / 2 ? gaps[g] : step;
      below += support[g];
    }
    double agreeing = 0;
    for (int g = 0; g < count; g++) {
      agreeing += Math.abs(gaps[g] - step) <= 0.01 * step ? support[g] : 0;
    }
    return agreeing >= REGULAR * total ? step : 0;
  }

  /** Whether the {@link #step} leaves room for all the values, and is no gap before a far pile. */
  public boolean isGrid() {
    return step() > 0
        && step() * (values.length - 1) <= 2 * (values[values.length - 1] - values[0]);
  }

  /** The value at one end, if far more rows share it than share its neighbours. */
  public OptionalDouble pile(int side) {
    if (values.length < LEAST_VALUES) {
      return OptionalDouble.empty();
    }
    int end = side < 0 ? 0 : values.length - 1;
    int rivals = Math.max(count(end - side), count(end - 2 * side));
    return count(end) > Math.max(PILE * rivals, PILE_SHARE * size())
        ? OptionalDouble.of(values[end])
        : OptionalDouble.empty();
  }
}
