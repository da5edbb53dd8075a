package elki.datasource.parser.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The trimmed cells of one row. One buffer serves all rows, so a number never becomes a String. */
final class Cells {
  private char[] chars = new char[64];
  private int[] starts = new int[8];
  private int size;
  private long line;

  /** The text between the quotes, for the cells of which a copy needs it. */
  private @Nullable String[] quoted = {};

  /** Empties the buffer for the row that starts on the given line. */
  void begin(long startingLine) {
    line = startingLine;
    size = 0;
    Arrays.fill(quoted, null);
  }

  void add(char[] text, int from, int to) {
    while (from < to && isSpace(text[from])) {
      from++;
    }
    while (from < to && isSpace(text[to - 1])) {
      to--;
    }
    int start = starts[size];
    int end = start + to - from;
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, 2 * end);
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    System.arraycopy(text, from, chars, start, to - from);
    starts[++size] = end;
  }

  void add(String text) {
    add(text.toCharArray(), 0, text.length());
  }

  /** Says how a copy of the file should write the last cell. */
  void quoteLastAs(String text) {
    if (size > quoted.length) {
      quoted = Arrays.copyOf(quoted, starts.length);
    }
    quoted[size - 1] = text;
  }

  /** Appends a cell to a line of CSV, as the file has it. */
  void writeTo(StringBuilder csv, int cell) {
    String text = cell < quoted.length ? quoted[cell] : null;
    if (text != null) {
      SpreadsheetFormat.CELLS.append(csv, text, true);
    } else if (!isEmpty(cell)) {
      SpreadsheetFormat.CELLS.append(csv, chars, starts[cell], starts[cell + 1], false);
    }
  }

  /** A text as a cell would hold it. */
  static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Control characters count too: fixed-width exports pad with NUL, and DOS ends with Ctrl-Z. */
  static boolean isSpace(char c) {
    return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF'));
  }

  Cells copy() {
    Cells copy = new Cells();
    copy.chars = Arrays.copyOf(chars, starts[size]);
    copy.starts = Arrays.copyOf(starts, size + 1);
    copy.quoted = quoted.clone();
    copy.size = size;
    copy.line = line;
    return copy;
  }

  long line() {
    return line;
  }

  int size() {
    return size;
  }

  /** The number of cells up to the last that holds something. */
  int filled() {
    int filled = size;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  boolean isEmpty(int cell) {
    return cell >= size || starts[cell] == starts[cell + 1];
  }

  boolean startsWith(char c) {
    return !isEmpty(0) && chars[0] == c;
  }

  /** The text of a cell; empty beyond the row's end. */
  String text(int cell) {
    return isEmpty(cell) ? "" : new String(chars, starts[cell], starts[cell + 1] - starts[cell]);
  }

  int digits(int cell) {
    int count = 0;
    for (int i = starts[cell]; i < starts[cell + 1]; i++) {
      count += Character.isDigit(chars[i]) ? 1 : 0;
    }
    return count;
  }

  List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  /** The value of a cell that is a plain number, otherwise NaN. */
  double plain(int cell, char mark) {
    return isEmpty(cell) ? Double.NaN : Notation.plain(chars, starts[cell], starts[cell + 1], mark);
  }
}
