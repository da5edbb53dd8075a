package elki.clustering.gerve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits and predictions through the command line's options, in this JVM and in one folder. */
final class Runs {
  final Path out;
  final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  List<String> notes = List.of();

  private final Path folder;
  private final Random random = new Random(3);

  Runs(Path folder) {
    this.folder = folder;
    out = folder.resolve("out");
  }

  /** A header and so many lines. */
  static String table(String header, int rows, IntFunction<String> line) {
    return IntStream.range(0, rows)
        .mapToObj(line)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  /** A number of two decimals, near 0 in even rows and near 20 in odd ones. */
  String near(int row) {
    return Double.toString(Math.round(100 * (row % 2 * 20 + random.nextGaussian())) / 100.0);
  }

  /** Returns the lines of clustered.csv. */
  List<String> fit(String table, String... options) throws IOException {
    return fit(Files.writeString(folder.resolve("fitted"), table), options);
  }

  List<String> fit(Path file, String... options) throws IOException {
    List<String> words =
        new ArrayList<>(List.of("-dbc.in", file.toString(), "-gerve.output", out.toString()));
    if (!List.of(options).contains("-dbc.parser")) {
      words.addAll(List.of("-dbc.parser", "TableParser"));
    }
    words.addAll(List.of("-algorithm", "GERVE", "-gerve.bootstrap", "0", "-gerve.k", "6"));
    words.addAll(List.of("-resulthandler", "DiscardResultHandler"));
    words.addAll(List.of(options));
    StrictTask.of(words).run();
    return Files.readAllLines(out.resolve("clustered.csv"));
  }

  /** Returns the lines printed. */
  List<String> predict(String table, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("new"), table);
    List<String> words = new ArrayList<>(List.of(out.toString(), file.toString()));
    words.addAll(List.of(options));
    printed.reset();
    notes = Predict.run(words, printed);
    return printed.toString(UTF_8).lines().toList();
  }

  /** The lines without their last two cells. */
  static List<String> own(List<String> lines) {
    return lines.stream().map(line -> line.replaceFirst(",[^,]*,[^,]*$", "")).toList();
  }

  /** The last cell but one of each line below the header. */
  static List<String> clusters(List<String> lines) {
    return lines.stream()
        .skip(1)
        .map(line -> line.replaceFirst(".*,([^,]*),[^,]*$", "$1"))
        .toList();
  }
}
