package org.gerve.internal.modes;

import java.util.List;
import org.gerve.internal.points.Chunk;
import org.gerve.internal.points.Points;
import org.gerve.internal.points.Rows;
import org.gerve.internal.support.Workers;

/**
 * The rows copied out cluster by cluster: the one full copy that a default fit makes.
 *
 * @param strays how many rows lie so far from their cluster that they were left weightless
 */
record Members(List<Points> byCluster, int strays) {
  /** A row this many of a column's deviations from its cluster would swamp the cluster's spread. */
  private static final double STRAY = 100;

  static Members gather(Rows rows, int[] labels, List<double[]> anchors, Workers workers) {
    List<int[]> offsets =
        Chunk.map(workers, labels.length, (w, chunk) -> count(rows, labels, anchors.size(), chunk));
    List<Points> members =
        workers.map(
            anchors.size(),
            (worker, c) -> {
              int size = 0;
              for (int[] offset : offsets) {
                int count = offset[c];
                offset[c] = size;
                size += count;
              }
              return new Points(size, rows.frame().dimension());
            });
    List<Integer> strays =
        Chunk.map(
            workers,
            labels.length,
            (w, chunk) -> copy(rows, labels, anchors, members, chunk, offsets.get(chunk.index())));
    return new Members(members, strays.stream().mapToInt(Integer::intValue).sum());
  }

  private static int[] count(Rows rows, int[] labels, int clusters, Chunk chunk) {
    int[] counts = new int[clusters];
    for (int row = chunk.from(); row < chunk.to(); row++) {
      if (labels[row] != Partition.NONE && rows.weight(row) > 0) {
        counts[labels[row]]++;
      }
    }
    return counts;
  }

  private static int copy(
      Rows rows, int[] labels, List<double[]> anchors, List<Points> into, Chunk chunk, int[] next) {
    Rows.Cursor cursor = rows.cursor();
    double[] spreads = rows.spreads();
    int strays = 0;
    for (int row = chunk.from(); row < chunk.to(); row++) {
      int c = labels[row];
      if (c != Partition.NONE && rows.weight(row) > 0) {
        cursor.moveTo(row);
        double[] point = cursor.point();
        double[] anchor = anchors.get(c);
        boolean stray = false;
        for (int a = 0; a < point.length; a++) {
          stray |= Math.abs(point[a] - anchor[a]) > STRAY * spreads[a];
        }
        strays += stray ? 1 : 0;
        into.get(c)
            .set(next[c]++, stray ? anchor : point, stray ? 0 : rows.weight(row), cursor.key());
      }
    }
    return strays;
  }
}
