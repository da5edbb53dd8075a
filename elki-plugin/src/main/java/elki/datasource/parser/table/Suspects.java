package elki.datasource.parser.table;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells measurements from the numbers that only name a row or its class, or add up the rest. */
final class Suspects {
  private static final Pattern ID_NAME =
      Pattern.compile("(.*[^a-z])?(id|idx|index|no|nr|row|rownames|rowid|key)\\.?|#|unnamed: 0");
  private static final Pattern CLASS_NAME =
      Pattern.compile(
          "(.*[^a-z])?(class|label|target|cluster|group|category|species|type|outcome)");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");
  private static final int FEWEST_ROWS = 10;
  private static final int MOST_CLASSES = 100;
  private static final int MOST_UNNAMED_CLASSES = 10;

  private final NumberRows rows;
  private final int slot;
  private final String words;

  /** Looks at one position of the rows. */
  Suspects(NumberRows rows, int slot, String name) {
    this.rows = rows;
    this.slot = slot;
    words = words(name);
  }

  private static String words(String name) {
    return CAMEL_HUMP.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  static boolean isIdName(String name) {
    return ID_NAME.matcher(words(name)).matches();
  }

  /** Whether both the name and the values say that the column only numbers the rows. */
  boolean isCounter() {
    return (isNamedLikeId() || words.endsWith("id")) && countsRows();
  }

  private boolean isNamedLikeId() {
    return ID_NAME.matcher(words).matches();
  }

  /** Whether each value is one more than the last. */
  private boolean countsRows() {
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i, slot) != rows.get(i - 1, slot) + 1) {
        return false;
      }
    }
    return rows.size() > 1;
  }

  /** Whether the values are whole numbers and all differ. */
  boolean identifiesRows() {
    if (!rows.column(slot).allMatch(value -> value % 1 == 0)) {
      return false;
    }
    double[] sorted = rows.column(slot).sorted().toArray();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        return false;
      }
    }
    return true;
  }

  /** Whether the last value is the sum of the others. */
  boolean endsInSum() {
    double last = rows.get(rows.size() - 1, slot);
    double sum = rows.column(slot).filter(value -> !Double.isNaN(value)).sum();
    return rows.size() >= FEWEST_ROWS
        && last != 0
        && Math.abs(sum - 2 * last) <= 1e-3 * Math.abs(last);
  }

  boolean looksLikeId() {
    return (rows.size() >= FEWEST_ROWS && countsRows()) || (isNamedLikeId() && identifiesRows());
  }

  /**
   * Whether there are only a few whole numbers, under a telling name or in a telling place.
   *
   * @param outermost whether this is the first or last column of a file without names
   */
  boolean looksLikeClass(boolean outermost) {
    boolean named = CLASS_NAME.matcher(words).matches();
    int most = Math.min(rows.size() / 2, named ? MOST_CLASSES : MOST_UNNAMED_CLASSES);
    if (!named && !(outermost && rows.size() >= 2 * FEWEST_ROWS)) {
      return false;
    }
    Set<Double> values = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      double value = rows.get(i, slot);
      if (Math.abs(value % 1) > 0 || (values.add(value) && values.size() > most)) {
        return false;
      }
    }
    return values.size() > 1;
  }
}
