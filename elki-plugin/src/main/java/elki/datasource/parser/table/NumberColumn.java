package elki.datasource.parser.table;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as numbers, and remembers those that are not. */
final class NumberColumn {
  /** More different words than this are no slips, unless they are rare. */
  private static final int FEW_WORDS = 3;

  private static final double RARE = 0.1;

  private final int index;
  private final String name;
  private final Notation notation;
  private final Hints hints;
  private final boolean anyMayBeMissing;
  private final Set<String> vocabulary = new HashSet<>();
  private long numbers;
  private long words;
  private long withUnit;
  private String unit = "";
  private String firstWord = "";
  private long firstWordLine;
  private @Nullable String fault;

  NumberColumn(int index, String name, Notation notation, Hints hints) {
    this.index = index;
    this.name = name;
    this.notation = notation;
    this.hints = hints;
    anyMayBeMissing = hints.missing().stream().anyMatch(m -> !Double.isNaN(notation.read(m)));
  }

  int index() {
    return index;
  }

  String name() {
    return name;
  }

  Notation notation() {
    return notation;
  }

  /** Whether some number marks a missing cell. */
  boolean anyMayBeMissing() {
    return anyMayBeMissing;
  }

  /** Counts plain numbers that were read elsewhere. */
  void count(int plainNumbers) {
    numbers += plainNumbers;
  }

  /** The value in a row, NaN if there is none. */
  double read(Cells row) {
    double value = row.plain(index, notation.mark());
    if (Double.isFinite(value) && !anyMayBeMissing) {
      numbers++;
      return value;
    }
    return row.isEmpty(index) ? Double.NaN : readUnusual(row.text(index), row.line());
  }

  private double readUnusual(String text, long line) {
    double value = notation.read(text);
    if (hints.isMissing(text)
        || (anyMayBeMissing && hints.missing().stream().anyMatch(m -> notation.read(m) == value))) {
      return Double.NaN;
    }
    if (Double.isNaN(value)) {
      if (words++ == 0) {
        firstWord = text;
        firstWordLine = line;
      }
      if (vocabulary.size() <= FEW_WORDS) {
        vocabulary.add(text);
      }
      return value;
    }
    numbers++;
    String sign = Notation.unit(text);
    if (fault == null && Double.isInfinite(value)) {
      fault = at(line, text) + ", which is infinite. " + remedy(text);
    } else if (fault == null && !sign.isEmpty() && !unit.isEmpty() && !sign.equals(unit)) {
      fault = at(line, text) + ", where other cells are in " + unit + ". Convert them to one unit.";
    }
    if (!sign.isEmpty()) {
      unit = sign;
      withUnit++;
    }
    return value;
  }

  /**
   * Why the column is no feature, or null if it is one.
   *
   * @param required whether the user asked for this column
   * @param declared whether the file calls it numeric
   * @throws Refusal if it holds numbers that cannot all be used
   */
  @Nullable String flaw(boolean required, boolean declared) {
    if (words > 0) {
      String text = firstWord.replace(',', '.');
      boolean otherNotation =
          !Double.isNaN(Notation.PLAIN.read(text)) || !Double.isNaN(Notation.POINT.read(firstWord));
      boolean stray =
          words <= RARE * numbers || (words <= numbers && vocabulary.size() <= FEW_WORDS);
      if (required || declared || stray || (otherNotation && numbers > 0)) {
        throw new Refusal(
            at(firstWordLine, firstWord)
                + (otherNotation
                    ? ", whose decimal mark is not the column's"
                    : ", which is not a number")
                + (words > 1 ? " (the first of " + words + " such cells). " : ". ")
                + (otherNotation
                    ? "Write all its numbers alike, and name the mark with -table.decimal."
                    : remedy(firstWord)));
      }
      return numbers == 0
          ? "text"
          : Refusal.count(numbers, "number")
              + " among text such as "
              + Refusal.quote(firstWord)
              + " on line "
              + firstWordLine;
    }
    if (fault != null) {
      throw new Refusal(fault);
    } else if (unit.equals("%") && withUnit < numbers) {
      throw new Refusal(
          "Column "
              + Refusal.quote(name)
              + " mixes percentages with plain numbers. Write them alike.");
    } else if (numbers == 0 && required) {
      throw new Refusal("Column " + Refusal.quote(name) + " has no values. Choose another.");
    }
    return numbers == 0 ? "no values" : null;
  }

  private String at(long line, String text) {
    return "Line " + line + " has " + Refusal.quote(text) + " in column " + Refusal.quote(name);
  }

  private String remedy(String text) {
    return "Correct it, read it as missing with -table.missing "
        + Refusal.quote(text)
        + ", or leave the column out with -table.ignore "
        + Refusal.quote(name)
        + ".";
  }
}
