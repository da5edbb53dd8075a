package org.gerve.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import elki.application.KDDCLIApplication;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gerve.bench.data.Agreement;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.harness.Jvm;
import org.gerve.bench.peers.Elki;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import weka.core.Instances;

/** Whole commands from a cold JVM on one CSV file: the launcher, and stock ELKI with its EM. */
final class ColdStart implements AutoCloseable {
  private static final String IRIS = "/weka/gui/knowledgeflow/templates/iris.arff";
  private static final String STOCK_JARS = "(elki-(?!plugin)|fastutil-|jafama-).*\\.jar";

  private final Problem problem;
  private final Path file;

  ColdStart(Problem exact) throws IOException {
    problem = exact.mapped((column, x) -> Math.round(x * 1e4) / 1e4);
    file = Files.createTempFile("gerve-bench", ".csv");
    try (Writer writer = Files.newBufferedWriter(file)) {
      writer.write(String.join(",", Dataset.of(problem.rows()).columns()) + "\n");
      for (double[] row : problem.rows()) {
        writer.write(
            Arrays.stream(row)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(",", "", "\n")));
      }
    }
  }

  /** Fisher's Iris data, from Weka's jar. */
  static Problem iris() throws IOException {
    try (Reader reader =
        new InputStreamReader(
            Objects.requireNonNull(Instances.class.getResourceAsStream(IRIS)), UTF_8)) {
      Instances table = new Instances(reader);
      return new Problem(
          "Iris",
          table.stream().map(row -> Arrays.copyOf(row.toDoubleArray(), 4)).toArray(double[][]::new),
          table.stream().mapToInt(row -> (int) row.value(4) + 1).toArray());
    }
  }

  /** The launcher prints no labels, so the ARI is that of the same fit made here. */
  Timing gerve(Path launcher, int threads, int runs) {
    List<Double> times = new ArrayList<>();
    List<Double> aris = new ArrayList<>();
    for (int seed = 1; seed <= runs; seed++) {
      times.add(gerve(launcher, "-gerve.bootstrap 0 -gerve.threads " + threads, seed).seconds());
    }
    // Apart from the timed runs, so that this JVM's compiler does not compete with them.
    for (int seed = 1; seed <= runs; seed++) {
      Settings settings = Settings.defaults().with(Settings.BOOTSTRAP, 0);
      aris.add(ari(Fits.fit(problem, settings, seed).clusters()));
    }
    return timing("Cold ./gerve, bootstrap=0 threads=" + threads, times, aris);
  }

  /** A finished command. */
  record Run(double seconds, List<String> lines) {
    static Run of(ProcessBuilder command) {
      long start = System.nanoTime();
      List<String> lines = Jvm.run(command);
      return new Run(Experiment.secondsSince(start), lines);
    }
  }

  Run gerve(Path launcher, String options, int seed) {
    List<String> command = new ArrayList<>(List.of(launcher.toString(), file.toString()));
    command.addAll(words((options + " -gerve.seed " + seed).strip()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", Jvm.HOME.toString());
    return Run.of(builder);
  }

  /** ELKI evaluates nothing, and prints only one line of labels. */
  Run elki(String algorithm) {
    List<String> command = stockElki(file);
    command.addAll(words(algorithm));
    command.addAll(words("-evaluator NoAutomaticEvaluation -resulthandler ClusteringVectorDumper"));
    return Run.of(new ProcessBuilder(command));
  }

  Run elkiEm(int seed) {
    return elki(Elki.emArguments(problem.classes(), seed));
  }

  Timing elkiEms(int runs) {
    List<Double> times = new ArrayList<>();
    List<Double> aris = new ArrayList<>();
    for (int seed = 1; seed <= runs; seed++) {
      Run run = elkiEm(seed);
      times.add(run.seconds);
      Stream<String> labels = words(run.lines.get(run.lines.size() - 1)).stream();
      aris.add(ari(labels.limit(problem.rows().length).mapToInt(Integer::parseInt).toArray()));
    }
    return timing("Cold ELKI EM, diagonal", times, aris);
  }

  private Timing timing(String what, List<Double> times, List<Double> aris) {
    return new Timing(what, problem.rows().length, times, aris);
  }

  private double ari(int[] clusters) {
    return Agreement.of(problem.labels(), clusters).ari();
  }

  static List<String> words(String line) {
    return List.of(line.split(" ", -1));
  }

  /** The start of a command that runs ELKI alone on a file. */
  static List<String> stockElki(Path file) {
    List<String> command = new ArrayList<>(List.of(Jvm.JAVA, Stopwatch.COLLECTOR));
    command.addAll(List.of("-cp", stockClassPath(), KDDCLIApplication.class.getName()));
    command.addAll(List.of("-dbc.in", file.toString()));
    return command;
  }

  private static String stockClassPath() {
    String jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> new File(entry).getName().matches(STOCK_JARS))
            .collect(Collectors.joining(File.pathSeparator));
    if (jars.isEmpty()) {
      throw new IllegalArgumentException(
          "ELKI's jars are not on the class path. Use ./gerve bench.");
    }
    return jars;
  }

  @Override
  public void close() throws IOException {
    Files.delete(file);
  }
}
