package org.gerve.bench.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.gerve.bench.data.Agreement;
import org.gerve.bench.data.Families;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Table;
import org.gerve.bench.output.Targets;
import org.gerve.bench.peers.Elki;
import org.gerve.input.Settings;

/** How the time of a default run goes with the shape of a generated table. */
record ShapeRows(double scale, int seeds, Targets targets) {
  private static final int ROWS = 20_000;
  private static final int COLUMNS = 16;
  private static final int CLUSTERS = 10;

  private int scaled(int rows) {
    return (int) Math.max(400, Math.round(rows * scale));
  }

  /** Warm fits of ten times the rows, the columns and the clusters. */
  void growth() {
    int rows = scaled(ROWS);
    double[] times =
        warm(
            Families.blobs(rows, COLUMNS, CLUSTERS, 1),
            Families.blobs(10 * rows, COLUMNS, CLUSTERS, 1),
            Families.blobs(rows, 10 * COLUMNS, CLUSTERS, 1),
            Families.blobs(rows, COLUMNS, 10 * CLUSTERS, 1));
    List<String> grown = List.of("rows", "columns", "clusters");
    for (int g = 0; g < grown.size(); g++) {
      targets.atMost(
          "Ten times the %s of %s x %s with %s clusters"
              .formatted(grown.get(g), Table.count(rows), COLUMNS, CLUSTERS),
          12,
          times[g + 1] / times[0]);
    }
  }

  /** Warm fits with a gap in every row, over those without. */
  void missing() {
    for (int[] size : new int[][] {{400, 200}, {scaled(ROWS), COLUMNS}}) {
      Problem whole = Families.blobs(size[0], size[1], 4, 1);
      Problem gappy = whole.mapped((column, x) -> x);
      Random random = new Random(1);
      Arrays.stream(gappy.rows()).forEach(row -> row[random.nextInt(row.length)] = Double.NaN);
      double[] times = warm(whole, gappy);
      targets.atMost(
          "One missing cell in every row of %s x %s".formatted(Table.count(size[0]), size[1]),
          2,
          times[1] / times[0]);
    }
  }

  private double[] warm(Problem... problems) {
    IntToDoubleFunction[] fits =
        Stream.of(problems)
            .map(p -> Medians.fit(p, "kernel=auto"))
            .toArray(IntToDoubleFunction[]::new);
    Medians.of(seeds, fits);
    return Medians.of(seeds, fits);
  }

  /** One cold command of each, since ELKI's takes long. */
  void embeddings(Path launcher) throws IOException {
    Problem problem = Families.embeddings(scaled(100_000), 768, 100, 1);
    try (ColdStart file = new ColdStart(problem)) {
      double ours = file.gerve(launcher, "", 1).seconds();
      double peer =
          file.elki(Elki.kMeansArguments("ShallotKMeans", problem.classes(), 1)).seconds();
      double ari =
          Agreement.of(
                  problem.labels(),
                  Fits.fit(problem, Settings.defaults().with(Settings.BOOTSTRAP, 0), 1).clusters())
              .ari();
      targets.add(
          "The default command on " + problem + ", over Shallot k-means",
          "at most 1",
          "%s; %s s against %s; ARI %s"
              .formatted(
                  Table.number(ours / peer),
                  Table.number(ours),
                  Table.number(peer),
                  Table.number(ari)),
          ours <= peer);
    }
  }
}
