package elki.clustering.gerve;

import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import elki.utilities.optionhandling.parameterization.TrackedParameter;
import elki.utilities.optionhandling.parameters.Flag;
import elki.utilities.optionhandling.parameters.Parameter;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.gerve.report.Report;

/**
 * The file and the command behind a run, for its report. Either is empty if unknown.
 *
 * @param rowsFiltered whether one of ELKI's filters that drop or reorder rows came between
 */
record Origin(String file, String command, boolean rowsFiltered) {
  static final Origin UNKNOWN = new Origin("", "", false);

  private static final Set<String> NO_EFFECT =
      Set.of("verbose", "time", "gerve.output", "gerve.compare");
  private static final Set<String> IMPLIED = Set.of("dbc", "dbc.in", "dbc.parser", "algorithm");
  private static final Pattern ROW_FILTER =
      Pattern.compile("\\b(selection\\.|cleaning\\.(?!Replace))");

  /** From the options that ELKI has consumed so far: those of the input and of the algorithm. */
  static Origin of(Parameterization config) {
    if (!(config instanceof TrackParameters tracked)) {
      return UNKNOWN;
    }
    boolean table =
        tracked.getAllParameters().stream()
            .anyMatch(option -> option.getParameter().getOptionID().getName().startsWith("table."));
    String file = "";
    boolean rowsFiltered = false;
    StringJoiner words = new StringJoiner(" ", " ", "").setEmptyValue("");
    for (TrackedParameter entry : tracked.getAllParameters()) {
      Parameter<?> option = entry.getParameter();
      String name = option.getOptionID().getName();
      if (!option.isDefined() || option.tookDefaultValue() || NO_EFFECT.contains(name)) {
        continue;
      }
      String value = option.getValueAsString();
      rowsFiltered |= name.equals("dbc.filter") && ROW_FILTER.matcher(value).find();
      if (name.equals("dbc.in")) {
        // The report travels, and the folder is nobody else's business.
        file = value.replaceFirst(".*[/\\\\]", "");
        value = file;
      }
      if (!(table && IMPLIED.contains(name))) {
        boolean bare = option instanceof Flag flag && flag.isTrue();
        words.add("-" + name + (bare ? "" : " " + quoted(value)));
      }
    }
    return new Origin(file, "./gerve " + (table ? quoted(file) : "elki") + words, rowsFiltered);
  }

  private static String quoted(String word) {
    return word.matches("[\\w.,:/+=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  Report sign(Report report) {
    Report named = file.isEmpty() ? report : report.withSource(file);
    return command.isEmpty() ? named : named.withCommand(command);
  }
}
