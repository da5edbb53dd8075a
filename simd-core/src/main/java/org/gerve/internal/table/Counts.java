package org.gerve.internal.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.internal.math.Workers;

/**
 * Weights that count observations. The fit then sees each row so many times, which is why a
 * histogram gives what its expanded rows give.
 */
public final class Counts {
  /** Beyond so many observations, or cells, each copy of a row stands for several. */
  private static final double MOST_ROWS = 1 << 20;

  private static final double MOST_CELLS = 1 << 25;

  private final Dataset expanded;

  /** The first copy of each row. */
  private final int[] firsts;

  private Counts(Dataset expanded, int[] firsts) {
    this.expanded = expanded;
    this.firsts = firsts;
  }

  private static DoubleStream weights(Dataset data) {
    return IntStream.range(0, data.rows()).mapToDouble(data::weight);
  }

  private static boolean matter(Dataset data) {
    return weights(data).anyMatch(weight -> weight != 0 && weight != 1);
  }

  /** Whether the rows have weights, and those are counts. */
  public static boolean apply(Dataset data, Settings settings) {
    return matter(data)
        && switch (settings.get(Settings.WEIGHTING)) {
          case AUTO -> weights(data).allMatch(weight -> weight == Math.rint(weight));
          case COUNTS -> true;
          case RELATIVE -> false;
        };
  }

  /** Says how the weights were read, if there are any. */
  public static Optional<String> note(Dataset data, Settings settings) {
    if (!matter(data)) {
      return Optional.empty();
    }
    return Optional.of(
        apply(data, settings)
            ? "The row weights are read as counts: a weight of 3 is three observations. For survey weights, set weighting to relative."
            : "The row weights are read as relative: only their ratios matter. If they count observations, set weighting to counts.");
  }

  /** Expands a table, whose faults are reported under its own row numbers. */
  public static Counts of(Dataset data, Workers workers) {
    double most = Math.min(MOST_ROWS, MOST_CELLS / Survey.of(data, workers).cellsPerRow());
    double unit = Math.max(1, weights(data).map(weight -> weight / most).sum());
    int[] firsts = new int[data.rows() + 1];
    for (int row = 0; row < data.rows(); row++) {
      firsts[row + 1] = firsts[row] + (int) Math.max(1, Math.round(data.weight(row) / unit));
    }
    int[] origins = new int[firsts[data.rows()]];
    double[] weights = new double[origins.length];
    for (int row = 0; row < data.rows(); row++) {
      int copies = firsts[row + 1] - firsts[row];
      Arrays.fill(origins, firsts[row], firsts[row + 1], row);
      Arrays.fill(weights, firsts[row], firsts[row + 1], data.weight(row) / copies);
    }
    return new Counts(data.rowsAt(origins).withWeights(weights), firsts);
  }

  public Dataset expanded() {
    return expanded;
  }

  /** A row of the expanded table that is a copy of one of the user's. */
  public int copyOf(int row) {
    return firsts[row];
  }
}
