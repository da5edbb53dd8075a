package elki.datasource.parser.table;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as numbers, and remembers those that are not. */
final class NumberColumn {
  /** More different words than this are no slips, unless they are rare. */
  private static final int FEW_WORDS = 3;

  private static final double RARE = 0.1;

  /** The number of a row that is not kept. */
  private static final int STREAMED = -1;

  /** More different numbers than this among words are measurements, not categories. */
  private static final int FEW_NUMBERS = 10;

  /** How ledgers write a negative number: (7.25) or 7.25-. */
  private static final Pattern LEDGER_NEGATIVE =
      Pattern.compile("\\(([^-+\\u2212]+)\\)|([^-+\\u2212]+)-");

  private final int index;
  private final String name;
  private final Notation notation;
  private final Hints hints;
  private final boolean anyMayBeMissing;
  private final Set<String> vocabulary = new HashSet<>();
  private long numbers;
  private long words;
  private long withUnit;
  private long ledgerNegatives;
  private String unit = "";
  private String firstWord = "";
  private long firstWordLine;
  private @Nullable String fault;

  /** The cells that are no numbers, in case the column turns out to hold categories. */
  private @Nullable WordColumn others;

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

  /** Whether brackets or a trailing minus made some number negative. */
  boolean hasLedgerNegatives() {
    return ledgerNegatives > 0;
  }

  /** The cells that are no numbers, or null if there are none. */
  @Nullable WordColumn others() {
    return others;
  }

  /** Counts plain numbers that were read elsewhere. */
  void count(int plainNumbers) {
    numbers += plainNumbers;
  }

  /** The value in a cell of the row with this number, NaN if there is none. */
  double read(Cells row, int cell, int number) {
    double value = row.plain(cell, notation.mark());
    if (Double.isFinite(value) && !anyMayBeMissing) {
      numbers++;
      return value;
    }
    return row.isEmpty(cell) ? Double.NaN : readUnusual(row.text(cell), row.line(), number);
  }

  /** The value in a row that is not kept, so that a flaw cannot wait for the column's end. */
  double readOrRefuse(Cells row) {
    double value = read(row, index, STREAMED);
    if (words > 0 || Double.isInfinite(value)) {
      String text = row.text(index);
      throw words > 0 && hasOtherNotation()
          ? strayWord()
          : new Refusal(
              at(row.line(), text)
                  + ", where the model needs a finite number. Correct it, or read it as missing with"
                  + " -table.missing "
                  + Refusal.quote(text)
                  + ".");
    }
    refuseFaults();
    return value;
  }

  private double readUnusual(String text, long line, int number) {
    Matcher ledger = LEDGER_NEGATIVE.matcher(text);
    boolean negated = ledger.matches();
    String figure = negated ? ledger.replaceFirst("$1$2").strip() : text;
    double value = (negated ? -1 : 1) * notation.read(figure);
    if (number != STREAMED && Double.isNaN(value) && !hints.isMissingInText(text)) {
      others = others == null ? new WordColumn(index, name, List.of(), hints) : others;
      others.add(number, text);
    }
    if (hints.isMissing(text) || (anyMayBeMissing && hints.isMissing(value, notation))) {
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
    ledgerNegatives += negated ? 1 : 0;
    String sign = Notation.unit(figure);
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
   * The column as words, if it began empty or has a few numbers among them, as in 0, 1-5, many.
   * Otherwise null.
   */
  @Nullable WordColumn asWords(NumberRows rows, int slot) {
    if (others == null
        || words == 0
        || wordsAreSlips()
        || rows.column(slot)
            .filter(Double::isFinite)
            .distinct()
            .skip(FEW_NUMBERS)
            .findAny()
            .isPresent()) {
      return null;
    }
    for (int row = 0; row < rows.size(); row++) {
      double value = rows.get(row, slot);
      if (Double.isFinite(value)) {
        others.add(row, BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
      }
    }
    return others;
  }

  private boolean wordsAreSlips() {
    return words <= RARE * numbers
        || (words <= numbers && vocabulary.size() <= FEW_WORDS)
        || (numbers > 0 && hasOtherNotation());
  }

  private boolean hasOtherNotation() {
    return !Double.isNaN(Notation.PLAIN.read(firstWord.replace(',', '.')))
        || !Double.isNaN(Notation.POINT.read(firstWord));
  }

  /**
   * Why the column is no feature, or null if it is one.
   *
   * @param required whether the user asked for this column
   * @param declared whether the file calls it numeric
   * @throws Refusal if it holds numbers that cannot all be used
   */
  @Nullable String flaw(boolean required, boolean declared) {
    if (hasLedgerNegatives() && ledgerNegatives == numbers && !required && !declared) {
      return "text"; // With no plain number beside them, (1) and (2) are more likely references.
    }
    if (words > 0) {
      if (required || declared || wordsAreSlips()) {
        throw strayWord();
      }
      return numbers == 0
          ? "text"
          : Refusal.count(numbers, "number")
              + " among text such as "
              + Refusal.quote(firstWord)
              + " on line "
              + firstWordLine;
    }
    refuseFaults();
    if (numbers == 0 && required) {
      throw new Refusal("Column " + Refusal.quote(name) + " has no values. Choose another.");
    }
    return numbers == 0 ? "no values" : null;
  }

  private Refusal strayWord() {
    boolean otherNotation = hasOtherNotation();
    return new Refusal(
        at(firstWordLine, firstWord)
            + (otherNotation
                ? ", whose decimal mark is not the column's"
                : ", which is not a number")
            + (words > 1 ? " (the first of " + words + " such cells). " : ". ")
            + (otherNotation
                ? "Write all its numbers alike, and name the mark with -table.decimal."
                : remedy(firstWord)));
  }

  private void refuseFaults() {
    if (fault != null) {
      throw new Refusal(fault);
    } else if (withUnit > 0 && withUnit < numbers && unit.equals("%")) {
      throw new Refusal(
          "Column "
              + Refusal.quote(name)
              + " mixes percentages with plain numbers. Write them alike.");
    }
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
