package org.gerve.bench.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gerve.Gerve;
import org.gerve.bench.data.KnownModes;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.input.Settings;
import org.gerve.internal.math.Order;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Result;
import org.hipparchus.util.MathArrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Whether confidence regions hold modes that are known, and whether they are wider than need be.
 */
@Command(name = "regions", description = "Coverage and width of the confidence regions.")
public final class RegionWidths extends Experiment {
  private static final double LEVEL = 0.95;

  @Mixin private Fits fits = new Fits();

  @Option(names = "--samples", converter = Count.class, description = "Samples of each case.")
  private int samples = 200;

  @Option(names = "--shapes", split = ",", description = "The densities.")
  private List<KnownModes> shapes = List.of(KnownModes.values());

  @Option(names = "--rows", split = ",", converter = Count.class, description = "Sample sizes.")
  private List<Integer> rows = List.of(1000, 20_000);

  @Option(names = "--columns", split = ",", converter = Count.class, description = "From 2 on.")
  private List<Integer> columns = List.of(2, 10);

  @Option(names = "--data-seed", description = "Added to the seed of every sample.")
  private long dataSeed = 1000;

  /**
   * A true mode, beside the region of the nearest one that was reported.
   *
   * @param radius the root mean square of the region's half axes
   * @param reach the factor by which the region would have to grow to hold the true mode
   */
  private record Miss(double error, double radius, double reach) {
    static Miss of(Ellipsoid region, double[] truth) {
      double[] gap = MathArrays.ebeSubtract(truth, region.center());
      double[] halves = region.semiAxes();
      double[] scaled = new double[halves.length];
      Arrays.setAll(scaled, a -> MathArrays.linearCombination(region.axes()[a], gap) / halves[a]);
      return new Miss(
          MathArrays.safeNorm(gap),
          MathArrays.safeNorm(halves) / Math.sqrt(halves.length),
          MathArrays.safeNorm(scaled));
    }
  }

  @Override
  protected void fill(Page page) {
    if (Collections.min(columns) < 2) {
      throw new IllegalArgumentException("Give --columns of 2 or more.");
    }
    page.text(
        """
        %s samples of each case. A true mode is judged by the nearest reported one, and counts as
        not covered if that has no region. The radius is the root mean square of the half axes. The
        last column is the factor by which the regions could shrink and still cover 95%%.
        """,
        samples);
    Table table =
        new Table("Shape", "Rows", "Columns", "Coverage", "Radius", "95% of errors", "Over need");
    for (KnownModes shape : shapes) {
      for (int size : rows) {
        columns.forEach(width -> measure(shape, size, width, table));
      }
    }
    page.table("regions", table);
  }

  private void measure(KnownModes shape, int size, int width, Table table) {
    Settings settings = fits.changed(Settings.defaults().with(Settings.THREADS, 1));
    double[][] truth = shape.modes(width);
    List<Miss> misses =
        fits
            .perSeed(
                samples,
                seed ->
                    judge(
                        Gerve.fit(
                            shape.sample(size, width, dataSeed + seed),
                            settings.with(Settings.SEED, seed)),
                        truth))
            .stream()
            .flatMap(List::stream)
            .toList();
    double covered = misses.stream().filter(miss -> miss.reach <= 1).count();
    String coverage = Table.percent(covered / samples / truth.length);
    progress("%s, %s x %s: %s".formatted(shape, size, width, coverage));
    table.add(
        shape,
        size,
        width,
        coverage,
        quantile(misses, Miss::radius, 0.5),
        quantile(misses, Miss::error, LEVEL),
        1 / quantile(misses, Miss::reach, LEVEL));
  }

  private static List<Miss> judge(Result result, double[][] truth) {
    List<Miss> misses = new ArrayList<>();
    for (double[] point : truth) {
      Mode nearest =
          Collections.min(
              result.model().modes(),
              Comparator.comparingDouble(mode -> MathArrays.distance(mode.location(), point)));
      Coverage.uncertainty(nearest).ellipsoid().ifPresent(e -> misses.add(Miss.of(e, point)));
    }
    return misses;
  }

  private static double quantile(List<Miss> misses, ToDoubleFunction<Miss> measure, double share) {
    double[] sorted = misses.stream().mapToDouble(measure).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : Order.quantile(sorted, share);
  }
}
