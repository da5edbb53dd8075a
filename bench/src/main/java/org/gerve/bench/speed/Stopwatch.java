package org.gerve.bench.speed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.gerve.bench.harness.Jvm;
import org.gerve.bench.output.Table;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times each thing once, by JMH in a JVM of its own, and keeps every timing. */
final class Stopwatch {
  /** The collector that the launcher chooses; every party gets it. */
  static final String COLLECTOR = "-XX:+UseParallelGC";

  private record Key(Party party, int rows) {}

  private final int repeats;
  private final double warmUpSeconds;
  private final Consumer<String> progress;
  private final Map<Key, Timing> fits = new HashMap<>();
  private final List<Timing> timings = new ArrayList<>();

  Stopwatch(int repeats, double warmUpSeconds, Consumer<String> progress) {
    this.repeats = repeats;
    this.warmUpSeconds = warmUpSeconds;
    this.progress = progress;
  }

  /** A heap that holds the rows, a host's copy of them and any party's work. */
  static String heapFor(int rows) {
    return "-Xmx" + (1024 + 4L * rows * Party.COLUMNS * Double.BYTES / (1 << 20)) + "m";
  }

  List<Timing> timings() {
    return timings;
  }

  Timing keep(Timing timing) {
    timings.add(timing);
    progress.accept(
        "%s, %s rows: %s s"
            .formatted(timing.what(), Table.count(timing.rows()), Table.number(timing.seconds())));
    return timing;
  }

  Timing time(Party party, int rows) {
    return fits.computeIfAbsent(new Key(party, rows), key -> keep(measure(party, rows)));
  }

  private Timing measure(Party party, int rows) {
    // Weka's EM takes the best of ten starts, so its slow runs vary little with the seed.
    int runs = party.equals(Party.WEKA_EM) ? 1 : repeats;
    List<IterationResult> results =
        run(
            options(FitBenchmark.class, "fit", runs, rows)
                .param("kind", party.kind().name())
                .param("detail", party.detail())
                .param("rows", String.valueOf(rows)));
    String kernel = secondary(results, "vector").contains(1.0) ? " (vector)" : " (scalar)";
    String what = party + (party.kind() == Party.Kind.GERVE ? kernel : "");
    return new Timing(what, rows, seconds(results), secondary(results, "ari"));
  }

  /** The seconds of the whole triangle schedule. It runs once, being an average of many steps. */
  double schedule(int steps) {
    var options = options(StepBenchmark.class, "schedule", 1, 0);
    return seconds(run(options.param("steps", String.valueOf(steps)))).get(0);
  }

  /** The seconds of one step's kernel calls. */
  double kernelCalls() {
    var options =
        options(StepBenchmark.class, "kernelCalls", repeats, 0)
            .warmupIterations(1)
            .warmupTime(duration(warmUpSeconds));
    return new Timing("", 0, seconds(run(options)), List.of()).seconds();
  }

  private ChainedOptionsBuilder options(Class<?> benchmark, String method, int runs, int rows) {
    return new OptionsBuilder()
        .include(benchmark.getName() + "." + method + "$")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .param("warmUpSeconds", String.valueOf(warmUpSeconds))
        .warmupIterations(0)
        .measurementIterations(runs)
        .measurementTime(duration(warmUpSeconds / 6))
        .syncIterations(false)
        .timeout(TimeValue.hours(1))
        .forks(1)
        .jvmArgs(flags(rows))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static String[] flags(int rows) {
    List<String> flags = new ArrayList<>(List.of(Jvm.VECTOR_MODULE, COLLECTOR, heapFor(rows)));
    if (Runtime.version().feature() >= 24) {
      // JMH uses Unsafe, of which every fork would warn.
      flags.add("--sun-misc-unsafe-memory-access=allow");
    }
    return flags.toArray(String[]::new);
  }

  private static TimeValue duration(double seconds) {
    return TimeValue.milliseconds(Math.max(10, Math.round(1000 * seconds)));
  }

  private static List<IterationResult> run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build())
          .runSingle().getBenchmarkResults().stream()
              .flatMap(fork -> fork.getIterationResults().stream())
              .toList();
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed: " + e.getMessage(), e);
    }
  }

  private static List<Double> seconds(List<IterationResult> results) {
    return results.stream().map(result -> result.getPrimaryResult().getScore()).toList();
  }

  private static List<Double> secondary(List<IterationResult> results, String name) {
    return results.stream()
        .map(result -> Objects.requireNonNull(result.getSecondaryResults().get(name)).getScore())
        .toList();
  }
}
