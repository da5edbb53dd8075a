package elki.datasource.parser.table;

import org.gerve.input.Internal;
import org.gerve.internal.report.files.SpreadsheetCells;

/** How a table's cells are written back: a number in any notation that is read stays as it is. */
@Internal
public final class SpreadsheetFormat {
  /** The writer of such cells. */
  public static final SpreadsheetCells CELLS = new SpreadsheetCells(SpreadsheetFormat::isNumber);

  private SpreadsheetFormat() {}

  private static boolean isNumber(char[] text, int from, int to) {
    if (!Double.isNaN(Notation.plain(text, from, to, '.'))) {
      return true;
    }
    String cell = Cells.trimmed(new String(text, from, to - from));
    return Double.isFinite(Notation.COMMA.read(cell)) || Double.isFinite(Notation.POINT.read(cell));
  }
}
