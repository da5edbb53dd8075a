package org.gerve.bench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;

/**
 * A table with a known class per row. Class {@value #NOISE} is noise, and is not scored.
 *
 * @param rows with NaN for a missing cell, and a category's position in a nominal column
 * @param categories of each nominal column
 */
@SuppressWarnings("ArrayRecordComponent") // The tables are too large to copy.
public record Problem(
    String name, double[][] rows, int[] labels, Map<Integer, List<String>> categories) {
  public static final int NOISE = 0;

  public Problem {
    if (rows.length == 0 || rows.length != labels.length) {
      throw new IllegalArgumentException(
          name + " has " + rows.length + " rows and " + labels.length + " labels.");
    }
  }

  /** A table of numbers. */
  public Problem(String name, double[][] rows, int[] labels) {
    this(name, rows, labels, Map.of());
  }

  /** The rows as GERVE takes them. */
  public Dataset dataset() {
    return Dataset.of(rows).withCategories(categories);
  }

  /** Up to so many of the rows, in random order. */
  public Problem sample(int most, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, rows.length).boxed().toList());
    Collections.shuffle(order, new Random(new SplittableRandom(seed).nextLong()));
    List<Integer> kept = order.subList(0, Math.min(most, rows.length));
    return new Problem(
        name,
        kept.stream().map(i -> rows[i]).toArray(double[][]::new),
        kept.stream().mapToInt(i -> labels[i]).toArray(),
        categories);
  }

  public boolean isNominal(int column) {
    return categories.containsKey(column);
  }

  /** The number of columns. */
  public int columns() {
    return rows[0].length;
  }

  /** The number of classes, noise aside. */
  public int classes() {
    return (int) Arrays.stream(labels).filter(label -> label != NOISE).distinct().count();
  }

  /** The mean of each column's known cells; 0 if it has none. */
  public double[] mean() {
    return IntStream.range(0, columns()).mapToDouble(j -> known(j).average().orElse(0)).toArray();
  }

  private DoubleStream known(int column) {
    return Arrays.stream(rows).mapToDouble(row -> row[column]).filter(x -> !Double.isNaN(x));
  }

  /** A copy whose numeric columns have mean 0 and variance 1; a constant column becomes 0. */
  public Problem zScored() {
    double[] mean = mean();
    double[] variance = new double[mean.length];
    Arrays.setAll(variance, j -> known(j).map(x -> Math.pow(x - mean[j], 2)).average().orElse(0));
    return mapped(
        (j, x) -> isNominal(j) ? x : variance[j] == 0 ? 0 : (x - mean[j]) / Math.sqrt(variance[j]));
  }

  /** Gives a cell its new value. */
  @FunctionalInterface
  public interface CellMap {
    double apply(int column, double value);
  }

  /** A copy with every cell changed. */
  public Problem mapped(CellMap map) {
    double[][] mapped = new double[rows.length][columns()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < mapped[i].length; j++) {
        mapped[i][j] = map.apply(j, rows[i][j]);
      }
    }
    return new Problem(name, mapped, labels, categories);
  }

  @Override
  public String toString() {
    return name + " (" + rows.length + " x " + columns() + ", " + classes() + " classes)";
  }
}
