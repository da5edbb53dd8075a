package org.gerve.internal.report.text;

import java.util.ArrayList;
import java.util.List;

/** Rows of cells, set in columns for a fixed-width font. */
final class TextTable {
  private static final String GAP = "  ";

  private final boolean labelled;
  private final List<List<String>> rows = new ArrayList<>();

  /** Cells are set flush right; in a labelled table the first column is flush left. */
  TextTable(boolean labelled) {
    this.labelled = labelled;
  }

  /** Starts a row, and returns it for more cells. */
  List<String> row(String... cells) {
    List<String> row = new ArrayList<>(List.of(cells));
    rows.add(row);
    return row;
  }

  List<String> lines() {
    List<Integer> widths = new ArrayList<>();
    for (List<String> row : rows) {
      // A row of one cell is a heading, which may run across the columns.
      for (int c = 0; c < row.size() && row.size() > 1; c++) {
        if (c == widths.size()) {
          widths.add(0);
        }
        widths.set(c, Math.max(widths.get(c), row.get(c).length()));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String cell = row.get(c);
        String padding = " ".repeat(row.size() == 1 ? 0 : widths.get(c) - cell.length());
        if (c == 0 && labelled) {
          line.append(cell).append(padding);
        } else if (widths.get(c) > 0) {
          line.append(c == 0 ? "" : GAP).append(padding).append(cell);
        }
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
