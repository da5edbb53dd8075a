package org.gerve.bench.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gerve.bench.data.CsvFolder;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Fits;
import org.gerve.input.Settings;

/** One of the paper's three real data sets, with the settings that the paper tuned for it. */
record UciSet(Problem problem, String tuning) {
  static final int STEPS = 2000;
  static final int SPARE_COMPONENTS = 5;
  static final String IRIS = "temperature.start=0.1 step.size=1e6 variance.min=0.01 clip.mean=0.1";
  private static final List<Map.Entry<String, String>> TUNINGS =
      List.of(
          Map.entry("Iris", IRIS),
          Map.entry("Wine", "temperature.start=1e-4 step.size=1e12 variance.min=0.1 clip.mean=0.1"),
          Map.entry(
              "Pendigits",
              "temperature.start=1e-3 step.size=1e11 variance.min=0.01 clip.mean=0.2"));

  /** Those of the three that a folder has, known by the ends of their file names. */
  static List<UciSet> in(Path folder) {
    List<Path> files = CsvFolder.files(folder);
    List<UciSet> sets = new ArrayList<>();
    for (Map.Entry<String, String> tuning : TUNINGS) {
      String ending = tuning.getKey().toLowerCase(Locale.ROOT) + ".csv";
      files.stream()
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(ending))
          .findFirst()
          .map(CsvFolder::read)
          .map(read -> new Problem(tuning.getKey(), read.rows(), read.labels()))
          .ifPresent(problem -> sets.add(new UciSet(problem, tuning.getValue())));
    }
    if (sets.isEmpty()) {
      throw new IllegalArgumentException(
          folder + " needs a file whose name ends in iris.csv, wine.csv or pendigits.csv.");
    }
    return sets;
  }

  /** The paper's settings. The burn-in shrinks with the steps. */
  Settings settings(int steps) {
    return Fits.with(Recipes.uci(), tuning)
        .with(Settings.K, problem.classes() + SPARE_COMPONENTS)
        .with(Settings.ITERATIONS, steps)
        .with(Settings.BURN_IN, 100 * steps / STEPS);
  }
}
