package org.gerve.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.jspecify.annotations.Nullable;

/** One pass over the data: refuses what cannot be used and finds each column's range. */
public final class Survey {
  /** Per nominal column, a number for each category that owes nothing to their order. */
  private final double[] @Nullable [] tokens;

  private final double[] low;
  private final double[] high;
  private final double[] sums;

  /** Per column, the rows with weight whose cell is neither zero nor missing. */
  private final int[] nonzeros;

  private final int[] gaps;
  private final boolean[] manyValued;
  private int weighted;
  private int usable;
  private int incomplete;
  private double heaviest;

  private Survey(double[] @Nullable [] tokens) {
    int width = tokens.length;
    this.tokens = tokens;
    low = Algebra.filled(width, Double.POSITIVE_INFINITY);
    high = Algebra.filled(width, Double.NEGATIVE_INFINITY);
    sums = new double[width];
    nonzeros = new int[width];
    gaps = new int[width];
    manyValued = new boolean[width];
  }

  public static Survey of(Dataset data, Workers workers) {
    double[] @Nullable [] tokens = new double[data.columns().size()][];
    Arrays.setAll(tokens, j -> tokens(data.categories(j)));
    Survey total = new Survey(tokens);
    Chunk.fold(
        workers, data.rows(), (worker, chunk) -> new Survey(tokens).scan(data, chunk), total::add);
    if (total.usable == 0) {
      throw new GerveException(
          "No row has both a value and a weight above zero. Give data with at least one such row.");
    }
    List<String> empty = new ArrayList<>();
    for (int j = 0; j < tokens.length; j++) {
      int zeros = total.weighted - total.nonzeros[j] - total.gaps[j];
      if (zeros > 0) {
        total.widen(j, total.token(j, 0));
        total.sums[j] += zeros * total.token(j, 0);
      } else if (total.nonzeros[j] == 0) {
        empty.add(data.columns().get(j));
      }
    }
    if (!empty.isEmpty()) {
      throw new GerveException(
          "Every value is missing in " + Names.list(empty) + ". Leave such columns out.");
    }
    return total;
  }

  private static double @Nullable [] tokens(List<String> categories) {
    return categories.isEmpty()
        ? null
        : categories.stream().mapToDouble(name -> hash(name).uniform(0)).toArray();
  }

  /** String's own hash is equal for such short names as Aa and BB. */
  private static Seed hash(String name) {
    return new Seed(name.chars().asLongStream().reduce(0, (h, c) -> new Seed(h).of(c).value()));
  }

  private Survey scan(Dataset data, Chunk chunk) {
    Row row = new Row(data);
    for (int i = chunk.from(); i < chunk.to(); i++) {
      double[] cells = row.read(data, i).cells();
      double weight = data.weight(i);
      int missing = 0;
      for (int k = 0; k < row.size(); k++) {
        int j = row.column(k);
        double x = cells[j];
        if (Double.isNaN(x)) {
          missing++;
          gaps[j] += weight > 0 ? 1 : 0;
        } else if (x != 0) {
          check(data, i, j, x);
          if (weight > 0) {
            double token = token(j, x);
            widen(j, token);
            sums[j] += token;
            nonzeros[j]++;
          }
        }
      }
      incomplete += missing > 0 && missing < cells.length ? 1 : 0;
      weighted += weight > 0 ? 1 : 0;
      if (weight > 0 && missing < cells.length) {
        usable++;
        heaviest = Math.max(heaviest, weight);
      }
    }
    return this;
  }

  private void check(Dataset data, int row, int j, double x) {
    double[] own = tokens[j];
    if (Double.isInfinite(x)) {
      throw new GerveException(
          "Row %s has an infinite value in %s. Replace it by a number, or mark it as missing."
              .formatted(row + 1, data.columns().get(j)));
    }
    if (own != null && !(x >= 0 && x < own.length && x == Math.rint(x))) {
      throw new GerveException(
          "Row %s has %s in the nominal column %s. Give a category's position, from 0 to %s, or NaN."
              .formatted(row + 1, x, data.columns().get(j), own.length - 1));
    }
  }

  private void widen(int j, double x) {
    if (x < low[j] || x > high[j]) {
      manyValued[j] |= low[j] < high[j];
      low[j] = Math.min(low[j], x);
      high[j] = Math.max(high[j], x);
    } else if (!manyValued[j]) {
      manyValued[j] = x != low[j] && x != high[j];
    }
  }

  private void add(Survey part) {
    for (int j = 0; j < low.length; j++) {
      if (part.nonzeros[j] > 0) {
        widen(j, part.low[j]);
        widen(j, part.high[j]);
      }
      manyValued[j] |= part.manyValued[j];
      sums[j] += part.sums[j];
      nonzeros[j] += part.nonzeros[j];
      gaps[j] += part.gaps[j];
    }
    weighted += part.weighted;
    usable += part.usable;
    incomplete += part.incomplete;
    heaviest = Math.max(heaviest, part.heaviest);
  }

  /** A number itself, or what stands for a category. */
  private double token(int j, double x) {
    double[] own = tokens[j];
    return own == null || Double.isNaN(x) ? x : own[(int) x];
  }

  /** Where a cell lies in its column's range, from 0 to 1. */
  double share(int j, double x) {
    return (token(j, x) - low[j]) / (high[j] - low[j]);
  }

  /**
   * The columns that vary, in an order that owes nothing to the table's or to their units: by where
   * the mean lies in the range.
   */
  int[] order() {
    double[] shares = new double[low.length];
    Arrays.setAll(shares, j -> (sums[j] / (weighted - gaps[j]) - low[j]) / (high[j] - low[j]));
    return IntStream.of(Order.ascending(shares)).filter(this::varies).toArray();
  }

  /** Whether a column's values differ by more than rounding. */
  public boolean varies(int j) {
    return high[j] - low[j] > 4 * Math.ulp(Math.max(Math.abs(low[j]), Math.abs(high[j])));
  }

  boolean hasTwoValues(int j) {
    return varies(j) && !manyValued[j];
  }

  public double low(int j) {
    return low[j];
  }

  public double high(int j) {
    return high[j];
  }

  /** The share of the rows in which a column is neither zero nor missing. */
  public double density(int j) {
    return (double) nonzeros[j] / weighted;
  }

  /** The mean number of a row's cells that are not zero, and at least 1. */
  public double cellsPerRow() {
    long cells = 0;
    for (int j = 0; j < low.length; j++) {
      cells += nonzeros[j] + gaps[j];
    }
    return Math.max(1, (double) cells / weighted);
  }

  /** The number of rows that have weight and a value. */
  public int usable() {
    return usable;
  }

  /** The number of rows that have some values, but not all. */
  public int incomplete() {
    return incomplete;
  }

  /** The weight of the heaviest row. */
  public double heaviest() {
    return heaviest;
  }
}
