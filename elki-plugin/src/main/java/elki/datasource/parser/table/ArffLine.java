package elki.datasource.parser.table;

/** Walks over the values of one ARFF line, which has its own quotes, escapes and comments. */
final class ArffLine {
  private final String line;
  private final long number;
  private int at;

  ArffLine(String line, long number) {
    this.line = line;
    this.number = number;
  }

  long number() {
    return number;
  }

  /** Whether only spaces or a comment remain. */
  boolean ended() {
    while (at < line.length() && isSpace(line.charAt(at))) {
      at++;
    }
    return at == line.length() || line.charAt(at) == '%';
  }

  boolean startsWith(String keyword) {
    return !ended() && line.regionMatches(true, at, keyword, 0, keyword.length());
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
      while (at < line.length()
          && !isSpace(line.charAt(at))
          && ",{}".indexOf(line.charAt(at)) < 0) {
        at++;
      }
      return line.substring(start, at);
    }
    StringBuilder text = new StringBuilder();
    for (at++; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == quote) {
        at++;
        return text.toString();
      }
      text.append(c == '\\' && at + 1 < line.length() ? line.charAt(++at) : c);
    }
    throw refusal("has a quote that is never closed. Close it.");
  }

  Refusal refusal(String problem) {
    return new Refusal("Line " + number + " " + problem);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00A0';
  }
}
