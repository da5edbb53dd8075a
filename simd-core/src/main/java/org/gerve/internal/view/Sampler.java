package org.gerve.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;
import org.gerve.internal.table.Chunk;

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

  private record Pick(int row, long id, double weight) {}

  public Sampler(Rows rows, Seed seed, Workers workers) {
    this.rows = rows;
    this.seed = seed;
    this.workers = workers;
  }

  /** Every row that has weight and a place in the working space. */
  public Points all() {
    return copy(pick(row -> 1));
  }

  /**
   * About {@code size} rows. A row's stratum is its nearest landmark, and whether it is remote from
   * it. Small strata are sampled more densely, with weights to match.
   */
  public Reservoir reservoir(int size) {
    byte[] strata = strata();
    int[] sizes = count(IntStream.range(0, strata.length), strata);
    double rate = Reservoir.rate(size, rows.usable());
    List<Pick> drawn =
        pick(row -> strata[row] < 0 ? 0 : Reservoir.chance(rate, sizes[strata[row]]));
    List<Pick> picks = rows.table().copies().abound() ? withoutCopies(drawn) : drawn;
    int[] peers = count(picks.stream().mapToInt(Pick::row), strata);
    return new Reservoir(
        copy(picks),
        picks.stream().mapToInt(p -> peers[strata[p.row]]).toArray(),
        rows.viewpoint());
  }

  private static int[] count(IntStream rows, byte[] strata) {
    int[] sizes = new int[2 * LANDMARKS];
    rows.filter(row -> strata[row] >= 0).forEach(row -> sizes[strata[row]]++);
    return sizes;
  }

  private List<Pick> pick(IntToDoubleFunction chances) {
    Seed draws = seed.of("uniform");
    List<Pick> picks = new ArrayList<>();
    Chunk.map(
            workers,
            rows.size(),
            (worker, chunk) -> {
              List<Pick> part = new ArrayList<>();
              Rows.Cursor cursor = rows.cursor();
              for (int row = chunk.from(); row < chunk.to(); row++) {
                double chance = chances.applyAsDouble(row);
                long id = rows.table().id(row);
                if (draws.uniform(id) < chance && rows.weight(row) > 0 && cursor.moveTo(row)) {
                  part.add(new Pick(row, id, rows.weight(row) / chance));
                }
              }
              return part;
            })
        .forEach(picks::addAll);
    if (picks.isEmpty()) {
      throw new GerveException(
          "No row with weight has a value in a column that varies. Give some that do.");
    }
    picks.sort(Comparator.comparingLong(Pick::id));
    return picks;
  }

  /** Each row's stratum, or -1 if it cannot be sampled. */
  private byte[] strata() {
    double rate = Reservoir.rate(PILOT_ROWS, rows.usable());
    Points pilot = copy(pick(row -> rate));
    List<double[]> landmarks = Cells.spreadOut(pilot, LANDMARKS, seed.of("landmarks"), workers);
    double remote = REMOTE * new Cells(pilot, landmarks, workers).variance() * pilot.dimension();
    byte[] strata = new byte[rows.size()];
    Arrays.fill(strata, (byte) -1);
    Chunk.run(
        workers,
        strata.length,
        (worker, chunk) -> {
          Cells.Nearest nearest = new Cells.Nearest(worker.kernel(), pilot.dimension());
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

  private List<Pick> withoutCopies(List<Pick> picks) {
    Map<Long, Pick> first = new LinkedHashMap<>();
    Rows.Cursor cursor = rows.cursor();
    for (Pick pick : picks) {
      cursor.moveTo(pick.row);
      first.merge(cursor.key(), pick, (a, b) -> new Pick(a.row, a.id, a.weight + b.weight));
    }
    return new ArrayList<>(first.values());
  }

  private Points copy(List<Pick> picks) {
    Points points = new Points(picks.size(), rows.view().dimension());
    Chunk.run(
        workers,
        picks.size(),
        (worker, chunk) -> {
          Rows.Cursor cursor = rows.cursor();
          for (int i = chunk.from(); i < chunk.to(); i++) {
            cursor.moveTo(picks.get(i).row);
            points.set(i, cursor.point(), picks.get(i).weight, (int) cursor.key());
          }
        });
    return points;
  }
}
