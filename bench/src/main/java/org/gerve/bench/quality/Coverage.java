package org.gerve.bench.quality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gerve.bench.data.Triangle;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Estimate;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.output.Targets;
import org.gerve.input.Settings;
import org.gerve.result.Mode;
import org.gerve.result.Uncertainty;
import org.hipparchus.util.MathArrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Whether the bootstrap's ellipses and scores mean what they say. */
@Command(name = "coverage", description = "Coverage and stability of the bootstrap.")
public final class Coverage extends Experiment {
  private static final Triangle TRIANGLE = new Triangle(0.1);

  /** An estimate further than this, one standard deviation, is not of the true mode. */
  private static final double REACH = Math.sqrt(TRIANGLE.variance());

  @Mixin private Fits fits = new Fits();

  @Option(names = "--samples", converter = Count.class, description = "Samples of the triangle.")
  private int samples = 200;

  @Option(names = "--rows", converter = Count.class, description = "Rows of a sample.")
  private int rows = 1024;

  @Option(names = "--narrow", description = "The bandwidth that is too small.")
  private double narrow = 0.1;

  @Option(names = "--data-seed", description = "Added to the seed of every sample.")
  private long dataSeed = 1000;

  /** One sample: a score per true mode, 0 if it was missed, and one per mode that is not true. */
  record Judged(int covered, List<Double> real, List<Double> spurious) {
    static Judged of(List<Mode> modes, double[][] truth) {
      List<Mode> unclaimed = new ArrayList<>(modes);
      List<Double> real = new ArrayList<>();
      int covered = 0;
      for (double[] point : truth) {
        var nearest =
            unclaimed.stream()
                .filter(mode -> MathArrays.distance(mode.location(), point) < REACH)
                .min(Comparator.comparingDouble(m -> MathArrays.distance(m.location(), point)));
        nearest.ifPresent(unclaimed::remove);
        var judged = nearest.map(Coverage::uncertainty);
        real.add(judged.map(Uncertainty::stability).orElse(0.0));
        covered +=
            judged.flatMap(Uncertainty::ellipsoid).filter(e -> e.contains(point)).isPresent()
                ? 1
                : 0;
      }
      List<Double> spurious = unclaimed.stream().map(m -> uncertainty(m).stability()).toList();
      return new Judged(covered, real, spurious);
    }
  }

  static Uncertainty uncertainty(Mode mode) {
    return mode.uncertainty()
        .orElseThrow(() -> new IllegalArgumentException("No bootstrap ran. Give it replicates."));
  }

  @Override
  protected void fill(Page page) {
    Settings settings = fits.changed(Settings.defaults().with(Settings.THREADS, 1));
    List<Judged> normal = judge(settings, samples);
    List<Judged> split =
        judge(settings.with(Settings.BANDWIDTH, narrow), Math.max(1, samples / 10));
    page.text(
        """
        Samples of %s rows from the triangle of variance 0.1. Each true mode is given the nearest
        reported one within a standard deviation, and every other reported mode is spurious. A true
        mode with no ellipse counts as not covered. Intervals are at 95%%.
        """,
        Table.count(rows));
    Table table =
        new Table(
            "Bandwidth",
            "Samples",
            "Coverage",
            "Mean stability of true modes",
            "Spurious modes",
            "Their median stability");
    describe(table, "automatic", normal);
    describe(table, Table.number(narrow), split);
    page.table("modes", table);

    Targets targets = new Targets();
    double coverage = coverage(normal).value();
    targets.add(
        "Ellipses that cover their true mode",
        "92% to 98%",
        Table.percent(coverage),
        coverage >= 0.92 && coverage <= 0.98);
    List<Double> real = normal.stream().flatMap(sample -> sample.real().stream()).toList();
    targets.atLeast("Mean stability of true modes", 0.95, Estimate.mean(real, s -> s).value());
    long stable = real.stream().filter(score -> score >= 0.95).count();
    targets.note("True modes with stability of 0.95 or more", stable + " of " + real.size());
    targets.note("Lowest stability of a true mode", Collections.min(real));
    String what = "Median stability of modes split off by too small a bandwidth";
    if (spurious(split).isEmpty()) {
      targets.add(what, "at most 0.5", "none split off; lower --narrow", false);
    } else {
      targets.atMost(what, 0.5, Estimate.median(spurious(split), s -> s).value());
    }
    targets.addTo(page);
  }

  private List<Judged> judge(Settings settings, int count) {
    return fits.perSeed(
        count,
        seed ->
            Judged.of(
                Fits.fit(TRIANGLE.sample(rows, dataSeed + seed), settings, seed).model().modes(),
                TRIANGLE.modes()));
  }

  private static Estimate coverage(List<Judged> judged) {
    return Estimate.mean(judged, sample -> sample.covered() / (double) sample.real().size());
  }

  private static List<Double> spurious(List<Judged> judged) {
    return judged.stream().flatMap(sample -> sample.spurious().stream()).toList();
  }

  private static void describe(Table table, String bandwidth, List<Judged> judged) {
    List<Double> spurious = spurious(judged);
    table.add(
        bandwidth,
        judged.size(),
        coverage(judged),
        Estimate.mean(judged, sample -> Estimate.mean(sample.real(), s -> s).value()),
        spurious.size(),
        spurious.isEmpty() ? Table.BLANK : Estimate.median(spurious, s -> s));
  }
}
