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
  private static final double WANTED = 0.99;

  @Mixin private Fits fits = new Fits();

  @Option(names = "--thresholds", split = ",", paramLabel = "Z", description = "Thresholds to try.")
  private List<Double> thresholds = List.of(1.2, 1.4, 1.6, 1.8, 2.0);

  @Option(names = "--draws", converter = Count.class, description = "Samples with one mode.")
  private int draws = 1000;

  @Option(names = "--data-seed", description = "Added to the seed of every sample.")
  private long dataSeed = 1000;

  @Override
  protected void fill(Page page) {
    List<String> names = new ArrayList<>();
    List<List<Integer>> found = new ArrayList<>();
    for (long seed = dataSeed; names.size() < draws; seed++) {
      List<Problem> problems = Families.oneMode(seed).stream().limit(draws - names.size()).toList();
      progress("Drawing " + names.size() + " of " + draws);
      problems.forEach(problem -> names.add(problem.name()));
      Seed own = new Seed(seed);
      found.addAll(fits.each(problems, problem -> clusters(problem, own)));
    }
    Table table =
        new Table(
            "Threshold",
            "One cluster",
            "Reaches " + Table.percent(WANTED),
            "First that were split");
    for (int t = 0; t < thresholds.size(); t++) {
      List<String> split = new ArrayList<>();
      for (int p = 0; p < draws; p++) {
        if (found.get(p).get(t) > 1) {
          split.add(names.get(p));
        }
      }
      int whole = draws - split.size();
      table.add(
          thresholds.get(t),
          whole + " of " + draws,
          whole >= WANTED * draws ? "yes" : "no",
          String.join(", ", split.stream().distinct().limit(6).toList()));
    }
    page.text("The default search uses a threshold of %s.", Valley.THRESHOLD);
    page.table("threshold", table);
  }

  /** The number of clusters at each threshold. */
  private List<Integer> clusters(Problem problem, Seed seed) {
    Kernels kernels = Kernels.choose(KernelChoice.AUTO, Double.POSITIVE_INFINITY);
    try (Workers workers = new Workers(kernels, 1, Progress.NONE)) {
      Settings settings = fits.defaults();
      var table = org.gerve.internal.table.Table.read(problem.dataset(), seed, workers);
      Ensemble ensemble =
          new Ensemble(Rows.of(table, settings, true, seed, workers), settings, seed, workers);
      return thresholds.stream()
          .map(z -> Groups.count(Vote.of(ensemble, z, workers).labels()))
          .toList();
    }
  }
}
