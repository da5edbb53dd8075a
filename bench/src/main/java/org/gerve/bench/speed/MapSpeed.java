package org.gerve.bench.speed;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.gerve.bench.data.Town;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Jvm;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Targets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Whole commands from a cold JVM on a large map: the launcher, and stock ELKI's k-means. */
@Command(name = "map-speed", description = "Cold hotspot runs against ELKI's Shallot k-means.")
public final class MapSpeed extends Experiment {
  private static final int HOTSPOTS = 50;
  private static final int LARGER = 10;
  private static final int MOST_TIMES = 11;
  private static final String HEAP = "-Xmx2g";

  /** In metres: the side of the map, and the narrowest and widest deviation of a spot. */
  private static final double SIDE = 4 * Town.SIDE;

  private static final double NARROWEST = 100;
  private static final double WIDEST = 400;

  @Option(names = "--launcher", description = "The gerve script.")
  private Path launcher = Path.of("gerve");

  @Option(names = "--rows", converter = Count.class, description = "Rows of the smaller map.")
  private int rows = 1_000_000;

  @Option(names = "--runs", converter = Count.class, description = "Runs on the smaller map.")
  private int runs = 3;

  @Option(names = "--no-larger", description = "Leave out the map of ten times the rows.")
  private boolean noLarger;

  @Override
  protected void fill(Page page) throws IOException {
    if (!Files.isExecutable(launcher)) {
      throw new IllegalArgumentException("There is no script " + launcher + ". Give --launcher.");
    }
    page.text(
        """
        Half the rows are uniform on a square of 40 km, and half lie in %s round spots. GERVE finds
        as many hotspots with its default bandwidth and bootstrap, under %s. k-means has as many
        centres and 100 iterations, and writes nothing. Times on the smaller map are medians of %s.
        """,
        HOTSPOTS, HEAP, runs);
    Targets targets = new Targets();
    Path file = Files.createTempFile("gerve-bench", ".csv");
    try {
      write(file, rows);
      // The launcher may have to build first.
      Jvm.run(new ProcessBuilder(launcher.toAbsolutePath().toString(), "-gerve.bootstrap", "0"));
      double[] both = Medians.of(runs, seed -> gerve(file, seed), seed -> kMeans(file, seed));
      double ours = both[0];
      double theirs = both[1];
      targets.note("Seconds, GERVE", ours);
      targets.note("Seconds, k-means", theirs);
      targets.atMost("GERVE's time over k-means'", 1, ours / theirs);
      if (!noLarger) {
        write(file, (long) LARGER * rows);
        double larger = gerve(file, 1);
        targets.note("Seconds, GERVE on ten times the rows", larger);
        targets.atMost("That over k-means' time on the smaller map", MOST_TIMES, larger / theirs);
        targets.note("That over GERVE's own", larger / ours);
      }
    } finally {
      Files.delete(file);
    }
    targets.addTo(page);
  }

  private void write(Path file, long size) throws IOException {
    progress("Writing " + size + " rows");
    SplittableRandom random = new SplittableRandom(1);
    double[][] spots = new double[HOTSPOTS][];
    for (int s = 0; s < spots.length; s++) {
      spots[s] =
          new double[] {
            random.nextDouble(SIDE), random.nextDouble(SIDE), random.nextDouble(NARROWEST, WIDEST)
          };
    }
    try (Writer writer = Files.newBufferedWriter(file)) {
      writer.write("longitude,latitude\n");
      for (long i = 0; i < size; i++) {
        double[] spot = spots[random.nextInt(spots.length)];
        double[] row =
            random.nextBoolean()
                ? Town.place(random.nextDouble(SIDE), random.nextDouble(SIDE))
                : Town.place(
                    random.nextGaussian(spot[0], spot[2]), random.nextGaussian(spot[1], spot[2]));
        writer.write(Math.rint(row[0] * 1e6) / 1e6 + "," + Math.rint(row[1] * 1e6) / 1e6 + "\n");
      }
    }
  }

  private double gerve(Path file, int seed) {
    List<String> command =
        new ArrayList<>(List.of(launcher.toAbsolutePath().toString(), file.toString()));
    command.addAll(
        ColdStart.words(
            "-gerve.geo -gerve.task hotspots -gerve.hotspots %s -gerve.seed %s"
                .formatted(HOTSPOTS, seed)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", Jvm.HOME.toString());
    builder.environment().put("JAVA_OPTS", HEAP);
    return seconds("GERVE", builder);
  }

  private double kMeans(Path file, int seed) {
    List<String> command = ColdStart.stockElki(file);
    command.addAll(
        ColdStart.words(
            "-algorithm clustering.kmeans.ShallotKMeans -kmeans.k %s -kmeans.maxiter 100 -kmeans.seed %s -evaluator NoAutomaticEvaluation -resulthandler DiscardResultHandler"
                .formatted(HOTSPOTS, seed)));
    return seconds("k-means", new ProcessBuilder(command));
  }

  private double seconds(String what, ProcessBuilder builder) {
    progress("Running " + what);
    return ColdStart.Run.of(builder).seconds();
  }
}
