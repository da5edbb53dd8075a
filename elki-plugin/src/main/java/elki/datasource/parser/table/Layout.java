package elki.datasource.parser.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Where the names and the rows of a delimited file start.
 *
 * @param names one per column, empty for a column without a name
 * @param named whether the file has a header
 * @param firstLine the line of the first row of data
 */
record Layout(List<String> names, boolean named, long firstLine) {
  private static final String NO_HEADER =
      "The file has no header, so its columns are called x1, x2 and so on.";
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2200;

  /** Finds the header among titles, comments and units, and notes the lines that it passes over. */
  static Layout of(Sample sample, Hints hints, List<String> notes) {
    List<Cells> rows = sample.rows();
    Boolean header = hints.format().header();
    if (rows.isEmpty()) {
      throw new Refusal(
          "The file holds no table, or its first line has a stray quote. Export the table again.");
    } else if (header != null) {
      return header ? below(rows.get(0), sample) : unnamed(rows.get(0), sample);
    } else if (sample.numericColumns().findAny().isEmpty()) {
      return withoutNumbers(sample, notes);
    }
    int first = firstWithNumbers(sample);
    int names = namesAbove(first, sample);
    Layout layout;
    if (names >= 0) {
      Layout plain = below(rows.get(names), sample);
      int data = names + 1;
      while (data < first && isUnits(rows.get(data), sample)) {
        data++;
      }
      notePassed(rows.subList(0, names), "above the header", notes);
      notePassed(rows.subList(names + 1, data), "between the header and the numbers", notes);
      layout =
          new Layout(
              plain.names, true, data < rows.size() ? rows.get(data).line() : plain.firstLine);
    } else {
      layout = withoutWords(first, sample, notes);
    }
    return layout;
  }

  /** The first full row of a table of words is its header, unless its words recur below it. */
  private static Layout withoutNumbers(Sample sample, List<String> notes) {
    List<Cells> rows = sample.rows();
    IntPredicate isFull =
        i ->
            namesIn(rows.get(i), sample).size() == sample.width()
                && rows.get(i).filled() >= Math.min(2, sample.width());
    int first =
        IntStream.range(0, rows.size())
            .filter(i -> !Sample.isRemark(rows.get(i)))
            .filter(isFull)
            .findFirst()
            .orElse(0);
    boolean named = !recursIn(rows.get(first), rows.subList(first + 1, rows.size()), sample);
    if (!named && first > 0) {
      Cells above = rows.get(first - 1);
      if (isFull.test(first - 1)) {
        named = true; // The header is written as a comment.
        first--;
      } else if (!above.startsWith('#') && above.filled() > 1) {
        throw misfit(above, rows.get(first), sample);
      }
    }
    Cells row = rows.get(first);
    notePassed(rows.subList(0, first), named ? "above the header" : "above the table", notes);
    if (named) {
      return below(row, sample);
    }
    notes.add(NO_HEADER);
    return unnamed(row, sample);
  }

  /** Whether most columns in which values repeat also repeat this row's. */
  private static boolean recursIn(Cells row, List<Cells> below, Sample sample) {
    // Files that were joined repeat their header whole.
    List<Cells> others =
        below.stream().filter(r -> sample.width() == 1 || !r.texts().equals(row.texts())).toList();
    int votes = 0;
    for (int j = 0; j < sample.width(); j++) {
      Set<String> values = new HashSet<>();
      for (Cells other : others) {
        values.add(other.text(j));
      }
      if (values.contains(row.text(j)) && !row.isEmpty(j)) {
        votes++;
      } else if (values.size() < others.size()) {
        votes--;
      }
    }
    return votes > 0;
  }

  private static int firstWithNumbers(Sample sample) {
    List<Cells> rows = sample.rows();
    for (int i = 0; i < rows.size(); i++) {
      Cells row = rows.get(i);
      long numbers = sample.numbers(row);
      boolean underNames = i > 0 && isNames(rows.get(i - 1), sample);
      // Under a header, a row with a stray word or a lost cell is still a row, to be reported.
      if (numbers > 0
          && !isComment(row, sample)
          && (underNames || (sample.fits(row) && numbers > sample.words(row)))) {
        return i;
      }
    }
    return rows.size();
  }

  private static boolean isComment(Cells row, Sample sample) {
    return Sample.isRemark(row) && !sample.isText(0);
  }

  /** Whether a row has words over most of the numeric columns. */
  private static boolean isNames(Cells row, Sample sample) {
    return namesIn(row, sample).size() == sample.width()
        && 2 * sample.words(row) > sample.numericColumns().count();
  }

  /** The row with the most different names, so neither a title nor units; -1 if there is none. */
  private static int namesAbove(int first, Sample sample) {
    int best = -1;
    long most = 0;
    for (int i = 0; i < first; i++) {
      Cells row = sample.rows().get(i);
      List<String> names = namesIn(row, sample);
      long distinct = names.stream().filter(name -> !name.isEmpty()).distinct().count();
      boolean title = sample.width() > 1 && row.filled() == 1 && names.get(0).equals(row.text(0));
      // Of two equals the upper is the header and the lower its units, unless the upper is prose.
      boolean replaces =
          best >= 0
              && (sample.width() == 1
                  || sample.rows().get(best).startsWith('#')
                  || sample.rows().get(best).line() + i - best < row.line());
      if (names.size() == sample.width()
          && !(title && sample.numericColumns().count() > 1)
          && (sample.words(row) > 0 || row.size() != sample.width())
          && (distinct > most || (distinct == most && replaces))) {
        best = i;
        most = distinct;
      }
    }
    return best;
  }

  /** A row's cells as column names, lined up with the data where the habit is a known one. */
  private static List<String> namesIn(Cells row, Sample sample) {
    List<String> names = new ArrayList<>(row.texts());
    int width = sample.width();
    if (names.size() == width + 1 && names.get(0).equals("#")) {
      names.remove(0); // NumPy and gnuplot write the header as a comment.
    } else if (names.get(0).startsWith("# ")) {
      names.set(0, names.get(0).substring(2));
    }
    if (names.size() == width - 1 && !row.startsWith('#')) {
      List<Cells> body = sample.rows().stream().filter(r -> r.size() == width).toList();
      if (body.stream().allMatch(r -> r.isEmpty(width - 1))) {
        names.add("");
      } else if (hasRowNames(body, sample)) {
        names.add(0, ""); // R gives the row names no header cell.
      }
    }
    return names.size() > width && row.filled() <= width ? names.subList(0, width) : names;
  }

  private static boolean hasRowNames(List<Cells> body, Sample sample) {
    return sample.isText(0)
        ? sample.width() > 2 && body.stream().map(r -> r.text(0)).distinct().count() == body.size()
        : IntStream.range(0, body.size()).allMatch(i -> body.get(i).plain(0, '.') == i + 1);
  }

  /** Anything between the header and the first number, other than a row with missing values. */
  private static boolean isUnits(Cells row, Sample sample) {
    return !sample.fits(row)
        || sample.words(row) > 0
        || row.texts().stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"));
  }

  private static Layout withoutWords(int first, Sample sample, List<String> notes) {
    List<Cells> rows = sample.rows();
    int start = Math.min(first, rows.size() - 1);
    while (start > 0
        && sample.fits(rows.get(start - 1))
        && sample.words(rows.get(start - 1)) == 0) {
      start--;
    }
    Cells row = rows.get(start);
    if (start > 0) {
      Cells above = rows.get(start - 1);
      if (!above.startsWith('#') && (above.filled() > 1 || Sample.hasNumber(above))) {
        throw misfit(above, row, sample);
      }
    }
    notePassed(rows.subList(0, start), "above the table", notes);
    if (rows.size() > start + 1 && isNumberedHeader(row, sample)) {
      if (row.isEmpty(0)) {
        return below(row, sample);
      }
      throw new Refusal(
          "Line "
              + row.line()
              + " could be column names or data: its numbers rise in even steps. Say which with"
              + " -table.header yes or -table.header no.");
    }
    notes.add(NO_HEADER);
    return unnamed(row, sample);
  }

  /** Years, wavelengths, or the 0, 1, 2 of a data frame without names. */
  private static boolean isNumberedHeader(Cells row, Sample sample) {
    double[] values =
        sample
            .numericColumns()
            .mapToDouble(j -> row.plain(j, '.'))
            .filter(x -> x % 1 == 0)
            .toArray();
    int count = values.length;
    if (count < 2 || count < sample.numbers(row) || values[1] <= values[0]) {
      return false;
    }
    double step = values[1] - values[0];
    boolean even = IntStream.range(1, count).allMatch(j -> values[j] - values[j - 1] == step);
    boolean years = values[0] >= FIRST_YEAR && values[count - 1] <= LAST_YEAR;
    boolean fractions =
        sample.rows().stream()
            .anyMatch(r -> sample.numericColumns().anyMatch(j -> isFraction(r, j)));
    boolean counted = step == 1 && (values[0] == 0 || values[0] == 1);
    return (years && (even || fractions))
        || (even && (count > 3 || (counted && (fractions || row.isEmpty(0)))));
  }

  private static boolean isFraction(Cells row, int cell) {
    return Math.abs(row.plain(cell, '.') % 1) > 0 || Math.abs(row.plain(cell, ',') % 1) > 0;
  }

  private static Layout below(Cells header, Sample sample) {
    List<String> names = namesIn(header, sample);
    if (names.size() != sample.width() && sample.numericColumns().findAny().isPresent()) {
      throw misfit(
          header, sample.rows().stream().filter(sample::fits).findFirst().orElseThrow(), sample);
    }
    return new Layout(names, true, header.line() + 1);
  }

  private static Layout unnamed(Cells first, Sample sample) {
    return new Layout(Collections.nCopies(sample.width(), ""), false, first.line());
  }

  private static Refusal misfit(Cells above, Cells row, Sample sample) {
    return new Refusal(
        "Line "
            + above.line()
            + " has "
            + Refusal.count(above.size(), "cell")
            + " but line "
            + row.line()
            + " has "
            + sample.width()
            + ". Quote the cells that hold the separator (such as decimal commas), name it with"
            + " -table.separator, or pass over a title with -table.skip "
            + above.line()
            + ".");
  }

  static void notePassed(List<Cells> rows, String where, List<String> notes) {
    if (!rows.isEmpty()) {
      Cells first = rows.get(0);
      notes.add(
          "Passed over "
              + Refusal.count(rows.size(), "line")
              + " "
              + where
              + ", from line "
              + first.line()
              + ": "
              + Refusal.quote(String.join(" ", first.texts()).strip())
              + ".");
    }
  }
}
