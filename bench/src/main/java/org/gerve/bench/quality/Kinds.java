package org.gerve.bench.quality;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gerve.bench.data.Agreement;
import org.gerve.bench.data.CsvFolder;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.peers.Practised;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** GERVE on tables as they come, beside peers whose tables were prepared for them. */
@Command(
    name = "kinds",
    description = "GERVE on raw data of several kinds, against prepared peers.")
public final class Kinds extends Experiment {
  private static final List<String> METHODS =
      List.of(
          "GERVE", "k-means, silhouette", "GERVE, told k", "k-means, told k", "Weka EM, told k");

  /** One set in so many is held out of tuning. */
  private static final int HELD_OUT = 3;

  @Mixin private Fits fits = new Fits();

  @Parameters(paramLabel = "FOLDER", description = "Labelled CSV files, named KIND_NAME.")
  private Path folder = Path.of("");

  @Option(names = "--seeds", converter = Count.class, description = "Runs of a method on a set.")
  private int seeds = 3;

  @Option(
      names = "--slow-seeds",
      converter = Count.class,
      description = "The same for the silhouette search and EM.")
  private int slowSeeds = 1;

  @Option(names = "--first-seed", description = "The seeds count up from this one.")
  private int firstSeed = 1001;

  @Option(
      names = "--shared-unit",
      split = ",",
      paramLabel = "KIND",
      description = "Kinds whose columns share a unit, which peers get without z-scores.")
  private List<String> sharedUnit = List.of("cyto", "embed", "omics");

  /** A set's rows, columns and classes, and its mean ARI under each of the methods. */
  private record Scored(
      String name, List<Integer> size, List<Double> aris, double clusters, List<String> refusals) {}

  @Override
  protected void fill(Page page) {
    List<Scored> sets = fits.each(CsvFolder.files(folder), file -> score(CsvFolder.read(file)));
    page.text(
        """
        Mean ARI over %s seeds from %s; the silhouette search and EM get %s. GERVE has every row as
        it is, and no bootstrap. Peers have up to %s rows (EM %s) and are scored on those: z-scored
        except in the kinds %s, categories one-hot (for EM, nominal), and %s principal components
        if there are more columns. Every third set by name is held out of tuning.
        """,
        seeds,
        firstSeed,
        Math.min(seeds, slowSeeds),
        Table.count(Practised.MOST_ROWS),
        Table.count(Practised.EM_ROWS),
        sharedUnit,
        Practised.MOST_COLUMNS);
    page.table("sets", bySet(sets));
    page.table("means", means(sets));
    sets.forEach(set -> set.refusals.stream().distinct().forEach(line -> page.text("%s", line)));
  }

  private static String kind(String name) {
    return name.split("_", 2)[0];
  }

  private Scored score(Problem problem) {
    long start = System.nanoTime();
    Settings told = fits.defaults().with(Settings.CLUSTERS, problem.classes());
    List<String> refusals = new ArrayList<>();
    List<int[]> free = partitions(problem, fits.defaults(), refusals);
    List<int[]> cut = partitions(problem, told, refusals);
    double ours = secondsSince(start);
    Practised peers = Practised.of(problem, sharedUnit.contains(kind(problem.name())), firstSeed);
    List<Double> aris =
        List.of(
            ari(problem, free),
            mean(Math.min(seeds, slowSeeds), peers::kMeansBySilhouette),
            ari(problem, cut),
            mean(seeds, peers::kMeansToldK),
            mean(Math.min(seeds, slowSeeds), peers::emToldK));
    progress(
        "%s: GERVE %s s, peers %s s"
            .formatted(problem, Table.number(ours), Table.number(secondsSince(start) - ours)));
    return new Scored(
        problem.name(),
        List.of(problem.rows().length, problem.columns(), problem.classes()),
        aris,
        free.stream().mapToInt(Agreement::clustersIn).average().orElse(0),
        refusals);
  }

  /** GERVE's labels for each seed that it does not refuse. */
  private List<int[]> partitions(Problem problem, Settings settings, List<String> refusals) {
    List<int[]> partitions = new ArrayList<>();
    for (int s = 0; s < seeds; s++) {
      try {
        partitions.add(Fits.fit(problem, settings, firstSeed + s).clusters());
      } catch (GerveException e) {
        refusals.add("GERVE refused " + problem.name() + ", which scores 0: " + e.getMessage());
      }
    }
    return partitions;
  }

  private double ari(Problem problem, List<int[]> partitions) {
    return partitions.stream().mapToDouble(p -> Agreement.of(problem.labels(), p).ari()).sum()
        / seeds;
  }

  private double mean(int runs, IntToDoubleFunction bySeed) {
    return IntStream.range(0, runs).map(s -> firstSeed + s).mapToDouble(bySeed).sum() / runs;
  }

  private static boolean isHeldOut(int index) {
    return (index + 1) % HELD_OUT == 0;
  }

  private static Table bySet(List<Scored> sets) {
    List<String> header = new ArrayList<>(List.of("Set", "Rows", "Columns", "Classes"));
    header.addAll(METHODS);
    header.addAll(List.of("GERVE's clusters", "Held out"));
    Table table = new Table(header);
    for (int i = 0; i < sets.size(); i++) {
      Scored set = sets.get(i);
      table.add(set.name, set.size, set.aris, set.clusters, isHeldOut(i) ? "yes" : Table.BLANK);
    }
    return table;
  }

  private static Table means(List<Scored> sets) {
    List<String> header = new ArrayList<>(List.of("Mean of", "Sets"));
    header.addAll(METHODS);
    Table table = new Table(header);
    sets.stream()
        .collect(Collectors.groupingBy(set -> kind(set.name), TreeMap::new, Collectors.toList()))
        .forEach((kind, own) -> addMean(table, kind, own));
    addMean(table, "All", sets);
    for (boolean held : new boolean[] {false, true}) {
      IntStream chosen = IntStream.range(0, sets.size()).filter(i -> isHeldOut(i) == held);
      addMean(table, held ? "Held out" : "Not held out", chosen.mapToObj(sets::get).toList());
    }
    return table;
  }

  private static void addMean(Table table, String name, List<Scored> sets) {
    if (!sets.isEmpty()) {
      List<Double> means =
          IntStream.range(0, METHODS.size())
              .mapToObj(m -> sets.stream().mapToDouble(set -> set.aris.get(m)).sum() / sets.size())
              .toList();
      table.add(name, sets.size(), means);
    }
  }
}
