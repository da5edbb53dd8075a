package org.gerve.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gerve.input.GerveException;
import org.gerve.internal.support.Order;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;

/** Copies rows into points: all of them, or a sample that keeps small, remote groups. */
public final class Sampler {
  private static final int LANDMARKS = 48;

  /** A small or remote group is sampled up to about this many rows. */
  private static final double GROUP_ROWS = 48;

  /** A row is remote at this multiple of the typical squared distance to a landmark. */
  private static final double REMOTE = 4;

  private final Rows rows;
  private final Seed seed;
  private final Workers workers;

  private record Pick(int row, double weight) {}

  public Sampler(Rows rows, Seed seed, Workers workers) {
    this.rows = rows;
    this.seed = seed;
    this.workers = workers;
  }

  /** Every row that has weight and a place in the working space. */
  public Points all() {
    return copy(pick(1), false);
  }

  /**
   * About {@code size} rows for the search. Rounded values are spread over their step, so that ties
   * do not pass for peaks, and the weights are scaled to count independent observations.
   */
  public Points sample(int size) {
    // Sampling costs a pass of its own, so it must save at least a third.
    double rate = rows.usable() < 1.5 * size ? 1 : (double) size / rows.usable();
    List<Pick> picks = pick(rate);
    if (rate < 1) {
      picks = withSmallGroups(copy(picks, false), rate);
    }
    return copy(asEvidence(rows.copied() ? withoutCopies(picks) : picks), true);
  }

  private List<Pick> pick(double rate) {
    Seed draws = seed.of("uniform");
    List<Pick> picks = new ArrayList<>();
    Chunk.map(
            workers,
            rows.data().rows(),
            (worker, chunk) -> {
              List<Pick> part = new ArrayList<>();
              Rows.Cursor cursor = rows.cursor();
              for (int row = chunk.from(); row < chunk.to(); row++) {
                if (rows.weight(row) > 0 && draws.uniform(row) < rate && cursor.moveTo(row)) {
                  part.add(new Pick(row, rows.weight(row) / rate));
                }
              }
              return part;
            })
        .forEach(picks::addAll);
    if (picks.isEmpty()) {
      throw new GerveException(
          "No row with weight has a value in a column that varies. Give some that do.");
    }
    return picks;
  }

  /**
   * Stratified sampling. A row's stratum is its nearest landmark, and whether it is remote from it.
   * Small strata are sampled more densely, with weights to match.
   */
  private List<Pick> withSmallGroups(Points uniform, double rate) {
    List<double[]> landmarks = Cells.spreadOut(uniform, LANDMARKS, seed.of("landmarks"), workers);
    double remote =
        REMOTE * new Cells(uniform, landmarks, workers).variance() * uniform.dimension();
    byte[] strata = new byte[rows.data().rows()];
    int[] sizes = new int[2 * LANDMARKS];
    for (int[] part :
        Chunk.map(
            workers,
            strata.length,
            (worker, chunk) -> stratify(worker, chunk, landmarks, remote, strata))) {
      Arrays.setAll(sizes, s -> sizes[s] + part[s]);
    }
    double[] rates = new double[sizes.length];
    Arrays.setAll(rates, s -> Math.min(1, Math.max(rate, GROUP_ROWS / sizes[s])));
    List<Pick> picks = new ArrayList<>();
    Seed draws = seed.of("uniform");
    for (int row = 0; row < strata.length; row++) {
      if (strata[row] >= 0 && draws.uniform(row) < rates[strata[row]]) {
        picks.add(new Pick(row, rows.weight(row) / rates[strata[row]]));
      }
    }
    return picks;
  }

  private int[] stratify(
      Workers worker, Chunk chunk, List<double[]> landmarks, double remote, byte[] strata) {
    int[] sizes = new int[2 * LANDMARKS];
    Arrays.fill(strata, chunk.from(), chunk.to(), (byte) -1);
    Cells.Nearest nearest = new Cells.Nearest(worker.kernel(), rows.frame().dimension());
    TileReader reader = new TileReader(rows, chunk);
    while (reader.next((row, cursor) -> rows.weight(row) > 0)) {
      nearest.find(reader.tile(), landmarks);
      for (int i = 0; i < reader.size(); i++) {
        int stratum = 2 * nearest.owner(i) + (nearest.squaredDistance(i) > remote ? 1 : 0);
        strata[reader.row(i)] = (byte) stratum;
        sizes[stratum]++;
      }
    }
    return sizes;
  }

  private List<Pick> withoutCopies(List<Pick> picks) {
    Map<Integer, Pick> first = new LinkedHashMap<>();
    Rows.Cursor cursor = rows.cursor();
    for (Pick pick : picks) {
      cursor.moveTo(pick.row());
      first.merge(cursor.key(), pick, (a, b) -> new Pick(a.row(), a.weight() + b.weight()));
    }
    return new ArrayList<>(first.values());
  }

  /** Scales the weights to sum to Kish's effective size, which a few huge ones cannot wreck. */
  private static List<Pick> asEvidence(List<Pick> picks) {
    double[] weights = picks.stream().mapToDouble(Pick::weight).sorted().toArray();
    double cap = Order.quantile(weights, 0.99);
    double sum = 0;
    double squares = 0;
    for (double weight : weights) {
      double capped = Math.min(1, weight / cap);
      sum += capped;
      squares += capped * capped;
    }
    double unit = cap * squares / sum;
    return picks.stream().map(pick -> new Pick(pick.row(), pick.weight() / unit)).toList();
  }

  private Points copy(List<Pick> picks, boolean dithered) {
    int d = rows.frame().dimension();
    Points points = new Points(picks.size(), d);

    Seed noise = seed.of("dither");
    Chunk.run(
        workers,
        picks.size(),
        (worker, chunk) -> {
          Rows.Cursor cursor = rows.cursor();
          for (int i = chunk.from(); i < chunk.to(); i++) {
            Pick pick = picks.get(i);
            cursor.moveTo(pick.row());
            double[] point = dithered ? cursor.untied(noise) : cursor.point();
            points.set(i, point, pick.weight(), cursor.key());
          }
        });
    return points;
  }
}
