package elki.datasource.parser.table;

import elki.datasource.bundle.MultipleObjectsBundle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the column that names the rows, by which a report can point at the typical ones. */
final class RowNames {
  /** In a longer table the names would cost more time and memory than the numbers do. */
  private static final int MOST_ROWS = 100_000;

  /** Enough to know a row by. */
  private static final int LONGEST = 60;

  /** People's names repeat now and then. */
  private static final double DISTINCT_SHARE = 0.9;

  private final List<TableRowNames.Name> names = new ArrayList<>();
  private int column;
  private long bytes;

  /**
   * @param column of the file, or {@link Columns#NONE}
   */
  RowNames(int column) {
    this.column = column;
  }

  /** The first column in which the first rows differ: one of text, or a leading ID. */
  static RowNames of(Sample sample, Layout layout, Columns columns) {
    for (int j = 0; j < columns.size(); j++) {
      boolean id = j == 0 && (columns.isUnnamed(j) || Suspects.isIdName(columns.name(j)));
      if ((id || sample.isText(j)) && j != columns.label() && differs(sample, layout, j)) {
        return new RowNames(j);
      }
    }
    return new RowNames(Columns.NONE);
  }

  private static boolean differs(Sample sample, Layout layout, int column) {
    Set<String> distinct = new HashSet<>();
    int rows = 0;
    for (Cells row : sample.rows()) {
      if (row.line() >= layout.firstLine()) {
        distinct.add(row.text(column));
        rows++;
      }
    }
    return distinct.size() >= DISTINCT_SHARE * rows;
  }

  /** The column whose cells are still wanted, or {@link Columns#NONE}. */
  int column() {
    return column;
  }

  void add(String cell) {
    if (column != Columns.NONE && names.size() < MOST_ROWS) {
      String name = cell.substring(0, Math.min(cell.length(), LONGEST));
      names.add(new TableRowNames.Name(name));
      bytes += Bytes.LIST_SLOT + Bytes.WRAPPER + Bytes.of(name);
    } else {
      column = Columns.NONE;
      names.clear();
      bytes = 0;
    }
  }

  long bytes() {
    return bytes;
  }

  void addTo(MultipleObjectsBundle bundle) {
    if (column != Columns.NONE) {
      bundle.appendColumn(new TableRowNames(), names);
    }
  }
}
