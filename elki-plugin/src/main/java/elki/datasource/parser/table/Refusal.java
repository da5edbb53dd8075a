package elki.datasource.parser.table;

import elki.utilities.exceptions.AbortException;
import java.io.IOException;
import java.util.Locale;

/** Why a file cannot be read, and what to do about it, in one line. */
final class Refusal extends AbortException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 40;

  Refusal(String message) {
    super(message);
  }

  Refusal(String message, Throwable cause) {
    super(message, cause);
  }

  static Refusal unreadable(IOException cause) {
    return new Refusal(
        "The file cannot be read to its end (" + cause.getMessage() + "). Copy or export it again.",
        cause);
  }

  /** Text from the file, made fit for a one-line message. */
  static String quote(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return "'"
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + "'";
  }

  /** Such as "1 cell" or "2 cells". */
  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
