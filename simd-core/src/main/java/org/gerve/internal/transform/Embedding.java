package org.gerve.internal.transform;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Row;

/** Coordinates for categories: along each axis, a row scores the sum of its levels' loadings. */
public final class Embedding {
  /** Factors that carry less than this share of an axis's variance speak for no more than that. */
  private static final double LEAST_KNOWN = 0.25;

  private final Factors factors;
  private final double[][] loadings;
  private final double[][] absent;
  private final List<ToDoubleFunction<int[]>> scores;
  private final List<ToDoubleFunction<int[]>> absences;

  /**
   * An embedding of arrays that nobody writes to.
   *
   * @param loadings per axis and slot; they average 0 over each factor, and a missing level has 0
   * @param absent per axis and slot, the share of the axis that a row with that slot lacks
   */
  public Embedding(Factors factors, double[][] loadings, double[][] absent) {
    this.factors = factors;
    this.loadings = loadings;
    this.absent = absent;
    scores = Arrays.stream(loadings).map(factors::summing).toList();
    absences = Arrays.stream(absent).map(factors::summing).toList();
  }

  /** No axes, for a table of so many columns. */
  public static Embedding none(int width) {
    return new Embedding(new Factors(List.of(), width), new double[0][], new double[0][]);
  }

  public Factors factors() {
    return factors;
  }

  public double[][] loadings() {
    return loadings;
  }

  public double[][] absent() {
    return absent;
  }

  public int dimension() {
    return loadings.length;
  }

  /**
   * Sets the last coordinates of a point. The factors that a row has speak for those that it lacks,
   * or rows with gaps would gather in the middle.
   */
  void place(Row row, double[] point) {
    if (dimension() > 0) {
      int[] code = factors.code(row);
      for (int k = 0; k < dimension(); k++) {
        double known = 1 - absences.get(k).applyAsDouble(code);
        point[point.length - dimension() + k] =
            known < 1e-9
                ? Double.NaN
                : scores.get(k).applyAsDouble(code) / Math.max(known, LEAST_KNOWN);
      }
    }
  }

  /** The most that any one factor can move a row along an axis. */
  double step(int axis) {
    double step = 0;
    for (int f = 0; f < factors.size(); f++) {
      DoubleSummaryStatistics own =
          Arrays.stream(loadings[axis], factors.start(f), factors.missing(f)).summaryStatistics();
      step = Math.max(step, own.getMax() - own.getMin());
    }
    return step;
  }
}
