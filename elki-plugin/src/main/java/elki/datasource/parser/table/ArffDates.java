package elki.datasource.parser.table;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

/**
 * Reads a date attribute as Weka does: in Java's time zone and language, and no further than its
 * pattern goes. English names, and the hour that the clocks skip in spring, are read as well.
 */
@SuppressWarnings("JavaUtilDate") // ARFF defines its date formats as SimpleDateFormat's.
final class ArffDates {
  private static final String DEFAULT_PATTERN = "yyyy-MM-dd'T'HH:mm:ss";

  /** A strict format would refuse the skipped hour, so it checks in UTC, which skips none. */
  private record Format(SimpleDateFormat check, SimpleDateFormat local) {
    Format(String pattern, Locale language) {
      this(new SimpleDateFormat(pattern, language), new SimpleDateFormat(pattern, language));
      check.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
      check.setLenient(false);
    }
  }

  private final String pattern;
  private final List<Format> formats;
  private String ignoredEnding = "";

  /** Takes the pattern, if there is one, from the rest of a declaration. */
  ArffDates(ArffLine declaration) {
    String given = declaration.value();
    pattern = given.isEmpty() ? DEFAULT_PATTERN : given;
    try {
      formats =
          List.of(
              new Format(pattern, Locale.getDefault(Locale.Category.FORMAT)),
              new Format(pattern, Locale.ENGLISH));
    } catch (IllegalArgumentException e) {
      throw declaration.refusal(
          "has the unknown date format " + Refusal.quote(pattern) + ". Correct it.");
    }
  }

  long milliseconds(String text, ArffLine line) {
    for (Format format : formats) {
      ParsePosition end = new ParsePosition(0);
      Date date =
          format.check.parse(text, end) == null
              ? null
              : format.local.parse(text, new ParsePosition(0));
      if (date != null) {
        if (ignoredEnding.isEmpty()) {
          ignoredEnding = text.substring(end.getIndex());
        }
        return date.getTime();
      }
    }
    throw line.refusal("has the date " + Refusal.quote(text) + ". Write it as " + pattern + ".");
  }

  /** Notes an ending, such as a time zone, that did not count. */
  void addNotes(String name, List<String> notes) {
    if (!ignoredEnding.isEmpty()) {
      notes.add(
          "As in Weka, the dates in "
              + Refusal.quote(name)
              + " are read without endings such as "
              + Refusal.quote(ignoredEnding)
              + ". Extend their declared format for these to count; X reads a time zone.");
    }
  }
}
