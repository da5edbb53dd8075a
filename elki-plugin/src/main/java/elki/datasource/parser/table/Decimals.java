package elki.datasource.parser.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Works out each column's notation from the numbers that only one notation can read. */
final class Decimals {
  private static final int ENOUGH = 9;

  private int points;
  private int commas;
  private boolean whole;
  private @Nullable Cells ambiguous;

  private Decimals(List<Cells> rows, int column) {
    for (int i = 0; i < rows.size() && points + commas < ENOUGH; i++) {
      Cells row = rows.get(i);
      double point = Notation.POINT.read(row, column);
      double comma = Notation.COMMA.read(row, column);
      if (Double.isNaN(point) != Double.isNaN(comma)) {
        points += Double.isNaN(comma) ? 1 : 0;
        commas += Double.isNaN(point) ? 1 : 0;
      } else if (point == comma) {
        whole = true;
      } else if (!Double.isNaN(point) && ambiguous == null) {
        ambiguous = row;
      }
    }
  }

  /** The notation of each column. One that shows none itself follows the others, if they agree. */
  static List<Notation> of(Sample sample, Layout layout, Columns columns, IntPredicate wanted) {
    List<Cells> rows = sample.rows().stream().filter(r -> r.line() >= layout.firstLine()).toList();
    List<Decimals> evidence = new ArrayList<>();
    for (int j = 0; j < layout.names().size(); j++) {
      evidence.add(new Decimals(rows, j));
    }
    boolean points = sample.numericColumns().anyMatch(j -> evidence.get(j).points > 0);
    boolean commas = sample.numericColumns().anyMatch(j -> evidence.get(j).commas > 0);
    List<Notation> notations = new ArrayList<>();
    for (int j = 0; j < evidence.size(); j++) {
      Decimals column = evidence.get(j);
      if (column.points + column.commas > 0) {
        notations.add(column.commas > column.points ? Notation.COMMA : Notation.POINT);
      } else if (points != commas) {
        notations.add(commas ? Notation.COMMA : Notation.POINT);
      } else {
        if (wanted.test(j)) {
          column.refuseIfAmbiguous(j, columns.name(j), sample.source().separator());
        }
        notations.add(Notation.PLAIN);
      }
    }
    return notations;
  }

  /** 1,234 is always in doubt; 1.234 only in the kinds of file that come with decimal commas. */
  private void refuseIfAmbiguous(int column, String name, char separator) {
    if (ambiguous == null) {
      return;
    }
    String text = ambiguous.text(column);
    if (Double.isNaN(Notation.PLAIN.read(text))
        || separator == ';'
        || (separator == '\t' && whole)) {
      throw new Refusal(
          "Line "
              + ambiguous.line()
              + " has "
              + Refusal.quote(text)
              + " in column "
              + Refusal.quote(name)
              + ", where the mark could set off decimals or thousands. Name the decimal mark with"
              + " -table.decimal point or -table.decimal comma.");
    }
  }
}
