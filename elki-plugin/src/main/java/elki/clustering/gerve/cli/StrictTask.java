package elki.clustering.gerve.cli;

import elki.KDDTask;
import elki.application.AbstractApplication;
import elki.logging.LoggingConfiguration;
import elki.utilities.exceptions.AbortException;
import elki.utilities.optionhandling.ParameterException;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import elki.workflow.OutputStep;
import java.util.List;
import org.gerve.elki.internal.Spelling;

/** ELKI's command line, except that an option which nothing takes stops the run. */
final class StrictTask {
  private StrictTask() {}

  static KDDTask of(List<String> words) {
    OutputStep.setDefaultHandlerWriter();
    SerializedParameterization line = new SerializedParameterization(words);
    TrackParameters tracked = new TrackParameters(line);
    AbstractApplication.Par.applyLoggingLevels(
        AbstractApplication.Par.parseDebugParameter(tracked));
    LoggingConfiguration.setVerbose(AbstractApplication.Par.parseVerbose(tracked));
    KDDTask task = tracked.tryInstantiate(KDDTask.class);
    check(line, tracked);
    return task;
  }

  /** Refuses the first wrong value, or the first word that nothing has taken. */
  static void check(SerializedParameterization line, TrackParameters tracked) {
    for (ParameterException error : line.getErrors()) {
      throw new AbortException(firstLines(error), error);
    }
    if (line.hasUnusedParameters()) {
      List<String> known =
          tracked.getAllParameters().stream()
              .map(p -> "-" + p.getParameter().getOptionID().getName())
              .toList();
      throw new AbortException(unused(line.getRemainingParameters().get(0), known));
    }
  }

  /** ELKI follows some errors with a list of every class that it would have taken. */
  private static String firstLines(ParameterException error) {
    return String.join(" ", String.valueOf(error.getMessage()).lines().limit(3).toList());
  }

  private static String unused(String word, List<String> known) {
    if (!word.startsWith("-")) {
      return "No option takes '"
          + word
          + "'. Give one file, first, and quote values that hold spaces.";
    } else if (known.contains(word)) {
      return "The option " + word + " is given twice. Give it once.";
    } else if (word.startsWith("-table.") && !known.contains("-table.label")) {
      return "The option " + word + " needs a file that is read by -dbc.parser TableParser.";
    }
    return Spelling.unknown(word, known);
  }
}
