package org.gerve.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;

/**
 * Names each row by its content, so that what is drawn for it depends neither on its place in the
 * table, nor on the order or the units of the columns.
 *
 * @param ids a different one for every row; rows that are alike get theirs in turn
 * @param repeats the number of rows that are alike with an earlier one
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
record RowIds(long[] ids, int repeats) {
  /**
   * A column's range has so many levels: few enough that the rounding in a change of unit hardly
   * ever crosses one, and no round number, lest a grid of values lie on their edges.
   */
  private static final double LEVELS = Math.E * 400_000;

  private static final long BASE = 0x2545F4914F6CDD1DL;

  /**
   * The hash is a polynomial in the cells' levels, so a sparse row need only correct the zeros'.
   */
  static RowIds of(Dataset data, Survey survey, Workers workers) {
    int[] order = survey.order();
    long[] factors = new long[data.columns().size()];
    long[] zeros = new long[factors.length];
    long power = 1;
    long blank = 0;
    for (int rank = order.length - 1; rank >= 0; rank--, power *= BASE) {
      int j = order[rank];
      factors[j] = power;
      zeros[j] = level(survey.share(j, 0));
      blank += power * zeros[j];
    }
    long weightFactor = power;
    long ofZeros = blank;
    long[] ids = new long[data.rows()];
    Chunk.run(
        workers,
        ids.length,
        (worker, chunk) -> {
          Row row = new Row(data);
          for (int i = chunk.from(); i < chunk.to(); i++) {
            double[] cells = row.read(data, i).cells();
            long hash = ofZeros + weightFactor * level(data.weight(i) / survey.heaviest());
            for (int k = 0; k < row.size(); k++) {
              int j = row.column(k);
              hash += factors[j] * (level(survey.share(j, cells[j])) - zeros[j]);
            }
            ids[i] = new Seed(hash).of(0).value();
          }
        });
    return new RowIds(ids, separateTies(ids));
  }

  private static long level(double share) {
    return Double.isNaN(share) ? -1 : Math.round(share * LEVELS);
  }

  /** Open addressing on primitives, since a map of boxes would be larger than the data. */
  private static int separateTies(long[] ids) {
    int[] firsts = new int[ids.length + ids.length / 2 + 1];
    int[] repeats = new int[ids.length];
    Arrays.fill(firsts, -1);
    for (int row = 0; row < ids.length; row++) {
      int slot = (int) (((ids[row] >>> 32) * firsts.length) >>> 32);
      while (firsts[slot] >= 0 && ids[firsts[slot]] != ids[row]) {
        slot = slot + 1 == firsts.length ? 0 : slot + 1;
      }
      if (firsts[slot] < 0) {
        firsts[slot] = row;
      } else {
        ids[row] = new Seed(ids[row]).of(++repeats[firsts[slot]]).value();
      }
    }
    return IntStream.of(repeats).sum();
  }
}
