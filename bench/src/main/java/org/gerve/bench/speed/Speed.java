package org.gerve.bench.speed;

import elki.clustering.em.EM;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Jvm;
import org.gerve.bench.kernel.KernelSpeed;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.output.Targets;
import org.gerve.bench.paper.Recipes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Every speed and memory target, measured in one run. */
@Command(name = "speed", description = "Speed and memory against the targets.")
public final class Speed extends Experiment {
  private static final String PLAIN = "bootstrap=0";
  private static final int KMEANS_FINALISTS = 2;

  enum Row {
    REAL,
    GROWTH,
    MISSING,
    EMBEDDINGS,
    KERNELS,
    EM,
    WEKA,
    KMEANS,
    SCALAR,
    BOOTSTRAP,
    STEP,
    COLD,
    THREADS,
    SCALING,
    HEAP
  }

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "ROW",
      description = "Rows; by default all that can run.")
  private List<Row> only = List.of();

  @Option(
      names = "--real",
      split = ",",
      paramLabel = "PATH",
      description = "Labelled CSV files, or folders of them.")
  private List<Path> real = List.of();

  @Option(names = "--scale", description = "Multiplies every row count; 0.001 to 1.")
  private double scale = 1;

  @Option(names = "--repeats", converter = Count.class, description = "Timed runs, one per seed.")
  private int repeats = 3;

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Warm-up of each timing.")
  private double warmUp = 10;

  @Option(names = "--threads", converter = Count.class, description = "GERVE's threads, beside 1.")
  private int threads = Jvm.PROCESSORS;

  @Option(names = "--kmeans", split = ",", paramLabel = "CLASS", description = "ELKI's variants.")
  private List<String> kMeans =
      List.of(
          "ShallotKMeans",
          "ExponionKMeans",
          "HamerlyKMeans",
          "AnnulusKMeans",
          "ElkanKMeans",
          "SimplifiedElkanKMeans",
          "YinYangKMeans",
          "SortMeans",
          "KDTreeFilteringKMeans",
          "LloydKMeans");

  @Option(names = "--launcher", paramLabel = "FILE", description = "The gerve script.")
  private Path launcher = Path.of(".", "gerve");

  private final Targets targets = new Targets();

  @Override
  protected void fill(Page page) throws IOException {
    if (!(scale >= 0.001 && scale <= 1 && warmUp >= 0)) {
      throw new IllegalArgumentException("Give --scale from 0.001 to 1, and --warm-up 0 or more.");
    }
    Set<Row> chosen = only.isEmpty() ? EnumSet.allOf(Row.class) : EnumSet.copyOf(only);
    if (only.isEmpty() && real.isEmpty()) {
      chosen.remove(Row.REAL);
    }
    if (!Collections.disjoint(chosen, List.of(Row.COLD, Row.REAL, Row.EMBEDDINGS))
        && !Files.isExecutable(launcher)) {
      throw new IllegalArgumentException(launcher + " is not the launcher. Give --launcher FILE.");
    }
    Stopwatch watch = new Stopwatch(repeats, warmUp, this::progress);
    int rows = scaled(100_000);
    ShapeRows shapes = new ShapeRows(scale, repeats, targets);
    for (Row row : chosen) {
      switch (row) {
        case REAL ->
            new RealRows(launcher.toAbsolutePath(), repeats, this::progress)
                .report(RealRows.load(real), page, targets);
        case GROWTH -> shapes.growth();
        case MISSING -> shapes.missing();
        case EMBEDDINGS -> shapes.embeddings(launcher.toAbsolutePath());
        case KERNELS -> kernels(page);
        case EM -> race(watch, PLAIN, watch.time(Party.ELKI_EM, rows), 15, true);
        case WEKA -> race(watch, PLAIN, watch.time(Party.WEKA_EM, rows), 100, true);
        case KMEANS -> race(watch, PLAIN, fastestKMeans(watch), 1, true);
        case SCALAR ->
            race(watch, PLAIN + " kernel=scalar", watch.time(Party.ELKI_EM, rows), 4, true);
        case BOOTSTRAP -> race(watch, "", watch.time(Party.ELKI_EM, rows), 1, false);
        case STEP -> step(watch);
        case COLD -> cold(watch);
        case THREADS -> bootstrapThreads(watch, rows);
        case SCALING -> scaling(watch);
        case HEAP -> heap();
      }
    }
    targets.addTo(page);
    if (scale < 1) {
      page.text("Sizes are scaled by %s. The targets are set for the full sizes.", scale);
    }
    if (!watch.timings().isEmpty()) {
      page.text(
          """
          ## Timings

          Medians over seeds, with their range (from six runs, a 95%% interval). The data has %s
          columns and %s round clusters. Peers are told k and have one thread; GERVE is not told.
          """,
          Party.COLUMNS, Party.CLUSTERS);
      page.table("timings", Timing.table(watch.timings()));
    }
  }

  private void kernels(Page page) {
    progress("Timing the kernels");
    KernelRows.report(KernelSpeed.measure(), page, targets);
  }

  private int scaled(int size) {
    return (int) Math.round(size * scale);
  }

  private int[] threadCounts() {
    return IntStream.of(threads, 1).distinct().toArray();
  }

  private void race(Stopwatch watch, String settings, Timing peer, int factor, boolean judgeAri) {
    for (int count : threadCounts()) {
      race(watch.time(Party.gerve(settings, count), peer.rows()), peer, factor, judgeAri);
    }
  }

  /** ARIs are compared to three decimals, as they are printed. */
  private void race(Timing ours, Timing peer, int factor, boolean judgeAri) {
    double ratio = peer.seconds() / ours.seconds();
    boolean asGood = Math.round(1000 * ours.ari()) >= Math.round(1000 * peer.ari());
    targets.add(
        versus(ours, peer),
        "at least " + factor + "x as fast" + (judgeAri ? ", at no lower ARI" : ""),
        Table.number(ratio) + "x; " + aris(ours, peer),
        ratio >= factor && (asGood || !judgeAri));
  }

  private static String versus(Timing ours, Timing peer) {
    return ours.what() + " against " + peer.what() + ", " + Table.count(peer.rows()) + " rows";
  }

  private static String aris(Timing ours, Timing peer) {
    return "ARI " + Table.number(ours.ari()) + " against " + Table.number(peer.ari());
  }

  /** Every variant runs on a twentieth of the rows, and the fastest few on all of them. */
  private Timing fastestKMeans(Stopwatch watch) {
    Stopwatch heats = new Stopwatch(repeats, warmUp / 6, this::progress);
    List<Party> parties = kMeans.stream().map(v -> new Party(Party.Kind.ELKI_KMEANS, v)).toList();
    int few = Math.max(100, scaled(50_000));
    return parties.stream()
        .sorted(Comparator.comparingDouble(party -> heats.time(party, few).seconds()))
        .limit(KMEANS_FINALISTS)
        .map(party -> watch.time(party, scaled(1_000_000)))
        .min(Comparator.comparingDouble(Timing::seconds))
        .orElseThrow();
  }

  private void step(Stopwatch watch) {
    int steps = scaled(Recipes.TRIANGLE_STEPS);
    double step = watch.schedule(steps) / steps;
    double calls = watch.kernelCalls();
    targets.add(
        "A step of the paper's triangle schedule (" + Table.count(steps) + " steps, one thread)",
        "at most 2x its kernel calls",
        "%sx; %s µs against %s"
            .formatted(
                Table.number(step / calls), Table.number(1e6 * step), Table.number(1e6 * calls)),
        step <= 2 * calls);
  }

  private void cold(Stopwatch watch) throws IOException {
    Path script = launcher.toAbsolutePath();
    try (ColdStart iris = new ColdStart(ColdStart.iris())) {
      // Untimed: the launcher may have to build, and both commands' files get cached.
      iris.gerve(script, threads, 1);
      iris.elkiEms(1);
      Timing peer = watch.keep(iris.elkiEms(2 * repeats - 1));
      Timing ours = watch.keep(iris.gerve(script, threads, 2 * repeats - 1));
      double ratio = ours.seconds() / peer.seconds();
      String measured = Table.number(ratio) + "x; " + aris(ours, peer);
      targets.add(versus(ours, peer) + " (Iris)", "at most 1.5x the time", measured, ratio <= 1.5);
    }
    try (ColdStart large = new ColdStart(Party.problem(scaled(400_000)))) {
      Timing peer = watch.keep(large.elkiEms(repeats));
      for (int count : threadCounts()) {
        race(watch.keep(large.gerve(script, count, repeats)), peer, 5, false);
      }
    }
  }

  /** The bootstrap's time is that of a default run less that of a run without it. */
  private void bootstrapThreads(Stopwatch watch, int rows) {
    double[] seconds =
        IntStream.of(1, 2)
            .mapToDouble(
                count ->
                    watch.time(Party.gerve("", count), rows).seconds()
                        - watch.time(Party.gerve(PLAIN, count), rows).seconds())
            .toArray();
    String what = "The bootstrap on two threads against one, " + Table.count(rows) + " rows";
    if (Math.min(seconds[0], seconds[1]) > 0) {
      targets.atLeast(what, 1.8, seconds[0] / seconds[1]);
    } else {
      targets.add(what, "at least 1.8", "too short to time", false);
    }
  }

  private void scaling(Stopwatch watch) {
    Party party = Party.gerve(PLAIN, threads);
    for (int size : new int[] {100_000, 1_000_000}) {
      Timing fewer = watch.time(party, scaled(size));
      Timing more = watch.time(party, scaled(10 * size));
      targets.atMost(
          "Time of " + Table.count(more.rows()) + " rows over that of " + Table.count(fewer.rows()),
          11,
          more.seconds() / fewer.seconds());
    }
  }

  private void heap() {
    for (int size : new int[] {1_000_000, 10_000_000}) {
      int rows = scaled(size);
      targets.atMost(
          "Peak live heap beyond the host's copy, over the data, " + Table.count(rows) + " rows",
          1.3,
          HeapProbe.overData(rows));
    }
  }
}
