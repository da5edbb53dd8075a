package org.gerve.internal.mixture;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.table.Chunk;
import org.gerve.internal.transform.Rows;
import org.gerve.internal.transform.TileReader;

/** Copies rows into points, in the order of their ids: all of them, or a stratified sample. */
public final class Sampler {
  private static final int LANDMARKS = 48;

  /** The landmarks are chosen among so many rows. */
  private static final int PILOT_ROWS = 8192;

  /** A row is remote at this multiple of the typical squared distance to a landmark. */
  private static final double REMOTE = 4;

  private final Rows rows;
  private final Seed seed;
  private final Workers workers;

  /** Rows, and the weight with which each stands for itself and for those that were not drawn. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Picks(int[] rows, double[] weights) {}

  public Sampler(Rows rows, Seed seed, Workers workers) {
    this.rows = rows;
    this.seed = seed;
    this.workers = workers;
  }

  /** Every row that has weight and a place in the working space. */
  public Points all() {
    return copy(pick(row -> 1, true));
  }

  /**
   * About {@code size} rows. A row's stratum is its nearest landmark, and whether it is remote from
   * it. Small strata are sampled more densely, with weights to match.
   */
  public StratifiedSample stratified(int size) {
    byte[] strata = strata();
    double rate = StratifiedSample.rate(size, rows.usable());
    double[] chances =
        IntStream.of(count(strata)).mapToDouble(n -> StratifiedSample.chance(rate, n)).toArray();
    Picks drawn = pick(row -> strata[row] < 0 ? 0 : chances[strata[row]], false);
    Picks picks = rows.table().copies().abound() ? withoutCopies(drawn) : drawn;
    byte[] kept = new byte[picks.rows.length];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = strata[picks.rows[i]];
    }
    int[] sizes = count(kept);
    int[] peers = new int[kept.length];
    Arrays.setAll(peers, i -> sizes[kept[i]]);
    return new StratifiedSample(new Sample(dithered(picks), rows.axes()), peers);
  }

  /** The points with their ties spread out, keyed by index, and with weights that count rows. */
  private Points dithered(Picks picks) {
    Points points = copy(picks);
    double unit = StratifiedSample.evidenceUnit(picks.weights);
    Seed noise = seed.of("dither");
    for (int i = 0; i < points.size(); i++) {
      double[] point = points.point(i);
      rows.viewpoint().ties().spread(point, i, noise);
      points.set(i, point, picks.weights[i] / unit, i);
    }
    return points;
  }

  private static int[] count(byte[] strata) {
    int[] sizes = new int[2 * LANDMARKS];
    for (byte stratum : strata) {
      if (stratum >= 0) {
        sizes[stratum]++;
      }
    }
    return sizes;
  }

  /**
   * Draws rows by their chances.
   *
   * @param unread whether a row with a chance may still have no place in the working space
   */
  private Picks pick(IntToDoubleFunction chances, boolean unread) {
    Seed draws = seed.of("uniform");
    List<int[]> parts =
        Chunk.map(
            workers,
            rows.size(),
            (worker, chunk) -> {
              int[] part = new int[chunk.to() - chunk.from()];
              int count = 0;
              Rows.Cursor cursor = rows.cursor();
              for (int row = chunk.from(); row < chunk.to(); row++) {
                if (draws.uniform(rows.table().id(row)) < chances.applyAsDouble(row)
                    && rows.weight(row) > 0
                    && (!unread || cursor.moveTo(row))) {
                  part[count++] = row;
                }
              }
              return Arrays.copyOf(part, count);
            });
    int[] picked = rows.table().shuffled(parts.stream().flatMapToInt(IntStream::of).toArray());
    if (picked.length == 0) {
      throw new GerveException(
          "No row with weight has a value in a column that varies. Give some that do.");
    }
    double[] weights = new double[picked.length];
    Arrays.setAll(weights, i -> rows.weight(picked[i]) / chances.applyAsDouble(picked[i]));
    return new Picks(picked, weights);
  }

  /** Each row's stratum, or -1 if it cannot be sampled. */
  private byte[] strata() {
    double rate = StratifiedSample.rate(PILOT_ROWS, rows.usable());
    Points pilot = copy(pick(row -> rate, true));
    List<double[]> landmarks = KMeans.spreadOut(pilot, LANDMARKS, seed.of("landmarks"), workers);
    double remote = REMOTE * new KMeans(pilot, landmarks, workers).variance() * pilot.dimension();
    byte[] strata = new byte[rows.size()];
    Arrays.fill(strata, (byte) -1);
    Chunk.run(
        workers,
        strata.length,
        (worker, chunk) -> {
          KMeans.Nearest nearest = new KMeans.Nearest(worker.kernel(), pilot.dimension());
          TileReader reader = new TileReader(rows, chunk);
          while (reader.next((row, cursor) -> rows.weight(row) > 0)) {
            nearest.find(Kernel.padded(reader.size()), reader.tile(), landmarks);
            for (int i = 0; i < reader.size(); i++) {
              int far = nearest.squaredDistance(i) > remote ? 1 : 0;
              strata[reader.row(i)] = (byte) (2 * nearest.owner(i) + far);
            }
          }
        });
    return strata;
  }

  /** The first of each observation's copies, with the weight of them all. */
  private Picks withoutCopies(Picks picks) {
    Map<Long, Integer> places = new HashMap<>();
    int[] firsts = new int[picks.rows.length];
    double[] weights = new double[firsts.length];
    Rows.Cursor cursor = rows.cursor();
    for (int i = 0; i < firsts.length; i++) {
      cursor.moveTo(picks.rows[i]);
      int next = places.size();
      int place = places.computeIfAbsent(cursor.key(), unseen -> next);
      firsts[place] = place == next ? picks.rows[i] : firsts[place];
      weights[place] += picks.weights[i];
    }
    return new Picks(Arrays.copyOf(firsts, places.size()), Arrays.copyOf(weights, places.size()));
  }

  private Points copy(Picks picks) {
    Points points = new Points(picks.rows.length, rows.view().dimension());
    Chunk.run(
        workers,
        picks.rows.length,
        (worker, chunk) -> {
          Rows.Cursor cursor = rows.cursor();
          for (int i = chunk.from(); i < chunk.to(); i++) {
            cursor.moveTo(picks.rows[i]);
            points.set(i, cursor.point(), picks.weights[i], (int) cursor.key());
          }
        });
    return points;
  }
}
