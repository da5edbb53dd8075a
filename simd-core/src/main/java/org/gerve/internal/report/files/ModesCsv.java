package org.gerve.internal.report.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.files.ModeFields.Field;
import org.gerve.result.Mode;

/** modes.csv. The user's text, in its header and its categories, is defused and quoted. */
public final class ModesCsv {
  private ModesCsv() {}

  public static String text(Facts facts) {
    List<Field> fields = ModeFields.of(facts, ModesCsv::defuse);
    StringBuilder csv = new StringBuilder();
    csv.append(fields.stream().map(field -> quote(field.name())).collect(joining(",", "", "\n")));
    for (Mode mode : facts.modes) {
      csv.append(
          fields.stream().map(f -> quote(f.value().apply(mode))).collect(joining(",", "", "\n")));
    }
    return csv.toString();
  }

  /** A leading apostrophe stops a spreadsheet from running a name as a formula. */
  static String defuse(String name) {
    String start = name.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + name : name;
  }

  static String quote(String name) {
    boolean plain = name.chars().noneMatch(c -> c < ' ' || c == '"' || c == ',' || c == ';');
    return plain && name.equals(name.strip()) ? name : '"' + name.replace("\"", "\"\"") + '"';
  }
}
