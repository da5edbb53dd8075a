package org.gerve.bench.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.gerve.bench.data.Agreement;
import org.gerve.bench.data.Problem;
import org.gerve.bench.data.Triangle;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Charts;
import org.gerve.bench.output.Estimate;
import org.gerve.bench.output.Figure;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.peers.Elki;
import org.gerve.input.Settings;
import org.gerve.result.Result;
import org.jfree.chart.JFreeChart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The paper's clustering example. */
@Command(name = "triangle", description = "The triangle with 3 and 7 components.")
final class TriangleClusters extends Experiment {
  private static final double[][] NO_MODES = {};

  @Mixin private Fits fits = new Fits();
  @Mixin private PaperChanges changes = new PaperChanges();

  @Option(names = "--samples", converter = Count.class, description = "Samples of the triangle.")
  private int samples = 4;

  @Option(names = "--rows", converter = Count.class, description = "Rows of a sample.")
  private int rows = 6000;

  @Option(names = "--steps", converter = Count.class, description = "Steps of the paper's fits.")
  private int steps = Recipes.TRIANGLE_STEPS;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Found(Problem sample, int[] labels, double[][] modes) {}

  @Override
  protected void fill(Page page) {
    Table table = new Table("Method", "K", "Samples with 3 clusters", "Clusters", "ARI");
    List<JFreeChart> panels = new ArrayList<>();
    for (int k : new int[] {3, 7}) {
      methods(k)
          .forEach(
              (name, method) -> {
                progress(name + ", K = " + k);
                List<Found> found =
                    fits.perSeed(
                        samples, seed -> method.apply(new Triangle(0.25).sample(rows, seed), seed));
                long threes = found.stream().filter(f -> clusters(f) == 3).count();
                table.add(
                    name,
                    k,
                    threes + " of " + samples,
                    Estimate.mean(found, TriangleClusters::clusters),
                    Estimate.mean(found, f -> Agreement.of(f.sample().labels(), f.labels()).ari()));
                Found first = found.get(0);
                panels.add(
                    Charts.scatter(
                        name + ", K = " + k, first.sample().rows(), first.labels(), first.modes()));
              });
    }
    page.text(
        """
        The paper reports that all methods find 3 clusters with K = 3, and that only GERVE still does
        with K = 7. Samples have %s rows and variance 0.25. Figures are means with 95%% intervals.
        The chart shows the first sample, with GERVE's modes ringed.
        """,
        Table.count(rows));
    page.table("clusters", table);
    page.chart("clusters", new Figure(panels, panels.size() / 2, 300, 300));
    page.text("The paper's settings: `%s`. %s", paper(7), Recipes.UNSTATED);
  }

  private Map<String, BiFunction<Problem, Integer, Found>> methods(int k) {
    Map<String, BiFunction<Problem, Integer, Found>> methods = new LinkedHashMap<>();
    methods.put("GERVE, paper", (p, seed) -> gerve(p, paper(k), seed));
    methods.put(
        "GERVE, defaults", (p, seed) -> gerve(p, fits.defaults().with(Settings.K, k), seed));
    methods.put(
        "EM full", (p, seed) -> new Found(p, new Elki(p.rows()).em(k, true, seed), NO_MODES));
    methods.put("k-means", (p, seed) -> new Found(p, new Elki(p.rows()).kMeans(k, seed), NO_MODES));
    return methods;
  }

  private Settings paper(int k) {
    return changes.applyTo(Recipes.triangle(k, steps));
  }

  private static Found gerve(Problem sample, Settings settings, int seed) {
    Result result = Fits.fit(sample, settings, seed);
    return new Found(sample, result.clusters(), Fits.locations(result));
  }

  private static int clusters(Found found) {
    return Agreement.clustersIn(found.labels());
  }
}
