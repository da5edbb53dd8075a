package elki.datasource.parser.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as categories, until they turn out to be free text. */
final class WordColumn {
  /** More different values than this name rows rather than group them, and are not kept. */
  static final int MOST_CATEGORIES = 1000;

  private static final Pattern DATE_OR_TIME =
      Pattern.compile("(\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}|\\d{1,2}:\\d\\d)([ T:].*)?");
  private static final Pattern TWO_CAPITALS = Pattern.compile("[A-Z]{2}");

  private final int index;
  private final String name;
  private final Hints hints;
  private final List<String> words = new ArrayList<>();
  private final Map<String, Integer> codes = new HashMap<>();

  /** How many of the words the file's header declares. */
  private final int declared;

  private int[] rows = {};
  private int[] cells = {};
  private int size;
  private boolean freeText;
  private long wordBytes;

  /**
   * @param declared the categories of an ARFF attribute, of which a row that is never added has the
   *     first; empty for text, where such a row has none
   */
  WordColumn(int index, String name, List<String> declared, Hints hints) {
    this.index = index;
    this.name = name;
    this.hints = hints;
    declared.stream().map(Cells::trimmed).forEach(this::intern);
    this.declared = words.size();
  }

  int index() {
    return index;
  }

  boolean isFreeText() {
    return freeText;
  }

  /** How many cells it holds. */
  int size() {
    return size;
  }

  long bytes() {
    return wordBytes + 2L * Integer.BYTES * rows.length;
  }

  /** Takes the cell of a row, counted from 0. */
  void add(int row, String text) {
    if (freeText) {
      return;
    }
    Integer known = codes.get(text);
    int code = known == null ? intern(text) : known;
    if (words.size() > declared + MOST_CATEGORIES) {
      forget();
    } else if (code > 0 || declared == 0) {
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, size + size / 2 + 4);
        cells = Arrays.copyOf(cells, rows.length);
      }
      rows[size] = row;
      cells[size++] = code;
    }
  }

  private int intern(String text) {
    String word = Normalizer.normalize(text, Normalizer.Form.NFC);
    Integer code = codes.get(word);
    if (code == null) {
      code = words.size();
      words.add(word);
      codes.put(word, code);
      wordBytes += Bytes.LIST_SLOT + Bytes.MAP_ENTRY + Bytes.of(word);
    }
    codes.put(text, code);
    return code;
  }

  private void forget() {
    freeText = true;
    words.clear();
    codes.clear();
    rows = new int[0];
    cells = rows;
    size = 0;
    wordBytes = 0;
  }

  /**
   * The column as categories, or null if it has no value or is free text.
   *
   * @param required whether the user asked for it, so that dates and names count too
   */
  @Nullable Nominal finish(int rowCount, boolean required, List<String> notes) {
    List<String> categories = categories();
    Map<String, Integer> byName = new HashMap<>();
    categories.forEach(category -> byName.put(category, byName.size()));
    int[] positions =
        words.stream().mapToInt(w -> byName.getOrDefault(w, Nominal.MISSING)).toArray();
    long gaps = IntStream.range(0, size).filter(k -> positions[cells[k]] < 0).count();
    long values = (declared > 0 && positions[0] >= 0 ? rowCount : size) - gaps;
    if (values == 0 || (declared == 0 && !required && !groupsRows(categories, values))) {
      return null;
    }
    addNotes(categories, notes);
    if (declared > 0 && positions[0] == 0) {
      int[] listed = IntStream.range(0, size).map(k -> positions[cells[k]]).toArray();
      return new Nominal(index, name, categories, Arrays.copyOf(rows, size), listed);
    }
    int[] all = new int[rowCount];
    Arrays.fill(all, Nominal.MISSING);
    for (int k = 0; k < size; k++) {
      all[rows[k]] = positions[cells[k]];
    }
    int[] others = IntStream.range(0, rowCount).filter(row -> all[row] != 0).toArray();
    return new Nominal(
        index, name, categories, others, IntStream.of(others).map(row -> all[row]).toArray());
  }

  /** As declared, or else sorted, so that the order of the rows does not matter. */
  private List<String> categories() {
    if (declared > 0) {
      return words.stream().filter(word -> !hints.isMissingInArff(word)).toList();
    }
    List<String> present = words.stream().filter(word -> !hints.isMissingInText(word)).toList();
    // Among codes such as EU and SA, NA is North America.
    boolean coded =
        !present.isEmpty()
            && present.stream().allMatch(TWO_CAPITALS.asMatchPredicate())
            && !hints.missing().contains("NA");
    return words.stream()
        .filter(word -> !hints.isMissingInText(word) || (coded && word.equals("NA")))
        .sorted()
        .toList();
  }

  private static boolean groupsRows(List<String> categories, long values) {
    return categories.size() < values
        && !categories.stream().allMatch(DATE_OR_TIME.asMatchPredicate());
  }

  private void addNotes(List<String> categories, List<String> notes) {
    String column = " in column " + Refusal.quote(name);
    if (declared == 0) {
      Labels.twins(categories)
          .map(twins -> twins + column + " count as different categories.")
          .ifPresent(note -> notes.add(note + " Spell them alike if they are one."));
    } else {
      words.stream()
          .skip(declared)
          .filter(word -> !hints.isMissingInArff(word))
          .findFirst()
          .map(word -> Refusal.quote(word) + column + " is not declared, yet counts as a category.")
          .ifPresent(note -> notes.add(note + " Correct it, or add it to the @attribute line."));
    }
  }
}
