package org.gerve.internal.search;

import org.gerve.input.Settings;
import org.gerve.internal.anneal.Climber;
import org.gerve.internal.mixture.Pieces;

/** How many rows a trial samples, and how many components it starts with. */
public record Scope(int rows, int components) {
  /** The rows of a trial, unless there are many clusters. */
  static final int ROWS = 4000;

  private static final int COMPONENTS = 48;

  /**
   * In many dimensions small cells have no shape to speak of, and fuse by chance. So the components
   * times the dimensions stay within this, down to a least number.
   */
  private static final int CELL_AXES = 192;

  private static final int FEWEST_IN_MANY = 12;

  private static final int ROWS_PER_CLUSTER = 64;
  private static final int COMPONENTS_PER_CLUSTER = 2;

  /** What a trial of even few rows costs in a fresh JVM, in multiply-adds. */
  private static final double OVERHEAD = 1.8e8;

  /** The rows to keep for the trials to draw on; fewer in more dimensions, to bound the memory. */
  public static int reservoir(int dimension) {
    return Math.max(1 << 14, Math.min(1 << 17, (1 << 20) / dimension));
  }

  /** The number of components to start with; few dimensions allow small cells, which can bend. */
  public static int components(int rows, int dimension) {
    double wanted = Math.max(Math.sqrt(rows), rows / (4.0 + 2 * dimension));
    int most = Math.max(FEWEST_IN_MANY, Math.min(COMPONENTS, CELL_AXES / Math.max(1, dimension)));
    return (int) Math.max(3, Math.min(most, wanted));
  }

  /** The scope that can resolve so many clusters, as far as the rows and the limits allow. */
  public static Scope of(int clusters, int available, int dimension) {
    int rows = (int) Math.min(available, Math.max(ROWS, (long) ROWS_PER_CLUSTER * clusters));
    int most = Math.min(Settings.MOST_COMPONENTS, rows / (2 * Pieces.LEAST_MEMBERS));
    int grown = Math.min(most, COMPONENTS_PER_CLUSTER * clusters);
    return new Scope(rows, Math.max(components(rows, dimension), grown));
  }

  /** Whether another scope is so much larger that searching again would be worth it. */
  boolean isOutgrownBy(Scope other) {
    return other.rows > 1.5 * rows || other.components > 4 * components;
  }

  /** Whether so many clusters are too many for all of them to have been resolved. */
  boolean isStrainedBy(int clusters, int usableRows) {
    return clusters > components || (rows < usableRows && 2 * rows < ROWS_PER_CLUSTER * clusters);
  }

  /** Roughly the multiply-adds that would take as long as one trial. */
  double work(int dimension) {
    return kernelWork(dimension) + OVERHEAD;
  }

  /**
   * The part of that which the kernels do. It is fitted to timings: hundreds of passes over the
   * rows.
   */
  public double kernelWork(int dimension) {
    double d = dimension;
    double perRow =
        400 * (100 + d * Math.min(d, Climber.MOST_FULL_DIMENSIONS)) + 100.0 * components;
    return rows * perRow;
  }
}
