package elki.datasource.parser.table;

import elki.data.DoubleVector;
import elki.data.NumberVector;
import elki.data.SparseDoubleVector;
import elki.data.type.VectorFieldTypeInformation;
import elki.datasource.bundle.MultipleObjectsBundle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** The numbers of a table's rows, dense or sparse as they came. */
final class NumberRows {
  /** Up to this many columns a sparse row saves little, and more of ELKI takes a dense one. */
  static final int NARROW = 100;

  private final List<NumberVector> rows = new ArrayList<>();
  private boolean sparse;
  private long bytes;

  void add(double[] row) {
    rows.add(DoubleVector.wrap(row));
    bytes += Bytes.denseRows(1, row.length);
  }

  void add(SparseDoubleVector row) {
    rows.add(row);
    sparse = true;
    int cells = 0;
    while (row.iterValid(cells)) {
      cells++;
    }
    bytes += Bytes.sparseRows(1, cells);
  }

  long bytes() {
    return bytes;
  }

  /** The bytes that {@link #moveTo} adds by filling in sparse rows, if it keeps so many columns. */
  long growth(int width) {
    return staysSparse(width) ? 0 : Math.max(0, Bytes.denseRows(size(), width) - bytes);
  }

  private boolean staysSparse(int width) {
    return sparse && width > NARROW;
  }

  /** Whether any row is sparse. */
  boolean isSparse() {
    return sparse;
  }

  int size() {
    return rows.size();
  }

  double get(int row, int slot) {
    return rows.get(row).doubleValue(slot);
  }

  DoubleStream column(int slot) {
    return rows.stream().mapToDouble(row -> row.doubleValue(slot));
  }

  /** Gives the rows up one by one, so that dropping a column never needs two copies of all. */
  void moveTo(MultipleObjectsBundle bundle, int[] kept, List<String> names) {
    String[] labels = names.toArray(String[]::new);
    if (staysSparse(kept.length)) {
      rows.replaceAll(sparseSelection(kept));
      bundle.appendColumn(
          new VectorFieldTypeInformation<>(SparseDoubleVector.FACTORY, kept.length, labels), rows);
    } else {
      rows.replaceAll(row -> denseSelection(row, kept));
      bundle.appendColumn(
          new VectorFieldTypeInformation<>(DoubleVector.FACTORY, kept.length, labels), rows);
    }
  }

  private static NumberVector denseSelection(NumberVector row, int[] kept) {
    if (row instanceof DoubleVector && row.getDimensionality() == kept.length) {
      return row;
    }
    double[] cells = new double[kept.length];
    for (int j = 0; j < kept.length; j++) {
      cells[j] = row.doubleValue(kept[j]);
    }
    return DoubleVector.wrap(cells);
  }

  private UnaryOperator<NumberVector> sparseSelection(int[] kept) {
    int[] targets = new int[rows.get(0).getDimensionality()];
    Arrays.setAll(targets, slot -> Arrays.binarySearch(kept, slot));
    SparseRow selected = new SparseRow(kept.length);
    return row -> {
      SparseDoubleVector cells =
          row instanceof SparseDoubleVector same ? same : new SparseDoubleVector(row.toArray());
      for (int it = cells.iter(); cells.iterValid(it); it = cells.iterAdvance(it)) {
        int target = targets[cells.iterDim(it)];
        if (target >= 0) {
          selected.set(target, cells.iterDoubleValue(it));
        }
      }
      return selected.take();
    };
  }
}
