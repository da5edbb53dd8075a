package elki.clustering.gerve.cli;

import elki.datasource.parser.table.Prediction;
import elki.datasource.parser.table.TableParser;
import elki.utilities.exceptions.AbortException;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.gerve.elki.internal.MissingMarks;
import org.gerve.internal.report.files.LabelledCsv;
import org.gerve.report.Report;
import org.gerve.result.Model;

/** {@code predict DIR FILE [options]}: rows go to standard output, and notes to standard error. */
final class Predict {
  private static final Set<String> ROLES =
      Set.of("-table.columns", "-table.ignore", "-table.label", "-table.weight");

  private Predict() {}

  static void run(List<String> args) {
    // System.out would swallow a full disk.
    try {
      run(args, new FileOutputStream(FileDescriptor.out))
          .forEach(note -> System.err.println("Note: " + note));
    } catch (LabelledCsv.Unwritten e) {
      // A reader such as head has seen enough.
      if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
        throw new AbortException(
            "Cannot write the rows (" + e.getMessage() + "). Send them somewhere else.", e);
      }
    }
  }

  /** Returns the notes. */
  static List<String> run(List<String> args, OutputStream out) {
    if (args.size() < 2 || args.get(0).startsWith("-") || args.get(1).startsWith("-")) {
      throw new AbortException(
          "predict takes a folder written by -gerve.output, then a table (/dev/stdin for a pipe).");
    }
    TableParser reader = reader(args.subList(2, args.size()));
    Path folder = Path.of(args.get(0));
    Model model = Report.readModel(folder);
    Path file = Main.table(args.get(1));
    try (InputStream in = StreamedFile.open(file.toString())) {
      return Prediction.write(model, in, reader, MissingMarks.read(folder), out);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot close " + file, e);
    }
  }

  private static TableParser reader(List<String> options) {
    for (String word : options) {
      if (ROLES.contains(word) || word.startsWith("-gerve.")) {
        throw new AbortException(
            "predict takes its columns and settings from the model. Leave out " + word + ".");
      }
    }
    SerializedParameterization line = new SerializedParameterization(options);
    TrackParameters tracked = new TrackParameters(line);
    TableParser.Par reader = new TableParser.Par();
    reader.configure(tracked);
    StrictTask.check(line, tracked);
    return reader.make();
  }
}
