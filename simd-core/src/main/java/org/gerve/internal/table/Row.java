package org.gerve.internal.table;

import java.util.Objects;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.jspecify.annotations.Nullable;

/**
 * A buffer for one row. Any cell can be looked up, and a pass over a sparse row visits only the
 * cells that it lists. Each thread needs its own.
 */
public final class Row implements Dataset.CellSink {
  private final double[] cells;

  /** The columns that a sparse row lists; all others are zero. */
  private int @Nullable [] listed;

  private int size;
  private int number;

  /** A dense row of these cells, which are not copied. */
  public Row(double[] cells) {
    this.cells = cells;
    size = cells.length;
  }

  /** A buffer for the rows of a table. */
  public Row(Dataset data) {
    this(new double[data.columns().size()]);
    if (data.sparseReader() != null) {
      listed = new int[cells.length];
      size = 0;
    }
  }

  /** Moves to a row of the table that this buffer is for. */
  public Row read(Dataset data, int row) {
    Dataset.SparseReader sparse = data.sparseReader();
    if (sparse == null) {
      data.read(row, cells);
    } else {
      while (size > 0) {
        cells[column(--size)] = 0;
      }
      number = row;
      sparse.read(row, this);
    }
    return this;
  }

  @Override
  public void set(int column, double value) {
    if (column < 0 || column >= cells.length || cells[column] != 0) {
      throw new GerveException(
          "Sparse row %s gives column %s, which it gave before or which the table lacks. Give each column from 0 to %s at most once."
              .formatted(number + 1, column, cells.length - 1));
    }
    if (value != 0) {
      cells[column] = value;
      Objects.requireNonNull(listed)[size++] = column;
    }
  }

  public boolean isSparse() {
    return listed != null;
  }

  /** The number of cells that are listed: all those of a dense row. */
  public int size() {
    return size;
  }

  /** The column of the i-th cell that is listed. */
  public int column(int i) {
    return listed == null ? i : listed[i];
  }

  /** Every cell, by its column. */
  public double[] cells() {
    return cells;
  }
}
