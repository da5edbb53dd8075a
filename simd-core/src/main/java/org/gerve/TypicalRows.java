package org.gerve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.search.Clustering;
import org.gerve.internal.table.Chunk;
import org.gerve.internal.transform.Rows;

/** Finds each cluster's rows that lie nearest to its mode, in its own spread along each axis. */
final class TypicalRows {
  private static final int KEPT = 3;

  /** A missing coordinate counts as two deviations, so that complete rows come first. */
  private static final double UNKNOWN = 4;

  private final Rows rows;
  private final IntUnaryOperator copyOf;
  private final int[] labels;
  private final double[][] centers;
  private final double[][] precisions;

  /** Per cluster, the nearest rows so far. Of two that are equally near, the first offered wins. */
  private static final class Podium {
    final int[][] rows;
    final double[][] distances;

    Podium(int clusters) {
      rows = new int[clusters][KEPT];
      distances = new double[clusters][KEPT];
      for (double[] own : distances) {
        Arrays.fill(own, Double.POSITIVE_INFINITY);
      }
    }

    void offer(int c, int row, double distance) {
      for (int at = KEPT - 1; at >= 0 && distance < distances[c][at]; at--) {
        if (at + 1 < KEPT) {
          rows[c][at + 1] = rows[c][at];
          distances[c][at + 1] = distances[c][at];
        }
        rows[c][at] = row;
        distances[c][at] = distance;
      }
    }

    void add(Podium later) {
      for (int c = 0; c < rows.length; c++) {
        for (int at = 0; at < KEPT; at++) {
          offer(c, later.rows[c][at], later.distances[c][at]);
        }
      }
    }
  }

  /**
   * A search among the user's rows.
   *
   * @param copyOf gives for each of them the one among {@code rows} that stands for it
   * @param centers each cluster's mode on the searched axes
   */
  TypicalRows(Rows rows, IntUnaryOperator copyOf, Clustering clustering, double[][] centers) {
    this.rows = rows;
    this.copyOf = copyOf;
    labels = clustering.labels().clusters();
    this.centers = centers;
    precisions = new double[centers.length][];
    for (int c = 0; c < centers.length; c++) {
      precisions[c] = precisions(c, clustering.predictor().density().terms());
    }
  }

  /** The inverse of a cluster's mean squared distance from its centre, along each axis. */
  private double[] precisions(int c, List<Term> terms) {
    double[] precisions = new double[centers[c].length];
    for (int a = 0; a < precisions.length; a++) {
      double weight = 0;
      double squares = 0;
      for (Term term : terms) {
        if (term.owner() == c) {
          double offset = term.shape().mean()[a] - centers[c][a];
          weight += term.weight();
          squares += term.weight() * (term.shape().covariance(a, a) + offset * offset);
        }
      }
      precisions[a] = squares > 0 ? weight / squares : 1;
    }
    return precisions;
  }

  /** Per cluster, up to three of the first so many rows, the most typical first. */
  List<List<Integer>> among(int count, Workers workers) {
    Podium podium = new Podium(centers.length);
    for (Podium part : Chunk.map(workers, count, this::nearest)) {
      podium.add(part);
    }
    List<List<Integer>> typical = new ArrayList<>();
    for (int c = 0; c < centers.length; c++) {
      List<Integer> own = new ArrayList<>();
      for (int at = 0; at < KEPT && Double.isFinite(podium.distances[c][at]); at++) {
        own.add(podium.rows[c][at]);
      }
      typical.add(own);
    }
    return typical;
  }

  private Podium nearest(Workers worker, Chunk chunk) {
    worker.checkCancelled();
    Podium podium = new Podium(centers.length);
    Rows.Cursor cursor = rows.cursor();
    for (int row = chunk.from(); row < chunk.to(); row++) {
      int copy = copyOf.applyAsInt(row);
      int c = labels[copy];
      if (c != Partition.NONE && rows.weight(copy) > 0 && cursor.moveTo(copy)) {
        double[] point = cursor.observed();
        double distance = 0;
        for (int a = 0; a < point.length; a++) {
          double offset = point[a] - centers[c][a];
          distance += Double.isNaN(offset) ? UNKNOWN : offset * offset * precisions[c][a];
        }
        podium.offer(c, row, distance);
      }
    }
    return podium;
  }
}
