package org.gerve.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.internal.support.Order;
import org.gerve.internal.support.Workers;

/** One pass over the data: refuses what cannot be used and finds each column's range. */
final class Survey {
  final double[] low;
  final double[] high;
  private final double[] sums;
  private final int[] counts;

  /** Rows that have weight and at least one value. */
  int usable;

  int incomplete;
  int blank;
  double heaviest;

  private Survey(int width) {
    low = new double[width];
    high = new double[width];
    sums = new double[width];
    counts = new int[width];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
  }

  static Survey of(Dataset data, Workers workers) {
    Survey total = new Survey(data.columns().size());
    for (Survey part : Chunk.map(workers, data.rows(), (worker, chunk) -> scan(data, chunk))) {
      total.add(part);
    }
    if (total.usable == 0) {
      throw new GerveException(
          "No row has both a value and a weight above zero. Give data with at least one such row.");
    }
    List<String> empty = new ArrayList<>();
    for (int j = 0; j < total.low.length; j++) {
      if (total.low[j] > total.high[j]) {
        empty.add(data.columns().get(j));
      }
    }
    if (!empty.isEmpty()) {
      throw new GerveException(
          "Every value is missing in " + String.join(", ", empty) + ". Leave such columns out.");
    }
    return total;
  }

  private static Survey scan(Dataset data, Chunk chunk) {
    int width = data.columns().size();
    Survey survey = new Survey(width);
    double[] cells = new double[width];
    for (int row = chunk.from(); row < chunk.to(); row++) {
      data.read(row, cells);
      double weight = data.weight(row);
      int missing = 0;
      for (int j = 0; j < width; j++) {
        double x = cells[j];
        if (Double.isInfinite(x)) {
          throw new GerveException(
              "Row %s has an infinite value in %s. Replace it by a number, or mark it as missing."
                  .formatted(row + 1, data.columns().get(j)));
        }
        missing += Double.isNaN(x) ? 1 : 0;
        if (weight > 0 && !Double.isNaN(x)) {
          survey.sums[j] += x;
          survey.counts[j]++;
        }
        if (weight > 0 && x < survey.low[j]) {
          survey.low[j] = x;
        }
        if (weight > 0 && x > survey.high[j]) {
          survey.high[j] = x;
        }
      }
      survey.blank += missing == width ? 1 : 0;
      survey.incomplete += missing > 0 && missing < width ? 1 : 0;
      if (weight > 0 && missing < width) {
        survey.usable++;
        survey.heaviest = Math.max(survey.heaviest, weight);
      }
    }
    return survey;
  }

  private void add(Survey part) {
    for (int j = 0; j < low.length; j++) {
      low[j] = Math.min(low[j], part.low[j]);
      high[j] = Math.max(high[j], part.high[j]);
      sums[j] += part.sums[j];
      counts[j] += part.counts[j];
    }
    usable += part.usable;
    incomplete += part.incomplete;
    blank += part.blank;
    heaviest = Math.max(heaviest, part.heaviest);
  }

  /**
   * The columns that vary, in an order that owes nothing to the table's or to their units: by where
   * the mean lies in the range.
   */
  int[] order() {
    double[] shares = new double[low.length];
    Arrays.setAll(shares, j -> (sums[j] / counts[j] - low[j]) / (high[j] - low[j]));
    return IntStream.of(Order.ascending(shares)).filter(this::varies).toArray();
  }

  /** Whether a column's values differ by more than rounding. */
  boolean varies(int j) {
    return high[j] - low[j] > 4 * Math.ulp(Math.max(Math.abs(low[j]), Math.abs(high[j])));
  }
}
