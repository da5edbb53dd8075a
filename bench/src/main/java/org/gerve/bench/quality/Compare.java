package org.gerve.bench.quality;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gerve.bench.data.CsvFolder;
import org.gerve.bench.data.Families;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.harness.Trials;
import org.gerve.bench.harness.Trials.Entry;
import org.gerve.bench.harness.Trials.Outcome;
import org.gerve.bench.harness.Trials.Score;
import org.gerve.bench.output.Charts;
import org.gerve.bench.output.Estimate;
import org.gerve.bench.output.Figure;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.peers.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** GERVE and its peers on labelled sets. */
@Command(name = "compare", description = "GERVE against ELKI's and Weka's clusterers.")
public final class Compare extends Experiment {
  @Mixin private Fits fits = new Fits();

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Labelled CSV files; without it, generated sets.")
  private @Nullable Path folder;

  @Option(names = "--methods", split = ",", paramLabel = "NAME", description = "Methods to run.")
  private List<Method> methods = List.of(Method.values());

  @Option(names = "--sets", paramLabel = "REGEX", description = "Sets whose name has a match.")
  private Pattern sets = Pattern.compile(".*");

  @Option(names = "--seeds", converter = Count.class, description = "Runs of a method on a set.")
  private int seeds = 5;

  @Option(names = "--slow-seeds", converter = Count.class, description = "The same for slow peers.")
  private int slowSeeds = 2;

  @Option(names = "--limit", paramLabel = "SECONDS", description = "Time limit of one run.")
  private double limit = 25;

  @Option(names = "--data-seed", description = "Seed of the generated sets.")
  private long dataSeed = 1;

  @Override
  protected void fill(Page page) {
    List<Problem> problems = problems();
    List<Method> chosen = List.copyOf(EnumSet.copyOf(methods));
    List<Entry> entries = new ArrayList<>();
    for (Problem problem : problems) {
      for (Method method : chosen) {
        int runs = method.seeds(seeds, slowSeeds);
        entries.add(new Entry(method.title(), method, fits.defaults(), problem, runs));
      }
    }
    List<Outcome> outcomes = Trials.run(entries, limit, fits, this::progress);
    page.text(
        """
        Means over the sets that a method finished, with 95%% intervals over seeds. A run is ended
        after %s s, and then the set counts as not finished. Means over different sets do not
        compare, so the last column has GERVE on the same sets. Peers get z-scored columns and GERVE
        the raw ones, without its bootstrap. Each run has one thread, and its time includes warm-up.
        """,
        Table.number(limit));
    summarise(page, chosen, outcomes, problems.size());
    page.text("## ARI by set");
    page.table("ari", bySet(chosen, outcomes));
    page.data("sets", Trials.table(outcomes));
    for (Outcome outcome : outcomes) {
      if (!outcome.finished() && !outcome.failure().equals(Trials.TIME_LIMIT)) {
        Entry entry = outcome.entry();
        page.text("%s failed on %s: %s", entry.name(), entry.problem().name(), outcome.failure());
      }
    }
  }

  private List<Problem> problems() {
    List<Problem> all = folder == null ? Families.clustered(dataSeed) : CsvFolder.load(folder);
    List<Problem> chosen = all.stream().filter(p -> sets.matcher(p.name()).find()).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "No set matches '%s'. Choose from %s."
              .formatted(sets, all.stream().map(Problem::name).toList()));
    }
    return chosen;
  }

  private void summarise(Page page, List<Method> chosen, List<Outcome> outcomes, int setCount) {
    List<String> header = new ArrayList<>(List.of("Method", "Sets finished", "Seeds"));
    header.addAll(Score.HEADER);
    header.add("GERVE's ARI there");
    Table table = new Table(header);
    Map<Problem, Outcome> ours =
        finished(outcomes, Method.GERVE).stream()
            .collect(Collectors.toMap(outcome -> outcome.entry().problem(), outcome -> outcome));
    List<Charts.Point> bars = new ArrayList<>();
    for (Method method : chosen) {
      List<Outcome> done = finished(outcomes, method);
      List<Score> means = meanPerSeed(done);
      List<Outcome> same = done.stream().map(o -> ours.get(o.entry().problem())).toList();
      String finished = done.size() + " of " + setCount;
      table.add(
          method.title(),
          finished,
          method.seeds(seeds, slowSeeds),
          Score.cells(means),
          same.isEmpty() || same.contains(null)
              ? Table.BLANK
              : Estimate.mean(same, outcome -> outcome.ari().value()).value());
      if (!done.isEmpty()) {
        String name = method.title() + (done.size() < setCount ? " (" + finished + " sets)" : "");
        bars.add(new Charts.Point(method.kind(), name, Estimate.mean(means, Score::ari)));
      }
    }
    page.table("methods", table);
    bars.sort(Comparator.comparingDouble(bar -> -bar.estimate().value()));
    String title = "Agreement with the known classes, mean of " + setCount + " sets";
    var chart = Charts.bars(title, "Adjusted Rand index", bars);
    page.chart("ari", new Figure(List.of(chart), 1, 680, 130 + 22 * bars.size()));
  }

  private static List<Outcome> finished(List<Outcome> outcomes, Method method) {
    return outcomes.stream().filter(o -> o.finished() && o.entry().method() == method).toList();
  }

  private static List<Score> meanPerSeed(List<Outcome> outcomes) {
    return IntStream.range(0, outcomes.isEmpty() ? 0 : outcomes.get(0).scores().size())
        .mapToObj(seed -> Score.mean(outcomes.stream().map(o -> o.scores().get(seed)).toList()))
        .toList();
  }

  private static Table bySet(List<Method> chosen, List<Outcome> outcomes) {
    List<String> header = new ArrayList<>(List.of("Set", "Rows", "Columns", "Classes"));
    chosen.forEach(method -> header.add(method.title()));
    header.add("Clusters of " + chosen.get(0).title());
    Table table = new Table(header);
    for (int first = 0; first < outcomes.size(); first += chosen.size()) {
      List<Outcome> row = outcomes.subList(first, first + chosen.size());
      Problem problem = row.get(0).entry().problem();
      table.add(
          problem.name(),
          problem.rows().length,
          problem.columns(),
          problem.classes(),
          row.stream().map(Compare::ariOrReason).toList(),
          row.get(0).finished() ? Score.mean(row.get(0).scores()).clusters() : Table.BLANK);
    }
    return table;
  }

  private static Object ariOrReason(Outcome outcome) {
    if (outcome.finished()) {
      return outcome.ari().value();
    }
    return outcome.failure().equals(Trials.TIME_LIMIT) ? Trials.TIME_LIMIT : "failed";
  }
}
