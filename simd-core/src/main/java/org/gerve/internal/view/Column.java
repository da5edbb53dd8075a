package org.gerve.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.gerve.internal.support.Order;

/** The sorted values of one column in a pilot sample, and what they say of its scale. */
final class Column {
  /** Values this many times the bulk's width beyond it are far outliers. */
  private static final double FENCE = 3;

  /** A column is on a grid if this share of the gaps between its tied values is one step. */
  private static final double REGULAR = 0.6;

  /** A pile holds this share of the rows, and this many times as many as any value near it. */
  private static final double PILE_SHARE = 0.01;

  private static final int PILE = 4;

  /** With fewer different values than this, a column is categories and has no pile. */
  private static final int LEAST_VALUES = 8;

  private final double[] sorted;

  Column(double[][] rows, int j) {
    double[] values = new double[rows.length];
    int count = 0;
    for (double[] row : rows) {
      if (!Double.isNaN(row[j])) {
        values[count++] = row[j];
      }
    }
    sorted = Arrays.copyOf(values, count);
    Arrays.sort(sorted);
  }

  boolean isEmpty() {
    return sorted.length == 0;
  }

  double median() {
    return Order.quantile(sorted, 0.5);
  }

  double deviation() {
    return deviation(sorted[0], sorted[sorted.length - 1]);
  }

  /** The standard deviation of the values that are not far outliers. */
  double robustDeviation() {
    int trimmed = sorted.length < 5 ? 0 : Math.max(1, sorted.length / 20);
    double low = sorted[trimmed];
    double high = sorted[sorted.length - 1 - trimmed];
    // The margin keeps a change of unit from moving a value of a grid across the fence.
    double margin = (FENCE + 1e-6) * (high - low);
    return low == high ? deviation() : deviation(low - margin, high + margin);
  }

  private double deviation(double low, double high) {
    double median = median();
    double[] kept = Arrays.stream(sorted).filter(x -> x >= low && x <= high).toArray();
    // In units of the range, so that no square overflows or underflows.
    double range = kept[kept.length - 1] - kept[0];
    double sum = 0;
    double squares = 0;
    for (double x : kept) {
      double z = (x - median) / range;
      sum += z;
      squares += z * z;
    }
    double mean = sum / kept.length;
    return range == 0 ? 0 : range * Math.sqrt(squares / kept.length - mean * mean);
  }

  /** The smallest gap between two different values, or infinity if there is none. */
  double resolution() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] > sorted[i - 1]) {
        least = Math.min(least, sorted[i] - sorted[i - 1]);
      }
    }
    return least;
  }

  /** The step to which the values were rounded, or 0 if they lie on no grid. */
  double step() {
    double[] gaps = new double[sorted.length];
    double[] support = new double[sorted.length];
    int count = 0;
    int previous = 0;
    double total = 0;
    for (int[] run : runs()) {
      // A gap speaks for the grid as loudly as the rarer of its two ends.
      if (run[0] > 0 && Math.max(previous, run[1]) > 1) {
        gaps[count] = sorted[run[0]] - sorted[run[0] - 1];
        support[count] = Math.min(previous, run[1]);
        total += support[count++];
      }
      previous = run[1];
    }
    double step = 0;
    double below = 0;
    for (int g : Order.ascending(relative(Arrays.copyOf(gaps, count)))) {
      step = below < total / 2 ? gaps[g] : step;
      below += support[g];
    }
    double agreeing = 0;
    for (int g = 0; g < count; g++) {
      agreeing += Math.abs(gaps[g] - step) <= 0.01 * step ? support[g] : 0;
    }
    return agreeing >= REGULAR * total ? step : 0;
  }

  /** The value at one end, if far more rows share it than share its neighbours. */
  OptionalDouble pile(int side) {
    List<int[]> runs = runs();
    if (runs.size() < LEAST_VALUES) {
      return OptionalDouble.empty();
    }
    int at = side < 0 ? 0 : runs.size() - 1;
    int rivals = Math.max(runs.get(at - side)[1], runs.get(at - 2 * side)[1]);
    int[] end = runs.get(at);
    return end[1] > Math.max(PILE * rivals, PILE_SHARE * sorted.length)
        ? OptionalDouble.of(sorted[end[0]])
        : OptionalDouble.empty();
  }

  /** The start and the length of each run of equal values. */
  private List<int[]> runs() {
    List<int[]> runs = new ArrayList<>();
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && sorted[to] == sorted[from]) {
        to++;
      }
      runs.add(new int[] {from, to - from});
    }
    return runs;
  }

  private static double[] relative(double[] gaps) {
    return Arrays.stream(gaps).map(gap -> gap / gaps[0]).toArray();
  }
}
