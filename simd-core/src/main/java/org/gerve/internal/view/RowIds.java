package org.gerve.internal.view;

import java.util.Arrays;
import org.gerve.input.Dataset;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;

/**
 * Names each row by its content, so that what is drawn for it depends neither on its place in the
 * table, nor on the order or the units of the columns.
 */
final class RowIds {
  /**
   * A column's range has so many levels: few enough that the rounding in a change of unit hardly
   * ever crosses one, and no round number, lest a grid of values lie on their edges.
   */
  private static final double LEVELS = Math.E * 400_000;

  private RowIds() {}

  /** A different id for every row. Rows that are alike get theirs in turn. */
  static long[] of(Dataset data, Survey survey, Workers workers) {
    int[] columns = survey.order();
    long[] ids = new long[data.rows()];
    Chunk.run(
        workers,
        ids.length,
        (worker, chunk) -> {
          double[] cells = new double[data.columns().size()];
          for (int row = chunk.from(); row < chunk.to(); row++) {
            data.read(row, cells);
            long hash = level(data.weight(row) / survey.heaviest);
            for (int j : columns) {
              double share = (cells[j] - survey.low[j]) / (survey.high[j] - survey.low[j]);
              hash = hash * 0x2545F4914F6CDD1DL + level(share);
            }
            ids[row] = new Seed(hash).of(0).value();
          }
        });
    separateTies(ids);
    return ids;
  }

  private static long level(double share) {
    return Double.isNaN(share) ? -1 : Math.round(share * LEVELS);
  }

  /** Open addressing on primitives, since a map of boxes would be larger than the data. */
  private static void separateTies(long[] ids) {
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
  }
}
