package org.gerve.internal.search;

import java.util.Arrays;
import java.util.List;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.table.Chunk;
import org.gerve.internal.transform.Rows;

/**
 * The rows on the measured axes, copied out cluster by cluster: the one full copy that a default
 * fit makes.
 *
 * @param strays how many rows lie so far from their cluster that they were left weightless
 */
record ClusterRows(List<Points> byCluster, int strays) {
  /**
   * A row this many deviations from its cluster, the column's or its own, would swamp its spread.
   */
  private static final double STRAY = 100;

  static ClusterRows gather(Rows rows, int[] labels, List<Gaussian> anchors, Workers workers) {
    ClusterRows members = gather(rows, labels, anchors, STRAY, workers);
    boolean allStrayed =
        members.byCluster.stream().anyMatch(own -> own.size() > 0 && own.total() == 0);
    return allStrayed ? gather(rows, labels, anchors, Double.POSITIVE_INFINITY, workers) : members;
  }

  private static ClusterRows gather(
      Rows rows, int[] labels, List<Gaussian> anchors, double stray, Workers workers) {
    List<Fence> fences =
        anchors.stream()
            .map(anchor -> new Fence(anchor, rows.viewpoint().measured().spreads(), stray))
            .toList();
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
              return new Points(size, rows.view().measured());
            });
    List<Integer> strays =
        Chunk.map(
            workers,
            labels.length,
            (w, chunk) -> copy(rows, labels, fences, members, chunk, offsets.get(chunk.index())));
    return new ClusterRows(members, strays.stream().mapToInt(Integer::intValue).sum());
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
      Rows rows, int[] labels, List<Fence> fences, List<Points> into, Chunk chunk, int[] next) {
    Rows.Cursor cursor = rows.cursor();
    double[] point = new double[rows.view().measured()];
    int strays = 0;
    for (int row = chunk.from(); row < chunk.to(); row++) {
      int c = labels[row];
      if (c != Partition.NONE && rows.weight(row) > 0) {
        cursor.moveTo(row);
        rows.view().measure(cursor.point(), fences.get(c).center, point);
        boolean stray = fences.get(c).excludes(point);
        strays += stray ? 1 : 0;
        into.get(c)
            .set(
                next[c]++,
                stray ? fences.get(c).center : point,
                stray ? 0 : rows.weight(row),
                (int) cursor.key());
      }
    }
    return strays;
  }

  /** The box around a cluster beyond which a row is a stray. */
  private static final class Fence {
    final double[] center;
    final double[] reach;

    Fence(Gaussian anchor, double[] spreads, double deviations) {
      center = anchor.mean();
      reach = new double[spreads.length];
      Arrays.setAll(
          reach, a -> deviations * Math.max(spreads[a], Math.sqrt(anchor.covariance(a, a))));
    }

    boolean excludes(double[] point) {
      boolean outside = false;
      for (int a = 0; a < point.length; a++) {
        outside |= Math.abs(point[a] - center[a]) > reach[a];
      }
      return outside;
    }
  }
}
