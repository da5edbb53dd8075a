package elki.datasource.parser.table;

import java.util.function.Function;

/** Walks over the values of one ARFF line, which has its own quotes, escapes and comments. */
final class ArffLine {
  private static final String ESCAPES = "abfnrtv";
  private static final String ESCAPED = "\007\b\f\n\r\t\013";

  private final String line;
  private final long number;

  /**
   * To Weka a comma is a space, and a comment may touch a value. Read loosely, commas enclose an
   * empty value, a percent sign can be part of a value, and a no-break space is a space.
   */
  private boolean loose;

  private int at;

  ArffLine(String line, long number) {
    this.line = line;
    this.number = number;
  }

  long number() {
    return number;
  }

  /** Reads on as Weka does or, where that makes no sense of the line, loosely. */
  <T> T read(Function<ArffLine, T> reader) {
    int start = at;
    try {
      return reader.apply(this);
    } catch (Refusal refusal) {
      at = start;
      loose = true;
      return reader.apply(this);
    }
  }

  /** Whether nothing but spaces, commas and a comment remains, on either reading. */
  boolean isBlank() {
    int i = at;
    while (i < line.length() && (line.charAt(i) <= ' ' || ",\u00A0".indexOf(line.charAt(i)) >= 0)) {
      i++;
    }
    return i == line.length() || line.charAt(i) == '%';
  }

  /** Whether only spaces or a comment remain. */
  boolean ended() {
    while (at < line.length() && isSpace(line.charAt(at))) {
      at++;
    }
    return at == line.length() || line.charAt(at) == '%';
  }

  /** Passes over a comma or a brace if it comes next. */
  boolean take(char sign) {
    boolean next = !ended() && line.charAt(at) == sign;
    at += next ? 1 : 0;
    return next;
  }

  /** The next value, empty if a comma, a brace or the end comes first. */
  String value() {
    if (ended()) {
      return "";
    }
    char quote = line.charAt(at);
    int start = at;
    if (quote != '\'' && quote != '"') {
      while (at < line.length() && !endsWord(line.charAt(at))) {
        at++;
      }
      return line.substring(start, at);
    }
    StringBuilder text = new StringBuilder();
    for (at++; at < line.length(); ) {
      char c = line.charAt(at++);
      if (c == quote) {
        return text.toString();
      }
      text.append(c == '\\' && at < line.length() ? escaped() : c);
    }
    throw refusal("has a quote that is never closed. Close it.");
  }

  /** What follows a backslash: a letter as in C, up to three octal digits, or itself. */
  private char escaped() {
    int start = at;
    int end = Math.min(line.length(), start + (line.charAt(start) <= '3' ? 3 : 2));
    while (at < end && line.charAt(at) >= '0' && line.charAt(at) <= '7') {
      at++;
    }
    if (at > start) {
      return (char) Integer.parseInt(line, start, at, 8);
    }
    char c = line.charAt(at++);
    return ESCAPES.indexOf(c) < 0 ? c : ESCAPED.charAt(ESCAPES.indexOf(c));
  }

  Refusal refusal(String problem) {
    return new Refusal("Line " + number + " " + problem);
  }

  private boolean endsWord(char c) {
    return isSpace(c) || c == ',' || c == '{' || c == '}' || (c == '%' && !loose);
  }

  private boolean isSpace(char c) {
    return c <= ' ' || c == (loose ? '\u00A0' : ',');
  }
}
