package elki.datasource.parser.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The first rows of a file as one separator splits them, and how much like a table that looks. */
final class Sample {
  /** In the order of preference, where two fit equally well. */
  private static final String SEPARATORS = "\t;,|" + Delimited.SPACES;

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[\\r\\n]");

  /** A table is one of words if it has this many rows for each that holds a number. */
  private static final int RARELY = 4;

  private final Delimited source;
  private final Hints hints;
  private final List<Cells> rows;
  private final int width;
  private final boolean[] numeric;
  private final boolean[] textual;
  private long digits;

  /**
   * @param ofWords whether the rows that count are all those alike in width, not those with numbers
   */
  private Sample(Delimited source, List<Cells> rows, Hints hints, boolean ofWords) {
    this.source = source;
    this.hints = hints;
    this.rows = rows;
    List<Cells> counted = ofWords ? List.of() : rows.stream().filter(Sample::hasNumber).toList();
    width = commonWidth(counted.isEmpty() ? uncommented() : counted);
    numeric = new boolean[width];
    textual = new boolean[width];
    List<Cells> body =
        counted.isEmpty()
            ? uncommented().stream().filter(this::fits).skip(1).toList()
            : counted.stream().filter(this::fits).toList();
    for (int j = 0; j < width; j++) {
      int numbers = 0;
      int words = 0;
      for (Cells row : body) {
        if (Notation.isNumber(row, j)) {
          numbers++;
          digits += row.digits(j);
        } else if (isWord(row, j)) {
          words++;
          digits -= isUnsplit(row.text(j)) ? row.text(j).length() : 0;
        }
      }
      numeric[j] = numbers > 0 && numbers >= words;
      textual[j] = numbers == 0 && words > 0;
    }
    if (width == 1 && !counted.isEmpty()) {
      // Under the header a,b the row 1,5 is two numbers, however many digits it has as one.
      int first = rows.indexOf(body.get(0));
      digits =
          first > 0 && fits(rows.get(first - 1)) && isUnsplit(rows.get(first - 1).text(0))
              ? 0
              : digits;
    }
  }

  /** The sample under the separator that turns the most digits into numbers, if any does. */
  static Sample best(Text text, Hints hints) {
    Character given = hints.format().separator();
    int skip = hints.format().skip();
    String head = text.head();
    Matcher excel = EXCEL_HINT.matcher(head);
    if (excel.lookingAt()) {
      given = given == null ? excel.group(1).charAt(0) : given;
      skip = Math.max(skip, 1);
    }
    int skipped = skip;
    int[] separators =
        given != null
            ? new int[] {given}
            : SEPARATORS
                .chars()
                .filter(c -> c == Delimited.SPACES || head.indexOf(c) >= 0)
                .toArray();
    HeapBudget.ofThisJvm().checkHead(0, bytes(head, separators));
    List<Sample> samples =
        IntStream.of(separators)
            .mapToObj(c -> new Delimited(text, (char) c, skipped))
            .map(source -> new Sample(source, source.sample(), hints, false))
            .toList();
    Sample numbers =
        Collections.max(
            samples,
            Comparator.<Sample>comparingLong(sample -> Math.max(sample.digits, 0))
                .thenComparing(Sample::hasNames));
    Sample words = Collections.max(samples, Comparator.comparingLong(Sample::regularRows));
    // A year in the title of a table of words does not make it one of numbers.
    long withNumbers = numbers.rows.stream().filter(r -> numbers.fits(r) && hasNumber(r)).count();
    return words.regularRows() > Math.max(1, RARELY * withNumbers)
            && 2 * words.regularRows() > words.uncommented().size()
        ? new Sample(words.source, words.rows, hints, true)
        : numbers;
  }

  /** Each separator's sample has a copy of the head, its characters in cells, and their starts. */
  private static long bytes(String head, int[] separators) {
    long cells = 0;
    for (int separator : separators) {
      for (int at = head.indexOf(separator); at >= 0; at = head.indexOf(separator, at + 1)) {
        cells++;
      }
    }
    return (1L + Character.BYTES) * head.length() * separators.length + Integer.BYTES * cells;
  }

  /** How many rows the separator splits alike. Spaces do not count: they split any prose. */
  private long regularRows() {
    List<Cells> table = uncommented();
    int common = commonWidth(table);
    return common < 2 || source.separator() == Delimited.SPACES
        ? 0
        : table.stream().filter(row -> row.size() == common).count();
  }

  private List<Cells> uncommented() {
    List<Cells> table = rows.stream().filter(row -> !isRemark(row)).toList();
    return table.isEmpty() ? rows : table;
  }

  /** Whether a row starts as a comment does, with # and a space. */
  static boolean isRemark(Cells row) {
    return row.startsWith('#') && (row.text(0) + " ").startsWith("# ");
  }

  /** Splitting at spaces finds numbers in any prose; a comma left over speaks against it. */
  private boolean isUnsplit(String word) {
    return source.separator() == Delimited.SPACES && (word.contains(",") || word.contains(";"));
  }

  /** The most frequent number of cells in some rows; the earliest, on a tie. */
  private static int commonWidth(List<Cells> counted) {
    Map<Integer, Integer> counts = new HashMap<>();
    int common = 0;
    for (Cells row : counted) {
      if (counts.merge(row.size(), 1, Integer::sum) > counts.getOrDefault(common, 0)) {
        common = row.size();
      }
    }
    return common;
  }

  private boolean hasNames() {
    return rows.stream().takeWhile(row -> !hasNumber(row)).anyMatch(this::fits);
  }

  static boolean hasNumber(Cells row) {
    for (int j = 0; j < row.size(); j++) {
      if (Notation.isNumber(row, j)) {
        return true;
      }
    }
    return false;
  }

  Delimited source() {
    return source;
  }

  List<Cells> rows() {
    return rows;
  }

  int width() {
    return width;
  }

  /** Whether a row has a cell for each column, and beyond them only empty ones. */
  boolean fits(Cells row) {
    return row.size() >= width && row.filled() <= width;
  }

  boolean isWord(Cells row, int cell) {
    return !Notation.isNumber(row, cell) && !hints.isMissing(row.text(cell));
  }

  /** The columns that hold mostly numbers. */
  IntStream numericColumns() {
    return IntStream.range(0, width).filter(j -> numeric[j]);
  }

  /** Whether a column holds words and no number. */
  boolean isText(int column) {
    return column < width && textual[column];
  }

  /** How many of a row's cells in numeric columns are numbers. */
  long numbers(Cells row) {
    return numericColumns().filter(j -> Notation.isNumber(row, j)).count();
  }

  /** How many of a row's cells in numeric columns are words. */
  long words(Cells row) {
    return numericColumns().filter(j -> isWord(row, j)).count();
  }
}
