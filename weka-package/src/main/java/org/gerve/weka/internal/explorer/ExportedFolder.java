package org.gerve.weka.internal.explorer;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.internal.report.files.LabelledCsv;
import org.gerve.internal.report.files.OutputFiles;
import org.gerve.internal.report.files.SpreadsheetCells;
import org.gerve.result.Result;
import org.gerve.weka.internal.Input;
import weka.core.Attribute;
import weka.core.Instances;

/** The core's files and the user's own table. None replaces an earlier one until all are whole. */
final class ExportedFolder {
  static final String CLUSTERED = "clustered.csv";

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final SpreadsheetCells CELLS =
      new SpreadsheetCells(
          (text, from, to) -> NUMBER.matcher(new String(text, from, to - from)).matches());

  private ExportedFolder() {}

  /** Returns what to tell the user. */
  static List<String> write(Outcome outcome, Path folder) {
    OutputFiles.check(folder, List.of(CLUSTERED));
    Instances data = outcome.input().instances();
    boolean tooLarge =
        outcome.input().dataset().sparseReader() != null
            && (long) data.size() * data.numAttributes() > LabelledCsv.MOST_SPARSE_CELLS;
    List<String> remarks = new ArrayList<>();
    try (OutputFiles files = new OutputFiles(folder)) {
      if (!tooLarge) {
        files.add(CLUSTERED, out -> remarks.addAll(writeTable(data, outcome.result(), out)));
      }
      outcome.report().write(folder);
      files.publish();
      if (tooLarge) {
        Files.deleteIfExists(folder.resolve(CLUSTERED));
        remarks.add(LabelledCsv.TOO_SPARSE);
      }
    } catch (IOException e) {
      throw OutputFiles.refusal(folder, e);
    }
    return remarks;
  }

  private static List<String> writeTable(Instances data, Result result, OutputStream out)
      throws IOException {
    List<Attribute> attributes =
        IntStream.range(0, data.numAttributes()).mapToObj(data::attribute).toList();
    List<String> names = attributes.stream().map(Attribute::name).toList();
    try {
      LabelledCsv csv = new LabelledCsv(out, names, !isAscii(attributes), CELLS);
      for (int i = 0; i < data.size(); i++) {
        int row = i;
        csv.add(attributes.stream().map(a -> Input.text(data.get(row), a)).toList());
        csv.label(result.cluster(row), result.probability(row));
      }
      csv.flush();
      return csv.notes();
    } catch (LabelledCsv.Unwritten e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Excel needs a byte-order mark for other text, but Weka's loader trips over one. */
  private static boolean isAscii(List<Attribute> attributes) {
    return attributes.stream()
        .flatMap(
            a ->
                Stream.concat(
                    Stream.of(a.name()), IntStream.range(0, a.numValues()).mapToObj(a::value)))
        .flatMapToInt(String::chars)
        .allMatch(c -> c < 128);
  }
}
