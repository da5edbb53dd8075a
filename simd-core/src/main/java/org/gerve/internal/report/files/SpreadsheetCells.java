package org.gerve.internal.report.files;

import java.nio.CharBuffer;

/**
 * Writes a cell of CSV so that a spreadsheet never runs it. Text that starts as a formula does gets
 * an apostrophe before it, as OWASP's page on CSV injection advises; quotes alone would not help.
 */
public final class SpreadsheetCells {
  private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  /** A spreadsheet rounds a number of more digits. */
  private static final int EXACT_DIGITS = 15;

  /** Tells a signed number, as the table writes its numbers, from a formula. */
  public interface NumberTest {
    boolean isNumber(char[] text, int from, int to);
  }

  private final NumberTest numbers;

  public SpreadsheetCells(NumberTest numbers) {
    this.numbers = numbers;
  }

  public void append(StringBuilder line, String text, boolean quoted) {
    append(line, text.toCharArray(), 0, text.length(), quoted);
  }

  /**
   * Appends a cell that is a range of characters.
   *
   * @param quoted whether to quote the cell even if it needs no quotes
   */
  public void append(StringBuilder line, char[] text, int from, int to, boolean quoted) {
    boolean formula = isFormula(text, from, to);
    if (!quoted && !formula && !needsQuotes(text, from, to)) {
      line.append(text, from, to - from);
      return;
    }
    line.append(formula ? "\"'" : "\"");
    for (int i = from; i < to; i++) {
      line.append(text[i]);
      if (text[i] == '"') {
        line.append('"');
      }
    }
    line.append('"');
  }

  /** A text without the apostrophe that {@link #append} may have put before it. */
  public String unguarded(String text) {
    return text.startsWith("'") && isFormula(text.toCharArray(), 1, text.length())
        ? text.substring(1)
        : text;
  }

  private boolean isFormula(char[] text, int from, int to) {
    while (from < to && isSpace(text[from])) {
      from++;
    }
    if (from == to
        || (text[from] >= '0' && text[from] <= '9')
        || FORMULA_STARTS.indexOf(text[from]) < 0
        || numbers.isNumber(text, from, to)) {
      return false;
    }
    // Bare signs mark a missing cell or a category, and hold nothing to compute.
    while (isSpace(text[to - 1])) {
      to--;
    }
    return !CharBuffer.wrap(text, from, to - from).chars().allMatch(c -> c == '-' || c == '+');
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF'));
  }

  /** Codes such as 007 are quoted too, which is the only sign of text that CSV has. */
  private static boolean needsQuotes(char[] text, int from, int to) {
    boolean digits = true;
    for (int i = from; i < to; i++) {
      char c = text[i];
      if (c < '0' || c > '9') {
        if (c == ',' || c == '"' || c == ';' || c < ' ') {
          return true;
        }
        digits = false;
      }
    }
    return digits && to - from > 1 && (text[from] == '0' || to - from > EXACT_DIGITS);
  }
}
