package elki.datasource.parser.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the position of a cell's text among a model's categories. */
final class CategoryLookup {
  static final int NONE = -1;

  private final Map<String, Integer> byName = new HashMap<>();

  /** So that 2.0 is the category 2, as it is in a fit. */
  private final Map<Double, Integer> byValue = new HashMap<>();

  CategoryLookup(List<String> categories) {
    for (int position = 0; position < categories.size(); position++) {
      String name = plain(categories.get(position));
      byName.putIfAbsent(name, position);
      double value = Notation.PLAIN.read(name);
      if (Double.isFinite(value)) {
        byValue.putIfAbsent(value + 0.0, position); // Adding 0 turns -0 into 0.
      }
    }
  }

  private static String plain(String text) {
    return Normalizer.normalize(Cells.trimmed(text), Normalizer.Form.NFC);
  }

  int find(String text, Notation notation) {
    Integer position = byName.get(text);
    if (position == null) {
      position = byName.get(plain(SpreadsheetFormat.CELLS.unguarded(text)));
    }
    return position != null ? position : byValue.getOrDefault(notation.read(text) + 0.0, NONE);
  }
}
