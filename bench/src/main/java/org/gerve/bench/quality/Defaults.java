package org.gerve.bench.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gerve.bench.data.Agreement;
import org.gerve.bench.data.Families;
import org.gerve.bench.data.ModeError;
import org.gerve.bench.data.Problem;
import org.gerve.bench.data.Triangle;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Estimate;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.output.Targets;
import org.gerve.bench.peers.MeanShift;
import org.gerve.result.Result;
import org.hipparchus.util.MathArrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the default settings promise, on generated data whose truth is known. */
@Command(name = "defaults", description = "The default settings on data with known modes.")
public final class Defaults extends Experiment {
  private static final List<Double> MEAN_SHIFT_VARIANCES = List.of(0.01, 0.02, 0.05, 0.1, 0.2);

  /** The size of a cluster where there are hundreds. */
  private static final int ROWS_EACH = 40;

  enum Check {
    TRIANGLE,
    UNIMODAL,
    LONE,
    GROWTH,
    PAIRS,
    LOCATION,
    SKEW,
    UNITS,
    RARE,
    MANY
  }

  @Mixin private Fits fits = new Fits();

  @Option(names = "--checks", split = ",", paramLabel = "NAME", description = "Checks to run.")
  private List<Check> checks = List.of(Check.values());

  @Option(names = "--samples", converter = Count.class, description = "Samples behind a figure.")
  private int samples = 10;

  @Option(
      names = "--most-rows",
      converter = Count.class,
      description = "Shrink or leave out the problems with more rows; 1000 or more.")
  private int mostRows = 1_000_000;

  @Option(names = "--data-seed", description = "Added to the seed of every sample.")
  private long dataSeed = 1000;

  private final Targets targets = new Targets();

  @Override
  protected void fill(Page page) {
    if (mostRows < 1000) {
      throw new IllegalArgumentException("The checks need rows. Give --most-rows 1000 or more.");
    }
    Restraint restraint = new Restraint(fits, targets, mostRows, dataSeed);
    for (Check check : EnumSet.copyOf(checks)) {
      progress("Checking " + check);
      switch (check) {
        case TRIANGLE -> triangle();
        case UNIMODAL -> unimodal(page);
        case LONE -> restraint.oneMode(samples);
        case GROWTH -> restraint.growth(fewSamples());
        case PAIRS -> pairs(page);
        case LOCATION -> location(page);
        case SKEW -> skew();
        case UNITS -> units(page);
        case RARE -> rare();
        case MANY -> many();
      }
    }
    targets.addTo(page);
  }

  private Result fit(Problem problem, int seed) {
    return Fits.fit(problem, fits.defaults(), seed);
  }

  private static int clusters(Result result) {
    return result.model().modes().size();
  }

  /** Checks that run a whole family per sample take fewer samples. */
  private int fewSamples() {
    return Math.max(1, samples / 3);
  }

  private List<Problem> small(List<Problem> problems) {
    return problems.stream().filter(problem -> problem.rows().length <= mostRows).toList();
  }

  private void triangle() {
    int rows = Math.min(6000, mostRows);
    List<Integer> found =
        fits.perSeed(
            samples,
            seed -> {
              Problem sample = new Triangle(0.25).sample(rows, dataSeed + seed);
              return clusters(Fits.fit(sample, fits.defaults().with("k", "7"), seed));
            });
    String what = "Triangle of variance 0.25, " + Table.count(rows) + " rows, k = 7: 3 clusters";
    targets.share(what, 90, Collections.frequency(found, 3), samples);
  }

  private void unimodal(Page page) {
    Map<String, Map<String, Integer>> ones = new LinkedHashMap<>();
    int hits = 0;
    int total = 0;
    for (int seed = 1; seed <= fewSamples(); seed++) {
      int fitSeed = seed;
      List<Problem> problems = small(Families.unimodal(dataSeed + seed));
      List<Integer> found = fits.each(problems, problem -> clusters(fit(problem, fitSeed)));
      for (int p = 0; p < problems.size(); p++) {
        String[] shapeAndSize = problems.get(p).name().split("-", 2);
        ones.computeIfAbsent(shapeAndSize[1], size -> new LinkedHashMap<>())
            .merge(shapeAndSize[0], found.get(p) == 1 ? 1 : 0, Integer::sum);
      }
      hits += Collections.frequency(found, 1);
      total += found.size();
    }
    List<String> header = new ArrayList<>(List.of("Rows x columns"));
    header.addAll(ones.values().iterator().next().keySet());
    Table table = new Table(header);
    ones.forEach((size, shapes) -> table.add(size, List.copyOf(shapes.values())));
    page.text("## One mode\n\nSamples, of %s, that gave one cluster.", fewSamples());
    page.table("unimodal", table);
    targets.share("Data with one mode: 1 cluster", 95, hits, total);
  }

  private void pairs(Page page) {
    int rows = Math.min(2000, mostRows);
    Table table = new Table("Columns", "Apart along", "Samples with 2 clusters", "ARI");
    record Found(int clusters, double ari) {}
    for (int columns : new int[] {2, 8, 32, 128}) {
      for (boolean oblique : new boolean[] {false, true}) {
        List<Found> found =
            fits.perSeed(
                samples,
                seed -> {
                  Problem pair = Families.pair(rows, columns, 3, oblique, dataSeed + seed);
                  Result result = fit(pair, seed);
                  double ari = Agreement.of(pair.labels(), result.clusters()).ari();
                  return new Found(clusters(result), ari);
                });
        long hits = found.stream().filter(f -> f.clusters() == 2).count();
        String along = oblique ? "a random direction" : "one axis";
        table.add(columns, along, hits + " of " + samples, Estimate.mean(found, Found::ari));
        targets.share(
            "Two Gaussians in " + columns + " columns, along " + along + ": 2 clusters",
            90,
            hits,
            samples);
      }
    }
    page.text(
        "## Two Gaussians\n\n%s rows, 3 standard deviations apart. The true boundary has ARI 0.75.",
        Table.count(rows));
    page.table("pairs", table);
  }

  private void location(Page page) {
    Triangle triangle = new Triangle(0.1);
    double[][] truth = triangle.modes();
    Table table = new Table("Rows", "GERVE", "Mean shift", "Its best variance", "Ratio");
    record Errors(double ours, List<Double> meanShift) {}
    for (int size : new int[] {1 << 10, 1 << 12, 1 << 14, 1 << 16}) {
      int rows = Math.min(size, mostRows);
      List<Errors> errors =
          fits.perSeed(
              2 * samples,
              seed -> {
                Problem sample = triangle.sample(rows, dataSeed + seed);
                return new Errors(
                    ModeError.of(truth, Fits.locations(fit(sample, seed))).matching(),
                    MEAN_SHIFT_VARIANCES.stream()
                        .map(variance -> new MeanShift(sample.rows(), variance).climb(truth))
                        .map(peaks -> ModeError.of(truth, peaks).matching())
                        .toList());
              });
      Estimate ours = Estimate.median(errors, Errors::ours);
      List<Estimate> theirs =
          IntStream.range(0, MEAN_SHIFT_VARIANCES.size())
              .mapToObj(v -> Estimate.median(errors, e -> e.meanShift().get(v)))
              .toList();
      Estimate best = Collections.min(theirs, Comparator.comparingDouble(Estimate::value));
      double ratio = ours.value() / best.value();
      table.add(rows, ours, best, MEAN_SHIFT_VARIANCES.get(theirs.indexOf(best)), ratio);
      targets.atMost(
          "Matching error over mean shift's, " + Table.count(rows) + " rows", 1.5, ratio);
      if (size >= mostRows) {
        break;
      }
    }
    page.text(
        """
        ## Location of the modes

        Median matching error (HM) on %s samples of the triangle of variance 0.1. Mean shift starts
        at the true modes, and has the best of the kernel variances %s.
        """,
        2 * samples, MEAN_SHIFT_VARIANCES);
    page.table("location", table);
  }

  private void skew() {
    int rows = Math.min(100_000, mostRows);
    for (int columns : new int[] {1, 2, 8}) {
      double[] truth = new double[columns];
      List<Double> ratios =
          fits.perSeed(
              fewSamples(),
              seed -> {
                Problem sample = Families.skewedCluster(rows, columns, dataSeed + seed);
                double[] mode = Fits.locations(fit(sample, seed))[0];
                return MathArrays.distance(truth, sample.mean()) / MathArrays.distance(truth, mode);
              });
      targets.atLeast(
          "Skewed cluster, " + Table.count(rows) + " x " + columns + ": mean's error over mode's",
          2,
          Estimate.median(ratios, ratio -> ratio).value());
    }
  }

  private void units(Page page) {
    List<Problem> problems = small(Families.clustered(dataSeed));
    List<Double> agreements = fits.each(problems, this::agreementInOtherUnits);
    Table table = new Table("Set", "ARI between the two partitions");
    for (int p = 0; p < problems.size(); p++) {
      table.add(problems.get(p).name(), agreements.get(p));
    }
    page.data("units", table);
    int same = Collections.frequency(agreements, 1.0);
    targets.share("Other units and offsets: the same partition", 100, same, problems.size());
    targets.note(
        "Other units and offsets: lowest ARI between the two", Collections.min(agreements));
  }

  private double agreementInOtherUnits(Problem problem) {
    Random random = new Random(dataSeed);
    double[] unit = random.doubles(problem.columns(), -3, 3).map(e -> Math.pow(10, e)).toArray();
    double[] offset = random.doubles(problem.columns(), -1000, 1000).toArray();
    Problem changed = problem.mapped((j, x) -> (x + offset[j]) * unit[j]);
    // Classes count from 1, and unclustered rows must be compared too.
    int[] before = Arrays.stream(fit(problem, 1).clusters()).map(label -> label + 2).toArray();
    return Agreement.of(before, fit(changed, 1).clusters()).ari();
  }

  private void many() {
    int most = mostRows / ROWS_EACH;
    int side = (int) Math.min(23, Math.sqrt(most));
    List<IntFunction<Problem>> kinds =
        List.of(
            seed -> Families.grid(side, ROWS_EACH, dataSeed + seed),
            seed -> separate(Math.min(300, most), 8, seed),
            seed -> separate(Math.min(1000, most), 2, seed));
    for (IntFunction<Problem> kind : kinds) {
      List<Double> scores =
          fits.perSeed(
              fewSamples(),
              seed -> {
                Problem sample = kind.apply(seed);
                return Agreement.of(sample.labels(), fit(sample, seed).clusters()).ari();
              });
      targets.atLeast("Lowest ARI on " + kind.apply(0), 0.97, Collections.min(scores));
    }
  }

  private Problem separate(int clusters, int columns, int seed) {
    return Families.blobs(ROWS_EACH * clusters, columns, clusters, dataSeed + seed);
  }

  private void rare() {
    int rows = Math.min(1_000_000, mostRows);
    for (int columns : new int[] {2, 16}) {
      List<Boolean> found =
          fits.perSeed(
              fewSamples(),
              seed -> {
                Problem sample = Families.rareCluster(rows, columns, dataSeed + seed);
                return Agreement.of(sample.labels(), fit(sample, seed).clusters()).smallestClassF1()
                    >= 0.9;
              });
      targets.share(
          "A cluster of 0.1% in " + Table.count(rows) + " x " + columns + ": found with F1 of 0.9",
          100,
          Collections.frequency(found, true),
          found.size());
    }
  }
}
