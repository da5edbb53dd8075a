package org.gerve.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gerve.bench.data.CsvFolder;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.output.Targets;
import org.gerve.bench.peers.Elki;
import org.gerve.input.Settings;

/** Whole cold commands and warm fits on real tables, beside ELKI's EM. */
record RealRows(Path launcher, int seeds, Consumer<String> progress) {
  private static final int FEWEST_ROWS = 2000;

  private static final int WARM_UP_SEEDS = 3;

  /** The kernels are compared on sets of at least this size. */
  private static final int KERNEL_ROWS = 10_000;

  private static final int KERNEL_COLUMNS = 16;

  /** Median seconds. */
  private record Times(
      String set, double em, double plain, double whole, double warmEm, double warm) {}

  /** The scalar kernel's time over the vector kernel's, and whether the default is the latter. */
  private record Gain(String set, double cold, double warm, boolean picked) {}

  /** The numeric sets of enough rows among some files and folders. */
  static List<Problem> load(List<Path> paths) {
    List<Problem> sets =
        paths.stream()
            .flatMap(
                path -> Files.isDirectory(path) ? CsvFolder.files(path).stream() : Stream.of(path))
            .map(CsvFolder::read)
            .filter(set -> set.rows().length >= FEWEST_ROWS && set.categories().isEmpty())
            .toList();
    if (sets.isEmpty()) {
      throw new IllegalArgumentException(
          "The row real needs a numeric set of %s rows or more. Give --real FOLDER, or leave it out of --only."
              .formatted(FEWEST_ROWS));
    }
    return sets;
  }

  void report(List<Problem> sets, Page page, Targets targets) throws IOException {
    try (ColdStart iris = new ColdStart(ColdStart.iris())) {
      // Untimed: the launcher may have to build, and both commands' files get cached.
      Medians.of(1, seed -> iris.elkiEm(seed).seconds(), seed -> cold(iris, "", seed));
      double[] both =
          Medians.of(
              2 * seeds - 1, seed -> iris.elkiEm(seed).seconds(), seed -> cold(iris, "", seed));
      targets.atMost(
          "The default command on Iris, over EM's " + Table.number(both[0]) + " s",
          2,
          both[1] / both[0]);
    }
    List<Times> times = new ArrayList<>();
    List<Gain> gains = new ArrayList<>();
    // This JVM's compiler must have seen every set, and come to rest, before anything is timed.
    for (Problem set : sets) {
      Medians.of(WARM_UP_SEEDS, em(set), Medians.fit(set, "bootstrap=0"));
    }
    for (Problem set : sets) {
      try (ColdStart file = new ColdStart(set)) {
        times.add(times(set, file));
        if (set.rows().length >= KERNEL_ROWS && set.columns() >= KERNEL_COLUMNS) {
          gains.add(gain(set, file));
        }
      }
      progress.accept("Timed " + set);
    }
    judge(times, targets);
    for (Gain gain : gains) {
      targets.add(
          "Vector over scalar kernel, the default run on " + gain.set,
          "1.5 cold, 3 warm, and picked",
          "%s cold, %s warm, %s"
              .formatted(
                  Table.number(gain.cold),
                  Table.number(gain.warm),
                  gain.picked ? "picked" : "not picked"),
          gain.cold >= 1.5 && gain.warm >= 3 && gain.picked);
    }
    Table table =
        new Table(
            "Set",
            "EM, cold",
            "No bootstrap, cold",
            "Default, cold",
            "EM, warm",
            "No bootstrap, warm");
    times.forEach(t -> table.add(t.set, t.em, t.plain, t.whole, t.warmEm, t.warm));
    page.text(
        "## Real sets\n\nSeconds, as medians over %s seeds. EM is diagonal and is told k.", seeds);
    page.table("real", table);
  }

  private double cold(ColdStart file, String options, int seed) {
    return file.gerve(launcher, options, seed).seconds();
  }

  private static IntToDoubleFunction em(Problem set) {
    Elki elki = new Elki(set.rows());
    return Medians.timed(seed -> elki.run(Elki.emArguments(set.classes(), seed)));
  }

  private Times times(Problem set, ColdStart file) {
    double[] warm = Medians.of(seeds, Medians.fit(set, "bootstrap=0"), em(set));
    double[] cold =
        Medians.of(
            seeds,
            seed -> file.elkiEm(seed).seconds(),
            seed -> cold(file, "-gerve.bootstrap 0", seed),
            seed -> cold(file, "", seed));
    return new Times(set.toString(), cold[0], cold[1], cold[2], warm[1], warm[0]);
  }

  private Gain gain(Problem set, ColdStart file) {
    double[] cold =
        Medians.of(
            seeds,
            seed -> cold(file, "-gerve.kernel scalar", seed),
            seed -> cold(file, "-gerve.kernel vector", seed));
    IntToDoubleFunction[] fits = {
      Medians.fit(set, "kernel=scalar"), Medians.fit(set, "kernel=vector")
    };
    Medians.of(2, fits);
    double[] warm = Medians.of(seeds, fits);
    String kernel = Fits.fit(set, Settings.defaults(), 1).model().run().kernel();
    return new Gain(set.name(), cold[0] / cold[1], warm[0] / warm[1], kernel.startsWith("vector"));
  }

  private static void judge(List<Times> times, Targets targets) {
    String over = ", over EM's, geometric mean of " + times.size() + " sets";
    targets.atMost(
        "The cold command without the bootstrap" + over, 1, mean(times, t -> t.plain / t.em));
    targets.atMost("The default command" + over, 2.5, mean(times, t -> t.whole / t.em));
    targets.atMost(
        "The same on the worst set",
        5,
        times.stream().mapToDouble(t -> t.whole / t.em).max().orElseThrow());
    targets.atLeast(
        "EM's warm fit over GERVE's without the bootstrap", 5, mean(times, t -> t.warmEm / t.warm));
  }

  private static double mean(List<Times> times, ToDoubleFunction<Times> ratio) {
    return Math.exp(times.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
  }
}
