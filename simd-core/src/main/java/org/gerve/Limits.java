package org.gerve;

import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.anneal.Annealer;
import org.gerve.internal.cluster.Cells;
import org.gerve.internal.cluster.Ensemble;
import org.gerve.internal.cluster.Vote;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.search.Bootstrap;
import org.gerve.internal.search.Searches;
import org.gerve.internal.transform.Reducer;
import org.gerve.internal.transform.Viewpoint;

/**
 * The size of a job, judged before it starts: whether it is allowed, fits, and repays a warm-up.
 */
final class Limits {
  private static final int MOST_ROWS = 200_000_000;
  private static final int MOST_COLUMNS = 100_000;
  private static final int TYPICAL_CLUSTERS = 10;
  private static final int TYPICAL_STEPS = 60;

  private static final double MEGABYTE = 1 << 20;

  private final Settings settings;
  private final int rows;
  private final int columns;
  private final int axes;
  private final int searched;
  private final int components;

  Limits(Dataset data, Settings settings) {
    this.settings = settings;
    rows = data.rows();
    columns = data.columns().size();
    if (rows == 0 || columns == 0) {
      throw new GerveException(
          "The data has no %s. Give at least one row and one column."
              .formatted(rows == 0 ? "rows" : "columns"));
    }
    if (rows > MOST_ROWS) {
      throw new GerveException(
          "The data has %s rows and the limit is %s. Fit a sample, then predict the rest."
              .formatted(rows, MOST_ROWS));
    }
    if (columns > MOST_COLUMNS) {
      throw new GerveException(
          "The data has %s columns and the limit is %s. Select fewer."
              .formatted(columns, MOST_COLUMNS));
    }
    boolean reducible = Searches.choosesView(settings);
    if (!reducible && columns > Viewpoint.MOST_AXES) {
      throw new GerveException(
          "The data has %s columns, and hotspots, a bandwidth, refine off, and given starts or boxes allow %s. Use the default search, or select fewer."
              .formatted(columns, Viewpoint.MOST_AXES));
    }
    int directions = settings.find(Settings.DIRECTIONS).orElse(Reducer.MOST_COMPONENTS);
    axes = reducible ? Math.min(columns, directions) : columns;
    searched = Searches.samples(settings) ? Math.min(rows, Ensemble.sampleSize(axes)) : rows;
    components = settings.find(Settings.K).orElse(Cells.count(searched, axes));
  }

  /** Roughly the multiply-adds of the whole job. */
  double work() {
    double pass = (double) rows * (30 + axes * Math.min(axes, 100));
    double labelling = pass * 2 * TYPICAL_CLUSTERS;
    if (Searches.samples(settings)) {
      return labelling
          + Ensemble.work(
              searched, axes, Math.max(Vote.FITS, settings.find(Settings.BOOTSTRAP).orElse(0)));
    }
    int steps = settings.find(Settings.ITERATIONS).orElse(TYPICAL_STEPS);
    double annealing = Annealer.work(settings, searched, axes, components, steps);
    int runs = settings.get(Settings.RESTARTS) + Bootstrap.replicates(settings, annealing);
    return labelling + runs * annealing;
  }

  /** Refuses at once a job that cannot fit in what is left of the heap. */
  void checkHeap() {
    double point = 8.0 * axes + 12;
    double draws = settings.get(Settings.DRAWS) + Kernel.TILE;
    double needed =
        rows * ((axes < columns ? 2 : 1) * point + 16)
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
