package elki.datasource.parser.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A way of writing numbers. */
enum Notation {
  /** 1,234.5 */
  POINT('.', ","),
  /** 1.234,5 */
  COMMA(',', "."),
  /** 1234.5, where nothing has shown what a comma in a number would mean. */
  PLAIN('.', "");

  private static final long LARGEST_EXACT = 1L << 53;
  private static final int LONG_DIGITS = 18;
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final int LONGEST_DECORATED = 60;
  private static final Set<String> INFINITIES =
      Set.of("inf", "+inf", "-inf", "infinity", "+infinity", "-infinity", "\u221E", "-\u221E");
  private static final Pattern UNIT = Pattern.compile("^([-+]?)(\\p{Sc})\\h*|\\h*([%\\p{Sc}])$");

  private final char mark;
  private final Pattern grouped;

  Notation(char mark, String thousands) {
    this.mark = mark;
    // Groups of two before the last are India's lakhs and crores.
    grouped =
        Pattern.compile(
            "[-+]?[1-9]\\d{0,2}([\\h'\u2019"
                + thousands
                + "])(?:(?:\\d{3}\\1){0,9}|(?<=,)(?:\\d{2},){1,9})\\d{3}(?:["
                + mark
                + "]\\d*)?");
  }

  char mark() {
    return mark;
  }

  /** The value of a cell, or NaN if it is no number in this notation. */
  double read(Cells row, int cell) {
    double value = row.plain(cell, mark);
    return Double.isNaN(value) && !row.isEmpty(cell) ? read(row.text(cell)) : value;
  }

  /** As {@link #plain}, but also with thousands separators, a currency or a percent sign. */
  double read(String cell) {
    String lower = cell.toLowerCase(Locale.ROOT);
    if (INFINITIES.contains(lower)) {
      return lower.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    } else if (cell.length() > LONGEST_DECORATED || hasLetters(lower)) {
      return plain(cell.toCharArray(), 0, cell.length(), mark); // Spares prose the patterns.
    }
    String text = UNIT.matcher(ascii(cell)).replaceFirst("$1");
    Matcher groups = grouped.matcher(text);
    if (groups.matches()) {
      text = text.replace(groups.group(1), "");
    }
    return plain(text.toCharArray(), 0, text.length(), mark);
  }

  private static boolean hasLetters(String lower) {
    for (int i = 0; i < lower.length(); i++) {
      if (lower.charAt(i) >= 'a' && lower.charAt(i) <= 'z' && lower.charAt(i) != 'e') {
        return true;
      }
    }
    return false;
  }

  /** Whether a cell is a number in any notation. */
  static boolean isNumber(Cells row, int cell) {
    return !Double.isNaN(POINT.read(row, cell)) || !Double.isNaN(COMMA.read(row, cell));
  }

  /** The currency or percent sign of a number, or nothing. */
  static String unit(String cell) {
    Matcher unit = UNIT.matcher(ascii(cell));
    return !unit.find() ? "" : unit.group(unit.start(2) < 0 ? 3 : 2);
  }

  /** Full-width forms and the typographic minus. NFKC would go too far: it turns 10² into 102. */
  private static String ascii(String cell) {
    char[] text = cell.toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (text[i] >= '\uFF01' && text[i] <= '\uFF5E') {
        text[i] = (char) (text[i] - '\uFF01' + '!');
      } else if (text[i] == '\u2212') {
        text[i] = '-';
      }
    }
    return new String(text);
  }

  /**
   * The value of sign, digits, decimal mark and exponent, or NaN. The syntax is checked here
   * because Java's own also admits 5d, 7f and 0x1p3.
   */
  static double plain(char[] text, int from, int to, char mark) {
    int start = afterSign(text, from, to);
    int point = -1;
    long digits = 0;
    int i = start;
    for (; i < to; i++) {
      char c = text[i];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (c == mark && point < 0) {
        point = i;
      } else {
        break;
      }
    }
    int count = i - start - (point < 0 ? 0 : 1);
    if (count == 0 || (i < to && !isExponent(text, i, to))) {
      return Double.NaN;
    }
    if (i == to && count <= LONG_DIGITS && digits <= LARGEST_EXACT) {
      // Both operands are exact, so the quotient is correctly rounded.
      double value = digits / EXACT_POWERS[point < 0 ? 0 : to - point - 1];
      return text[from] == '-' ? -value : value;
    }
    return mark == '.'
        ? JavaDoubleParser.parseDouble(text, from, to - from)
        : JavaDoubleParser.parseDouble(new String(text, from, to - from).replace(mark, '.'));
  }

  private static boolean isExponent(char[] text, int from, int to) {
    int start = afterSign(text, from + 1, to);
    int i = start;
    while (i < to && text[i] >= '0' && text[i] <= '9') {
      i++;
    }
    return (text[from] == 'e' || text[from] == 'E') && i > start && i == to;
  }

  private static int afterSign(char[] text, int from, int to) {
    return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
  }
}
