package elki.clustering.gerve;

import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import elki.utilities.optionhandling.parameterization.TrackedParameter;
import elki.utilities.optionhandling.parameters.Flag;
import elki.utilities.optionhandling.parameters.Parameter;
import java.net.URI;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.gerve.report.Report;
import org.jspecify.annotations.Nullable;

/**
 * The file and the command behind a run, for its report. Either is empty if unknown.
 *
 * @param source the file, if it can be read again
 * @param filters those of ELKI's that came between; empty if none did
 */
record Origin(String file, String command, @Nullable SourceFile source, String filters) {
  static final Origin UNKNOWN = new Origin("", "", null, "");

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
    SourceFile source = null;
    String filters = "";
    StringJoiner words = new StringJoiner(" ", " ", "").setEmptyValue("");
    for (TrackedParameter entry : tracked.getAllParameters()) {
      Parameter<?> option = entry.getParameter();
      String name = option.getOptionID().getName();
      if (!option.isDefined() || option.tookDefaultValue() || NO_EFFECT.contains(name)) {
        continue;
      }
      String value = option.getValueAsString();
      filters = name.equals("dbc.filter") ? value : filters;
      if (name.equals("dbc.in")) {
        source = option.getValue() instanceof URI uri ? SourceFile.of(uri) : null;
        // The report travels, and the folder is nobody else's business.
        file = value.replaceFirst(".*[/\\\\]", "");
        value = file;
      }
      if (!(table && IMPLIED.contains(name))) {
        boolean bare = option instanceof Flag flag && flag.isTrue();
        words.add("-" + name + (bare ? "" : " " + quoted(value)));
      }
    }
    return new Origin(file, "./gerve " + (table ? quoted(file) : "elki") + words, source, filters);
  }

  /** Whether a filter dropped or reordered rows. */
  boolean rowsFiltered() {
    return ROW_FILTER.matcher(filters).find();
  }

  private static String quoted(String word) {
    return word.matches("[\\w.,:/+=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  Report sign(Report report) {
    Report named = file.isEmpty() ? report : report.withSource(file);
    return command.isEmpty() ? named : named.withCommand(command);
  }
}
