package elki.datasource.parser.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.result.Model;

/**
 * Finds a header by a model's names. The look of the lines is a poor guide in a file of few rows:
 * names may be numbers, and a row of categories may pass for units.
 */
final class HeaderSearch {
  /** Room for titles and comments. */
  private static final int LINES = 10;

  private HeaderSearch() {}

  /** Hints that name the header's line, unless {@link Layout} knows better. */
  static Hints settle(Model model, Text text, Hints hints, List<String> notes) {
    if (hints.format().header() != null || Arff.matches(text)) {
      return hints;
    }
    Sample sample = Sample.best(text, hints);
    List<Cells> rows = sample.rows();
    for (int i = 0; i < Math.min(rows.size(), LINES); i++) {
      if (rows.get(i).size() != sample.width()) {
        continue;
      }
      Columns names = new Columns(rows.get(i).texts(), true, hints.roles());
      int[] places = ColumnMatch.of(model.columns(), names);
      if (Arrays.stream(places).allMatch(j -> j != Columns.NONE && !names.isUnnamed(j))) {
        if (i + 1 < rows.size() && mayBeUnits(rows.get(i + 1), sample, model, places)) {
          return hints;
        }
        Layout.notePassed(rows.subList(0, i), "above the header", notes);
        return hints.withHeaderOn(rows.get(i).line());
      }
    }
    return hints;
  }

  /** Whether a line could be no row of the model, and has no number where the other lines do. */
  private static boolean mayBeUnits(Cells row, Sample sample, Model model, int[] places) {
    boolean unfit =
        !sample.fits(row)
            || row.texts().stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"))
            || IntStream.range(0, places.length)
                .anyMatch(k -> model.categories(k).isEmpty() && sample.isWord(row, places[k]));
    return unfit && sample.numericColumns().findAny().isPresent() && sample.numbers(row) == 0;
  }
}
