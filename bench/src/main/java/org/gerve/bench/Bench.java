package org.gerve.bench;

import java.io.UncheckedIOException;
import org.gerve.bench.paper.Paper;
import org.gerve.bench.quality.Compare;
import org.gerve.bench.quality.Coverage;
import org.gerve.bench.quality.Defaults;
import org.gerve.bench.quality.Hotspots;
import org.gerve.bench.quality.Kinds;
import org.gerve.bench.quality.RegionWidths;
import org.gerve.bench.quality.Repeatability;
import org.gerve.bench.quality.Significant;
import org.gerve.bench.quality.Thresholds;
import org.gerve.bench.speed.MapSpeed;
import org.gerve.bench.speed.Speed;
import org.gerve.input.GerveException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code ./gerve bench}. */
@Command(
    name = "gerve bench",
    description = "Measures GERVE. Each command writes Markdown, CSV and charts to a folder.",
    showDefaultValues = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      Compare.class,
      Kinds.class,
      Defaults.class,
      Thresholds.class,
      Repeatability.class,
      Coverage.class,
      RegionWidths.class,
      Hotspots.class,
      Significant.class,
      MapSpeed.class,
      Paper.class,
      Speed.class
    })
public final class Bench {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    System.setProperty("java.awt.headless", "true");
    return new CommandLine(new Bench())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof GerveException
                  || failure instanceof IllegalArgumentException
                  || failure instanceof UncheckedIOException) {
                command.getErr().println(failure.getMessage());
                return 1;
              }
              throw failure;
            });
  }
}
