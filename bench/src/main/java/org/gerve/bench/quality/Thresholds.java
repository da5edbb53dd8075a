package org.gerve.bench.quality;

import java.util.ArrayList;
import java.util.List;
import org.gerve.bench.data.Families;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.input.KernelChoice;
import org.gerve.input.Progress;
import org.gerve.input.Settings;
import org.gerve.internal.cluster.Ensemble;
import org.gerve.internal.cluster.Valley;
import org.gerve.internal.cluster.Vote;
import org.gerve.internal.kernel.Kernels;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.transform.Rows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The simulation that sets {@link Valley#THRESHOLD}. */
@Command(
    name = "threshold",
    description = "How often one mode gives one cluster, by the valley test's threshold.")
public final class Thresholds extends Experiment {
  /** Whether the vote gave one cluster, and the share of the single fits that did. */
  private record Whole(boolean vote, double fits) {}

  @Mixin private Fits fits = new Fits();

  @Option(names = "--thresholds", split = ",", paramLabel = "Z", description = "Thresholds to try.")
  private List<Double> thresholds = List.of(1.2, 1.5, 1.8, 2.1);

  @Option(names = "--draws", converter = Count.class, description = "Samples with one mode.")
  private int draws = 500;

  @Option(names = "--data-seed", description = "Added to the seed of every sample.")
  private long dataSeed = 1000;

  @Override
  protected void fill(Page page) {
    List<String> names = new ArrayList<>();
    List<List<Whole>> found = new ArrayList<>();
    for (long seed = dataSeed; names.size() < draws; seed++) {
      List<Problem> problems = Families.oneMode(seed).stream().limit(draws - names.size()).toList();
      progress("Drawing " + names.size() + " of " + draws);
      problems.forEach(problem -> names.add(problem.name()));
      Seed own = new Seed(seed);
      found.addAll(fits.each(problems, problem -> clusters(problem, own)));
    }
    Table table =
        new Table("Threshold", "Single fits with one cluster", "Votes with one cluster", "Split");
    for (int t = 0; t < thresholds.size(); t++) {
      List<String> split = new ArrayList<>();
      double single = 0;
      for (int p = 0; p < draws; p++) {
        single += found.get(p).get(t).fits() / draws;
        if (!found.get(p).get(t).vote()) {
          split.add(names.get(p));
        }
      }
      table.add(
          thresholds.get(t),
          Table.percent(single),
          (draws - split.size()) + " of " + draws,
          String.join(", ", split.stream().distinct().limit(8).toList()));
    }
    page.text("The default search uses a threshold of %s.", Valley.THRESHOLD);
    page.table("threshold", table);
  }

  /** The outcome at each threshold. */
  private List<Whole> clusters(Problem problem, Seed seed) {
    Kernels kernels = Kernels.choose(KernelChoice.AUTO, Double.POSITIVE_INFINITY);
    try (Workers workers = new Workers(kernels, 1, Progress.NONE)) {
      Settings settings = fits.defaults();
      var table = org.gerve.internal.table.Table.read(problem.dataset(), seed, workers);
      Ensemble ensemble =
          new Ensemble(Rows.of(table, settings, true, seed, workers), settings, seed, workers);
      return thresholds.stream()
          .map(z -> Vote.of(ensemble, z, workers))
          .map(
              vote ->
                  new Whole(
                      Groups.count(vote.labels()) == 1,
                      vote.fits().stream()
                              .limit(Vote.FITS)
                              .filter(fit -> Groups.count(fit.labels()) == 1)
                              .count()
                          / (double) Vote.FITS))
          .toList();
    }
  }
}
