package elki.datasource.parser.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user has said about a file. Whatever is null or empty is worked out from the file. */
record Hints(Roles roles, Format format, List<String> missing) {
  private static final Set<String> MISSING =
      Set.of(
          "", "?", "na", "n/a", "nan", "-nan", "null", "none", "<na>", "#n/a", "#nv", "\\n", ".",
          "-", "--", "\u2013", "\u2014");

  /** Marks that are as often a category: no pets, the minus strand, sodium. */
  private static final Set<String> ALSO_WORDS =
      Set.of("none", "None", "NONE", "Na", "Nan", "-", "--", "\u2013", "\u2014");

  /** The part that columns play, each named or numbered. */
  record Roles(
      List<String> columns, List<String> ignore, @Nullable String label, @Nullable String weight) {}

  /** How the file is written. */
  record Format(
      @Nullable Charset encoding,
      @Nullable Character separator,
      @Nullable Notation notation,
      @Nullable Boolean header,
      int skip) {}

  Hints withMissing(List<String> more) {
    return new Hints(roles, format, Stream.concat(missing.stream(), more.stream()).toList());
  }

  /** These hints, with the header on the given line. */
  Hints withHeaderOn(long line) {
    return new Hints(
        roles,
        new Format(format.encoding, format.separator, format.notation, true, (int) line - 1),
        missing);
  }

  /** Whether a cell's text stands for no value. */
  boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT)) || missing.contains(cell);
  }

  /** Whether it does so even among words. */
  boolean isMissingInText(String cell) {
    return ALSO_WORDS.contains(cell) ? missing.contains(cell) : isMissing(cell);
  }

  /** Whether it does so in a nominal attribute, whose author has declared every other word. */
  boolean isMissingInArff(String cell) {
    return cell.isEmpty() || cell.equals("?") || missing.contains(cell);
  }

  /** Whether the user has made this number a mark for no value. */
  boolean isMissing(double number, Notation notation) {
    return missing.stream().anyMatch(mark -> notation.read(mark) == number);
  }
}
