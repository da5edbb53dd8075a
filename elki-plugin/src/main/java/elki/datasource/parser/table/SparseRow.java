package elki.datasource.parser.table;

import elki.data.SparseDoubleVector;
import java.util.Arrays;

/** Gathers cells, in any order, into sparse vectors. One buffer serves all rows. */
final class SparseRow {
  private final double[] cells;
  private final int[] filled;
  private int size;

  SparseRow(int width) {
    cells = new double[width];
    filled = new int[width];
  }

  /** Sets a cell that this row has not set before. */
  void set(int slot, double value) {
    if (value != 0) {
      cells[slot] = value;
      filled[size++] = slot;
    }
  }

  /** The row so far, after which the next begins. */
  SparseDoubleVector take() {
    int[] slots = Arrays.copyOf(filled, size);
    Arrays.sort(slots);
    double[] values = new double[size];
    Arrays.setAll(values, k -> cells[slots[k]]);
    size = 0;
    return new SparseDoubleVector(slots, values, cells.length);
  }
}
