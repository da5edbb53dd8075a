package org.gerve.internal.transform;

import static org.gerve.internal.kernel.Kernel.TILE;

import org.gerve.internal.table.Chunk;

/** Streams a chunk of rows through one reused tile. */
public final class TileReader {
  /** Decides which of the rows that have a place in the working space go into the tiles. */
  @FunctionalInterface
  public interface Filter {
    boolean accepts(int row, Rows.Cursor cursor);
  }

  private final Rows.Cursor cursor;
  private final double[][] tile;
  private final int[] rows = new int[TILE];
  private final double[] logFactors = new double[TILE];
  private final int end;
  private int next;
  private int size;

  public TileReader(Rows source, Chunk chunk) {
    cursor = source.cursor();
    tile = new double[source.view().dimension()][TILE];
    next = chunk.from();
    end = chunk.to();
  }

  /** Fills the tile, and says whether any row was left for it. */
  public boolean next(Filter filter) {
    size = 0;
    for (; next < end && size < TILE; next++) {
      if (cursor.moveTo(next) && filter.accepts(next, cursor)) {
        double[] point = cursor.point();
        for (int a = 0; a < point.length; a++) {
          tile[a][size] = point[a];
        }
        logFactors[size] = cursor.logFactor();
        rows[size++] = next;
      }
    }
    return size > 0;
  }

  /** The tile; entries from {@link #size} on are stale. */
  public double[][] tile() {
    return tile;
  }

  public int size() {
    return size;
  }

  /** What {@link View#observe} returns for a point of the tile. */
  public double logFactor(int i) {
    return logFactors[i];
  }

  /** The row behind a point of the tile. */
  public int row(int i) {
    return rows[i];
  }
}
