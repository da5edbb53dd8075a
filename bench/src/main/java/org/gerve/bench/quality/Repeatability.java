package org.gerve.bench.quality;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.bench.data.Agreement;
import org.gerve.bench.data.CsvFolder;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.output.Targets;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Whether the answer survives another seed and the loss of a tenth of the rows. */
@Command(
    name = "repeat",
    description = "How far fits agree with each other, and whether stability says so.")
public final class Repeatability extends Experiment {
  private static final double KEPT = 0.9;
  private static final double LEAST_JACCARD = 0.6;
  private static final double TRUSTED = 0.9;

  @Mixin private Fits fits = new Fits();

  @Parameters(paramLabel = "FOLDER", description = "Labelled CSV files.")
  private Path folder = Path.of("");

  @Option(names = "--seeds", converter = Count.class, description = "Fits of each kind; 2 or more.")
  private int seeds = 10;

  @Option(names = "--first-seed", description = "The seeds count up from this one.")
  private int firstSeed = 1001;

  @Option(names = "--scored", converter = Count.class, description = "Fits with a bootstrap.")
  private int scored = 1;

  /** A cluster's stability, and the share of the fits of nine tenths in which it came back. */
  private record Trust(double stability, double returned) {
    double error() {
      return Math.abs(stability - returned);
    }
  }

  private record Measured(DoubleSummaryStatistics ari, double agreement, List<Trust> trust) {
    double range() {
      return ari.getMax() - ari.getMin();
    }
  }

  @Override
  protected void fill(Page page) {
    if (seeds < 2) {
      throw new IllegalArgumentException("Agreement takes two fits. Give --seeds 2 or more.");
    }
    Table table =
        new Table("Set", "ARI", "Its range", "Agreement", "Clusters scored", "Stability's error");
    List<Measured> all = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    for (Path file : CsvFolder.files(folder)) {
      progress("Fitting " + file.getFileName());
      try {
        Problem problem = CsvFolder.read(file);
        Measured set = measure(problem);
        all.add(set);
        table.add(
            problem.name(),
            set.ari.getAverage(),
            set.range(),
            set.agreement,
            set.trust.size(),
            mean(set.trust, Trust::error));
      } catch (GerveException | IllegalArgumentException e) {
        refused.add("Left out " + file.getFileName() + ": " + e.getMessage());
      }
    }
    if (all.isEmpty()) {
      throw new IllegalArgumentException(String.join("\n", refused));
    }
    page.text(
        """
        ARI is against the classes, over %s seeds on all rows. Agreement is the mean ARI between %s
        fits, each of its own nine tenths of the rows and with its own seed, when they label all rows.
        Stability is held against the share of those fits that have the cluster, at a Jaccard index
        of %s.
        """,
        seeds, seeds, LEAST_JACCARD);
    page.table("sets", table);
    refused.forEach(line -> page.text("%s", line));
    summary(all).addTo(page);
  }

  private static Targets summary(List<Measured> all) {
    List<Trust> trust = all.stream().flatMap(set -> set.trust.stream()).toList();
    List<Trust> trusted = trust.stream().filter(t -> t.stability >= TRUSTED).toList();
    long betrayed = trusted.stream().filter(t -> t.returned <= 0.5).count();
    Targets targets = new Targets();
    targets.note("Sets", all.size());
    targets.note("Mean ARI", mean(all, set -> set.ari.getAverage()));
    targets.note(
        "Widest range of ARI", all.stream().mapToDouble(Measured::range).max().orElseThrow());
    targets.note("Mean agreement", mean(all, Measured::agreement));
    targets.atMost("Mean error of stability", 0.15, mean(trust, Trust::error));
    targets.add(
        "Clusters scored 0.9 or more that came back half the time or less",
        "at most 5%",
        betrayed + " of " + trusted.size(),
        20 * betrayed <= trusted.size());
    return targets;
  }

  private Measured measure(Problem problem) {
    List<int[]> parts = fits.perSeed(seeds, s -> fitNineTenths(problem, firstSeed + seeds + s));
    Settings bootstrapped = fits.defaults().with("bootstrap", "auto");
    List<Result> wholes =
        fits.perSeed(
            seeds,
            s ->
                Fits.fit(problem, s <= scored ? bootstrapped : fits.defaults(), firstSeed + s - 1));
    double agreement = 0;
    for (int a = 0; a < seeds; a++) {
      // Classes count from 1, and unclustered rows must be compared too.
      int[] classes = IntStream.of(parts.get(a)).map(label -> label + 2).toArray();
      for (int b = 0; b < a; b++) {
        agreement += Agreement.of(classes, parts.get(b)).ari() / (seeds * (seeds - 1) / 2.0);
      }
    }
    List<Trust> trust = new ArrayList<>();
    for (Result whole : wholes) {
      int[] labels = whole.clusters();
      for (Mode mode : whole.model().modes()) {
        if (mode.uncertainty().isPresent()) {
          double returned = mean(parts, part -> hasCluster(part, labels, mode.cluster()) ? 1 : 0);
          trust.add(new Trust(mode.uncertainty().get().stability(), returned));
        }
      }
    }
    return new Measured(
        wholes.stream()
            .mapToDouble(whole -> Agreement.of(problem.labels(), whole.clusters()).ari())
            .summaryStatistics(),
        agreement,
        trust);
  }

  private int[] fitNineTenths(Problem problem, int seed) {
    Problem kept = problem.sample((int) Math.ceil(KEPT * problem.rows().length), seed);
    Model model = Fits.fit(kept, fits.defaults(), seed).model();
    return Arrays.stream(problem.rows()).mapToInt(model::predict).toArray();
  }

  private static boolean hasCluster(int[] other, int[] labels, int cluster) {
    int[] sizes = new int[IntStream.of(other).max().orElseThrow() + 2];
    int[] shared = new int[sizes.length];
    for (int row = 0; row < labels.length; row++) {
      sizes[other[row] + 1]++;
      shared[other[row] + 1] += labels[row] == cluster ? 1 : 0;
    }
    int own = IntStream.of(shared).sum();
    return IntStream.range(1, sizes.length)
        .anyMatch(c -> shared[c] >= LEAST_JACCARD * (own + sizes[c] - shared[c]));
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }
}
