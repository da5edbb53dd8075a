package elki.clustering.gerve;

import elki.datasource.parser.table.TableInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gerve.elki.internal.MissingMarks;
import org.gerve.input.Host;
import org.gerve.internal.report.files.LabelledCsv;
import org.gerve.internal.report.files.OutputFiles;
import org.gerve.report.Report;
import org.gerve.result.Result;

/** The core's files and the plugin's own. None replaces an earlier run's until all are complete. */
final class OutputFolder {
  private OutputFolder() {}

  static void check(Path folder) {
    Report.checkWritable(folder);
    OutputFiles.check(folder, List.of(ClusteredCsv.NAME, MissingMarks.FILE));
  }

  /** Returns what to tell the user. */
  static String write(Path folder, Origin origin, Input input, Result result, Host host) {
    List<String> notes = new ArrayList<>();
    ClusteredCsv table = new ClusteredCsv(input, result, notes);
    TableInfo info = input.table();
    List<String> marks = info == null ? List.of() : info.missing();
    List<String> remarks = Stream.concat(input.columns().stream(), input.notes().stream()).toList();
    Path clustered = folder.resolve(ClusteredCsv.NAME);
    try {
      SourceFile source = origin.source();
      boolean isInput =
          source != null
              && Files.exists(clustered)
              && Files.exists(source.path())
              && Files.isSameFile(clustered, source.path());
      boolean written = !isInput && !table.isTooLarge();
      try (OutputFiles files = written ? table.draft(folder, origin) : new OutputFiles(folder)) {
        if (!marks.isEmpty()) {
          files.add(MissingMarks.FILE, MissingMarks.text(marks));
        }
        origin
            .sign(Report.of(result, input.data()))
            .withHost(host)
            .withNotes(remarks)
            .write(folder);
        files.publish();
      }
      if (marks.isEmpty()) {
        Files.deleteIfExists(folder.resolve(MissingMarks.FILE));
      }
      if (isInput) {
        notes.add(
            "clustered.csv is the input, and keeps its earlier labels. Name another folder for a new one.");
      } else if (!written) {
        Files.deleteIfExists(clustered);
        notes.add(LabelledCsv.TOO_SPARSE);
      }
      return message(folder, written, origin, notes);
    } catch (IOException e) {
      throw OutputFiles.refusal(folder, e);
    }
  }

  private static String message(Path folder, boolean clustered, Origin origin, List<String> notes) {
    StringBuilder text = new StringBuilder("Wrote ");
    text.append(clustered ? "clustered.csv, " : "");
    text.append("the labels, the modes and report.html to ").append(folder);
    if (origin.rowsFiltered()) {
      text.append(
          "\nNote: labels.csv numbers the rows as the filter left them, not as the file has them.");
    } else if (!origin.filters().isEmpty()) {
      text.append("\nNote: The model takes filtered values, and predict applies no filter.");
    }
    notes.forEach(note -> text.append("\nNote: ").append(note));
    return text.toString();
  }
}
