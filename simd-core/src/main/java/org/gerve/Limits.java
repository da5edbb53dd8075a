package org.gerve;

import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.bootstrap.Bootstrap;
import org.gerve.internal.fit.Annealer;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.modes.Searches;

/**
 * The size of a job, judged before it starts: whether it is allowed, fits, and repays a warm-up.
 */
final class Limits {
  private static final int MOST_ROWS = 200_000_000;
  private static final int MOST_COLUMNS = 1000;
  private static final int TYPICAL_CLUSTERS = 10;
  private static final int TYPICAL_STEPS = 60;
  private static final double MEGABYTE = 1 << 20;

  private final Settings settings;
  private final int rows;
  private final int columns;
  private final int searched;
  private final int components;

  Limits(Dataset data, Settings settings) {
    this.settings = settings;
    rows = data.rows();
    columns = data.columns().size();
    if (rows == 0 || columns == 0) {
      throw new GerveException(
          "The data has no %s. Give at least one row with a numeric column."
              .formatted(rows == 0 ? "rows" : "columns"));
    }
    if (rows > MOST_ROWS) {
      throw new GerveException(
          "The data has %s rows and the limit is %s. Fit a sample, then predict the rest."
              .formatted(rows, MOST_ROWS));
    }
    if (columns > MOST_COLUMNS) {
      throw new GerveException(
          "The data has %s columns and the limit is %s. Select fewer, or reduce them by PCA first."
              .formatted(columns, MOST_COLUMNS));
    }
    searched = Searches.samples(settings) ? Math.min(rows, Searches.sampleSize(columns)) : rows;
    components = settings.find(Settings.K).orElse(Searches.components(searched, columns));
  }

  /** Roughly the multiply-adds of the whole job. */
  double work() {
    int steps = settings.find(Settings.ITERATIONS).orElse(TYPICAL_STEPS);
    double annealing = Annealer.work(settings, searched, columns, components, steps);
    double pass = (double) rows * (30 + columns * Math.min(columns, 100));
    double refit = Searches.samples(settings) ? 3 * pass + annealing / 10 : annealing;
    return annealing * settings.get(Settings.RESTARTS)
        + pass * 2 * TYPICAL_CLUSTERS
        + refit * Bootstrap.replicates(settings, refit);
  }

  /** Refuses at once a job that cannot fit in what is left of the heap. */
  void checkHeap() {
    double point = 8.0 * columns + 12;
    double draws = settings.get(Settings.DRAWS) + Kernel.TILE;
    double needed =
        rows * (point + 8)
            + 2 * point * (searched + settings.get(Settings.BATCH))
            + point * components * draws;
    if (needed > free()) {
      // What looks used may be garbage.
      System.gc();
      if (needed > free()) {
        throw new GerveException(
            "This job needs about %s MB of memory and %s MB are free. %s"
                .formatted(Math.round(needed / MEGABYTE), Math.round(free() / MEGABYTE), remedy()));
      }
    }
  }

  private static double free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  static String remedy() {
    return "Raise Java's heap with -Xmx (now %s MB), or give fewer rows or columns."
        .formatted(Math.round(Runtime.getRuntime().maxMemory() / MEGABYTE));
  }
}
