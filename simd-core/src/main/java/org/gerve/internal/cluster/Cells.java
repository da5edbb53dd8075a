package org.gerve.internal.cluster;

import java.util.List;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.KMeans;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Sample;

/** The small k-means cells from which a fit starts. */
public final class Cells {
  static final int MOST = 48;

  /**
   * In many dimensions small cells have no shape to speak of, and fuse by chance. So the cells
   * times the dimensions stay within this, down to a least number.
   */
  private static final int CELL_AXES = 192;

  private static final int FEWEST_IN_MANY = 12;

  /** The centres are placed on so many rows a cell. */
  private static final int ROWS_EACH = 32;

  private Cells() {}

  /** The number of cells for so many rows. Few dimensions allow small ones, which follow a bend. */
  public static int count(int rows, int dimension) {
    double wanted = Math.max(Math.sqrt(rows), rows / (4 + 2.0 * dimension));
    int most = Math.max(FEWEST_IN_MANY, Math.min(MOST, CELL_AXES / Math.max(1, dimension)));
    return (int) Math.max(3, Math.min(most, wanted));
  }

  /** A sample's order is random, so its first rows are a sample too. */
  static KMeans kMeans(Points sample, int count, Seed seed, Workers workers) {
    return KMeans.of(sample.first(ROWS_EACH * count), count, seed, workers);
  }

  /**
   * A piece around each centre, or several where a gap runs through the cell. In more dimensions
   * than a plane's the links are too few to tell a gap, and would only splinter the cells.
   */
  static Pieces around(List<double[]> centers, Sample sample, Subgraph graph, Workers workers) {
    int[] cells = new KMeans(sample.points(), centers, workers).owners();
    return Pieces.of(sample, graph.isPlanar() ? graph.connectedParts(cells) : cells, workers);
  }
}
