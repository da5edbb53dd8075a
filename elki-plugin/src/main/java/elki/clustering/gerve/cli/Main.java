package elki.clustering.gerve.cli;

import elki.application.AbstractApplication;
import elki.application.ELKILauncher;
import elki.application.KDDCLIApplication;
import elki.clustering.gerve.GERVE;
import elki.clustering.gerve.SummaryWriter;
import elki.datasource.parser.table.TableParser;
import elki.logging.Logging;
import elki.logging.LoggingConfiguration;
import elki.result.ResultWriter;
import elki.utilities.ELKIServiceRegistry;
import elki.utilities.exceptions.AbortException;
import elki.utilities.optionhandling.OptionUtil;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import elki.utilities.optionhandling.parameterization.UnParameterization;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gerve.elki.internal.Heap;
import org.gerve.input.GerveException;
import org.gerve.internal.kernel.Rehearsal;
import org.gerve.report.Report;
import org.gerve.result.Comparison;

/** What {@code ./gerve} runs: ELKI's command line with GERVE, the table reader and a summary. */
public final class Main {
  private static final List<String> HELP = List.of("-h", "-help", "--help");
  private static final int HELP_WIDTH = 100;

  /** A smaller file is seldom work enough for the vector kernel. */
  private static final int REHEARSED_BYTES = 50_000;

  /** With these words, a fit runs few of the loops that are rehearsed: a map has its own. */
  private static final List<String> UNREHEARSED = List.of("scalar", "-gerve.geo");

  private Main() {}

  /**
   * Takes {@code [FILE] [options]}, {@code predict DIR FILE}, {@code compare DIR1 DIR2} or {@code
   * elki ARGS...}. A failure prints one line to standard error and exits with 1.
   */
  public static void main(String[] args) {
    try {
      run(List.of(args));
    } catch (AbortException | GerveException e) {
      fail(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      fail(e.getMessage() + " (" + e.getCause() + "). Check the file and its permissions.");
    } catch (InvalidPathException e) {
      fail(
          "Java cannot use the path " + e.getInput() + ". Rename it, or run under a UTF-8 locale.");
    } catch (OutOfMemoryError e) {
      fail(Heap.exhausted("The job"));
    }
  }

  @SuppressWarnings("SystemExitOutsideMain")
  private static void fail(String message) {
    System.err.println("gerve: " + message.strip().replaceAll("\\s*\\R\\s*", " "));
    System.exit(1);
  }

  private static void run(List<String> args) {
    String first = args.isEmpty() ? "-" : args.get(0);
    List<String> rest = args.stream().skip(1).toList();
    if (first.equals("elki")) {
      elki(rest);
    } else if (!Collections.disjoint(args, HELP)) {
      help();
    } else if (first.equals("predict")) {
      Predict.run(rest);
    } else if (first.equals("compare")) {
      compare(rest);
    } else if (first.startsWith("-")) {
      cluster(List.of("-dbc", TriangleSample.class.getName()), args, TriangleSample.DESCRIPTION);
    } else {
      Path table = table(first);
      if (table.toFile().length() >= REHEARSED_BYTES && Collections.disjoint(rest, UNREHEARSED)) {
        Rehearsal.start();
      }
      cluster(file(table, rest), rest, "");
    }
  }

  /** Refuses a path that cannot be a table. */
  static Path table(String path) {
    Path file = Path.of(path);
    if (!Files.exists(file)) {
      throw new AbortException(
          "There is no file '" + file + "'. Check the path; --help lists the commands.");
    } else if (Files.isDirectory(file)) {
      throw new AbortException("'" + file + "' is a folder. Name a table in it.");
    }
    return file;
  }

  private static List<String> file(Path given, List<String> options) {
    // clustered.csv is written from a second reading.
    boolean once =
        !Files.isRegularFile(given)
            || given.startsWith("/dev/fd")
            || given.startsWith("/dev/stdin");
    Path file = once && options.contains("-gerve.output") ? StreamedFile.spool(given) : given;
    List<String> words = new ArrayList<>(List.of("-dbc.in", file.toAbsolutePath().toString()));
    if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
      words.addAll(List.of("-dbc", StreamedFile.class.getName()));
    }
    if (!options.contains("-dbc.parser")) {
      words.addAll(List.of("-dbc.parser", TableParser.class.getName()));
    }
    return words;
  }

  private static void cluster(List<String> input, List<String> options, String heading) {
    List<String> words = new ArrayList<>(input);
    words.addAll(List.of("-algorithm", GERVE.class.getName()));
    if (!options.contains("-resulthandler")) {
      String rows = options.contains("-out") ? "," + ResultWriter.class.getName() : "";
      words.addAll(List.of("-resulthandler", SummaryWriter.class.getName() + rows));
      // The summary repeats the reader's remarks.
      Logging.getLogger(TableParser.class);
      LoggingConfiguration.setLevelFor(TableParser.class.getName(), "SEVERE");
    }
    words.addAll(options);
    var task = StrictTask.of(words);
    if (!heading.isEmpty()) {
      System.out.println(heading);
    }
    task.run();
  }

  private static void compare(List<String> folders) {
    if (folders.size() != 2) {
      throw new AbortException(
          "compare takes two folders written by -gerve.output, the earlier first.");
    }
    Comparison comparison =
        Comparison.of(
            Report.readModel(Path.of(folders.get(0))), Report.readModel(Path.of(folders.get(1))));
    Report.comparison(comparison).lines().forEach(System.out::println);
  }

  private static void elki(List<String> args) {
    String application = args.isEmpty() || args.get(0).startsWith("-") ? "" : args.get(0);
    List<String> options = application.isEmpty() ? args : args.subList(1, args.size());
    if (!List.of("", "cli", "KDDCLIApplication", KDDCLIApplication.class.getName())
        .contains(application)) {
      if (ELKIServiceRegistry.findImplementation(AbstractApplication.class, application) == null) {
        throw new AbortException(
            "ELKI has no application '" + application + "'. Name a file with -dbc.in.");
      }
      ELKILauncher.main(args.toArray(String[]::new));
    } else if (options.contains("-description") || !Collections.disjoint(options, HELP)) {
      KDDCLIApplication.main(
          options.stream().map(w -> w.equals("--help") ? "-h" : w).toArray(String[]::new));
    } else {
      StrictTask.of(options).run();
    }
  }

  private static void help() {
    TrackParameters options = new TrackParameters(new UnParameterization());
    new TableParser.Par().configure(options);
    new GERVE.Par().configure(options);
    StringBuilder text = new StringBuilder("Options:\n");
    OptionUtil.formatForConsole(text, HELP_WIDTH, options.getAllParameters());
    System.out.print(text);
  }
}
