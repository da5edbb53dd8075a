package org.gerve.bench.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.bench.data.Problem;
import org.gerve.bench.data.Triangle;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Charts;
import org.gerve.bench.output.Estimate;
import org.gerve.bench.output.Figure;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.input.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The paper's run times. */
@Command(name = "runtime", description = "Run time by covariance family and components.")
final class RunTime extends Experiment {
  private static final List<String> FAMILIES = List.of("fixed", "diagonal", "full");

  /** Seconds in the paper's table, by family. */
  private static final Map<String, String> PUBLISHED =
      Map.of(
          "Triangle", "3.5, 3.9, 4.2",
          "Iris", "3.5, 3.8, 4.6",
          "Wine", "4.2, 4.8, 7.8",
          "Pendigits", "13.4, 15.2, 24.6");

  @Parameters(paramLabel = "FOLDER", description = "Holds the Iris, Wine and Pendigits files.")
  private Path folder = Path.of("");

  @Option(names = "--repeats", converter = Count.class, description = "Timed runs per figure.")
  private int repeats = 3;

  @Option(names = "--steps", converter = Count.class, description = "Steps of the paper's fits.")
  private int steps = 500;

  @Override
  protected void fill(Page page) {
    Problem triangle = new Triangle(0.25).sample(6000, 1);
    List<Problem> problems = new ArrayList<>();
    problems.add(new Problem("Triangle", triangle.rows(), triangle.labels()));
    UciSet.in(folder).forEach(set -> problems.add(set.problem()));
    page.text(
        """
        Seconds on one thread, as medians of %s runs, after one untimed run: %s
        steps, batches of 150, learned weights and K = J + 5, with the paper's other settings for
        Iris on every set. The paper's seconds come from another program on another machine.
        Defaults is a whole default fit without the bootstrap.
        """,
        repeats, steps);
    Table table =
        new Table("Set", "Fixed", "Diagonal", "Full", "Paper: fixed, diagonal, full", "Defaults");
    for (Problem problem : problems) {
      table.add(
          problem.name(),
          byFamily(problem, problem.classes() + UciSet.SPARE_COMPONENTS),
          PUBLISHED.getOrDefault(problem.name(), Table.BLANK),
          seconds(problem, new Fits().defaults()));
    }
    page.table("families", table);
    sweep(page, problems.get(problems.size() - 1));
  }

  private void sweep(Page page, Problem problem) {
    Table table = new Table("K", "Fixed", "Diagonal", "Full");
    List<Charts.Point> points = new ArrayList<>();
    for (int components = 5; components <= 25; components += 5) {
      List<Estimate> times = byFamily(problem, components);
      table.add(components, times);
      for (int f = 0; f < FAMILIES.size(); f++) {
        points.add(new Charts.Point(FAMILIES.get(f), String.valueOf(components), times.get(f)));
      }
    }
    page.text("## By K, on %s\n\nThe paper finds the time about linear in K.", problem.name());
    page.table("components", table);
    var chart = Charts.lines("Run time on " + problem.name(), "Components", "Seconds", points);
    page.chart("components", new Figure(List.of(chart), 1, 520, 360));
  }

  private List<Estimate> byFamily(Problem problem, int components) {
    Settings settings =
        Fits.with(Recipes.uci(), UciSet.IRIS + " weights=learned batch=150")
            .with(Settings.K, components)
            .with(Settings.ITERATIONS, steps);
    return FAMILIES.stream()
        .map(family -> seconds(problem, settings.with("covariance", family)))
        .toList();
  }

  private Estimate seconds(Problem problem, Settings settings) {
    Fits.fit(problem, settings, 0);
    return Estimate.median(
        IntStream.rangeClosed(1, repeats).boxed().toList(),
        seed -> {
          long start = System.nanoTime();
          Fits.fit(problem, settings, seed);
          return secondsSince(start);
        });
  }
}
