package org.gerve.bench.harness;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gerve.Gerve;
import org.gerve.bench.data.Problem;
import org.gerve.input.Settings;
import org.gerve.result.Mode;
import org.gerve.result.Result;
import picocli.CommandLine.Option;

/** Runs many one-thread fits side by side. */
public final class Fits {
  @Option(names = "--jobs", converter = Experiment.Count.class, description = "Fits run at once.")
  private int jobs = Jvm.PROCESSORS;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Change one of GERVE's default settings.")
  private Map<String, String> changes = new LinkedHashMap<>();

  /** The defaults on one thread and without the bootstrap, which changes no label. */
  public Settings defaults() {
    return changed(Settings.defaults().with(Settings.THREADS, 1).with(Settings.BOOTSTRAP, 0));
  }

  /** Settings with the changes of the command line. */
  public Settings changed(Settings settings) {
    return with(settings, changes);
  }

  public static Settings with(Settings settings, Map<String, String> changes) {
    Settings result = settings;
    for (Map.Entry<String, String> change : changes.entrySet()) {
      result = result.with(change.getKey(), change.getValue());
    }
    return result;
  }

  /** Settings with changes written as {@code name=value name=value}. */
  public static Settings with(Settings settings, String changes) {
    Settings result = settings;
    for (String change : changes.strip().split("\\s+", -1)) {
      int equals = change.indexOf('=');
      result = result.with(change.substring(0, equals), change.substring(equals + 1));
    }
    return result;
  }

  public static Result fit(Problem problem, Settings settings, int seed) {
    return Gerve.fit(problem.dataset(), settings.with(Settings.SEED, seed));
  }

  public static double[][] locations(Result result) {
    return result.model().modes().stream().map(Mode::location).toArray(double[][]::new);
  }

  /** The results for seeds 1 to {@code seeds}, in order. */
  public <R> List<R> perSeed(int seeds, IntFunction<R> job) {
    return each(IntStream.rangeClosed(1, seeds).boxed().toList(), job::apply);
  }

  /** The result for each item, in order. */
  public <T, R> List<R> each(List<T> items, Function<T, R> job) {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<CompletableFuture<R>> results =
          items.stream()
              .map(item -> CompletableFuture.supplyAsync(() -> job.apply(item), pool))
              .toList();
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }
}
