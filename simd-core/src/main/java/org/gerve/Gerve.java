package org.gerve;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.input.Internal;
import org.gerve.input.KernelChoice;
import org.gerve.input.Progress;
import org.gerve.input.Settings;
import org.gerve.internal.kernel.Kernels;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.search.Outcome;
import org.gerve.internal.search.Searches;
import org.gerve.internal.table.CoordinateColumns;
import org.gerve.internal.table.Counts;
import org.gerve.internal.table.Geocoded;
import org.gerve.internal.table.Roles;
import org.gerve.internal.table.Table;
import org.gerve.internal.transform.Rows;
import org.gerve.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * Finds the modes of a table's density, the clusters around them, and how far to trust each.
 *
 * <pre>{@code
 * Result result = Gerve.fit(Dataset.of(rows));
 * for (Mode mode : result.model().modes()) { ... }
 * }</pre>
 *
 * <p>The method is that of Le Minh, Arbel, Forbes and Nguyen (2026), <i>A variational framework for
 * modal estimation</i>, arXiv:2602.17956.
 */
public final class Gerve {
  private Gerve() {}

  /** Fits with the default settings. */
  public static Result fit(Dataset data) {
    return fit(data, Settings.defaults());
  }

  /** Fits with the given settings. */
  public static Result fit(Dataset data, Settings settings) {
    return fit(data, settings, Progress.NONE);
  }

  /**
   * Fits with the given settings, reporting progress. The same data, settings and kernel give the
   * same result at any number of threads.
   *
   * @throws GerveException if the data or the settings cannot be used
   * @throws java.util.concurrent.CancellationException if {@code progress} cancels the fit, or the
   *     calling thread is interrupted
   */
  public static Result fit(Dataset data, Settings settings, Progress progress) {
    Searches.check(settings);
    Geocoded places = settings.get(Settings.GEO) ? Geocoded.of(data) : Geocoded.none(data);
    Limits limits = new Limits(places.data(), settings);
    limits.checkHeap();
    Kernels kernels = Kernels.choose(settings.get(Settings.KERNEL), limits.work());
    try (Workers workers = new Workers(kernels, threads(settings), progress)) {
      return fit(places, settings, kernels.description(), workers);
    } catch (OutOfMemoryError e) {
      throw new GerveException("The fit ran out of memory. " + Limits.remedy(), e);
    }
  }

  /**
   * The nominal columns that would not shape a fit or, with geo, all but the coordinates, each with
   * the reason in a few words. A host leaves them out, so that its model has only columns that
   * count.
   */
  @Internal
  public static SortedMap<Integer, String> leftOut(Dataset data, Settings settings) {
    SortedMap<Integer, String> reasons = new TreeMap<>();
    IntPredicate nominal = j -> !data.categories(j).isEmpty();
    if (settings.get(Settings.GEO)) {
      IntStream.range(0, data.columns().size())
          .forEach(j -> reasons.put(j, Geocoded.NO_COORDINATE));
      IntStream.of(CoordinateColumns.of(data).both()).forEach(j -> reasons.remove(j));
    } else if (data.rows() > 0 && IntStream.range(0, data.columns().size()).anyMatch(nominal)) {
      Kernels kernels = Kernels.choose(KernelChoice.SCALAR, 0);
      try (Workers workers = new Workers(kernels, threads(settings), Progress.NONE)) {
        Counts counts = counts(data, settings, workers);
        Seed seed = new Seed(settings.get(Settings.SEED)).of("rows");
        Table table = Table.read(counts == null ? data : counts.expanded(), seed, workers);
        reasons.putAll(Roles.of(table, settings, Searches.choosesView(settings)).leftOut());
      }
      reasons.keySet().removeIf(j -> !nominal.test(j));
    }
    return reasons;
  }

  /** The expanded table, if one is needed. The other searches resample counts as they are. */
  private static @Nullable Counts counts(Dataset data, Settings settings, Workers workers) {
    return Searches.samples(settings) && Counts.apply(data, settings)
        ? Counts.of(data, workers)
        : null;
  }

  private static int threads(Settings settings) {
    return settings.find(Settings.THREADS).orElse(Runtime.getRuntime().availableProcessors());
  }

  private static Result fit(Geocoded places, Settings settings, String kernel, Workers workers) {
    Dataset data = places.data();
    Seed seed = new Seed(settings.get(Settings.SEED));
    workers.report("Reading", 0, 1);
    Counts counts = counts(data, settings, workers);
    Table table =
        Table.read(counts == null ? data : counts.expanded(), seed.of("rows"), workers)
            .with(places.geocodes());
    Rows rows = Rows.of(table, settings, Searches.choosesView(settings), seed.of("rows"), workers);
    IntUnaryOperator copyOf = counts == null ? row -> row : counts::copyOf;
    if (rows.view().dimension() == 0) {
      return new Assembly(places, copyOf, rows, settings, kernel).ofOnePoint();
    }
    Outcome outcome = Searches.run(rows, settings, seed, workers);
    return new Assembly(places, copyOf, rows, settings, kernel).of(outcome, workers);
  }
}
