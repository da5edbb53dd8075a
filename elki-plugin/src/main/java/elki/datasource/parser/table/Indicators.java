package elki.datasource.parser.table;

import elki.datasource.bundle.MultipleObjectsBundle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * The vectors of a table without numbers, which ELKI's evaluators, plots and algorithms need: a 0
 * or 1 for each category. Of two categories, and in a sparse file, the first has none.
 */
final class Indicators {
  private final List<String> names = new ArrayList<>();
  private final TableCategories table;

  /** Per column, where its indicators start, and the first category that has one. */
  private final int[] starts;

  private final int[] firsts;

  Indicators(TableCategories table, boolean sparse) {
    this.table = table;
    firsts = new int[table.columns().size()];
    starts = new int[firsts.length + 1];
    for (int j = 0; j < firsts.length; j++) {
      TableCategories.Column column = table.columns().get(j);
      int count = column.categories().size();
      firsts[j] = count == 2 || sparse ? 1 : 0;
      // A table of constant columns must still have a dimension.
      firsts[j] = j == 0 && count == 1 ? 0 : firsts[j];
      for (String category : column.categories().subList(firsts[j], count)) {
        names.add(column.name() + "=" + category);
      }
      starts[j + 1] = names.size();
    }
  }

  /**
   * @param heapCheck is told, as the vectors grow, how many bytes they will take
   */
  void addTo(MultipleObjectsBundle bundle, LongConsumer heapCheck) {
    rows(heapCheck).moveTo(bundle, IntStream.range(0, names.size()).toArray(), names);
  }

  private NumberRows rows(LongConsumer heapCheck) {
    NumberRows rows = new NumberRows();
    int[] indicatedFirsts = IntStream.range(0, firsts.length).filter(j -> firsts[j] == 0).toArray();
    boolean[] notFirst = new boolean[firsts.length];
    SparseRow vector = new SparseRow(names.size());
    for (TableCategories.Row row : table.rows()) {
      row.read(
          (j, position) -> {
            notFirst[j] = true;
            if (Double.isNaN(position)) {
              IntStream.range(starts[j], starts[j + 1]).forEach(d -> vector.set(d, Double.NaN));
            } else {
              vector.set(starts[j] + (int) position - firsts[j], 1);
            }
          });
      Arrays.stream(indicatedFirsts)
          .filter(j -> !notFirst[j])
          .forEach(j -> vector.set(starts[j], 1));
      Arrays.stream(indicatedFirsts).forEach(j -> notFirst[j] = false);
      rows.add(vector.take());
      heapCheck.accept(rows.bytes() + rows.growth(names.size()));
    }
    return rows;
  }
}
