package org.gerve.internal.search;

import java.util.Arrays;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Marginal;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.TileLabeller;
import org.gerve.internal.table.Chunk;
import org.gerve.internal.transform.Rows;
import org.gerve.internal.transform.TileReader;

/** Every row's cluster under a partition: what {@link Predictor} gives, a tile at a time. */
public final class Labels {
  private final Rows rows;
  private final Partition partition;
  private final int[] clusters;
  private final float[] probabilities;
  private final Totals total;

  /** What one chunk of rows adds up to. */
  private static final class Totals {
    final double[] sizes;
    int placed;
    double weight;
    double logLikelihood;

    Totals(int clusters) {
      sizes = new double[clusters];
    }

    void add(Totals part) {
      Arrays.setAll(sizes, c -> sizes[c] + part.sizes[c]);
      placed += part.placed;
      weight += part.weight;
      logLikelihood += part.logLikelihood;
    }
  }

  private Labels(Rows rows, Partition partition) {
    this.rows = rows;
    this.partition = partition;
    clusters = new int[rows.size()];
    probabilities = new float[clusters.length];
    total = new Totals(partition.size());
  }

  static Labels of(Rows rows, Partition partition, Workers workers) {
    Labels labels = new Labels(rows, partition);
    Chunk.map(workers, labels.clusters.length, labels::label).forEach(labels.total::add);
    return labels;
  }

  private Totals label(Workers worker, Chunk chunk) {
    Arrays.fill(clusters, chunk.from(), chunk.to(), Partition.NONE);
    Totals totals = new Totals(total.sizes.length);
    TileLabeller labeller = new TileLabeller(partition, worker.kernel());
    TileReader reader = new TileReader(rows, chunk);
    Marginal.Cache marginals = new Marginal.Cache();
    while (reader.next(
        (row, cursor) -> cursor.isComplete() || labelAlone(row, cursor, marginals, totals))) {
      worker.checkCancelled();
      labeller.label(Kernel.padded(reader.size()), reader.tile());
      for (int i = 0; i < reader.size(); i++) {
        double logDensity = labeller.logDensity(i) + reader.logFactor(i);
        record(reader.row(i), labeller.cluster(i), labeller.probability(i), logDensity, totals);
      }
    }
    return totals;
  }

  /** Labels a row with missing cells, and keeps it out of the tiles. */
  private boolean labelAlone(int row, Rows.Cursor cursor, Marginal.Cache marginals, Totals totals) {
    Marginal known = marginals.of(cursor.observed());
    double[] shares = partition.probabilities(known);
    int cluster = Partition.mostProbable(shares);
    double probability = cluster == Partition.NONE ? 0 : shares[cluster];
    double[] logs = partition.terms().stream().mapToDouble(known::logTerm).toArray();
    record(row, cluster, probability, Algebra.logSumExp(logs) + cursor.logFactor(), totals);
    return false;
  }

  private void record(int row, int cluster, double probability, double logDensity, Totals totals) {
    double weight = rows.weight(row);
    totals.placed++;
    totals.weight += weight;
    totals.logLikelihood += weight * logDensity;
    if (cluster != Partition.NONE) {
      clusters[row] = cluster;
      probabilities[row] = (float) probability;
      totals.sizes[cluster] += rows.table().data().weight(row);
    }
  }

  /** Gives every cluster a new number. */
  void renumber(int[] numbers) {
    for (int row = 0; row < clusters.length; row++) {
      clusters[row] = clusters[row] == Partition.NONE ? Partition.NONE : numbers[clusters[row]];
    }
  }

  public int[] clusters() {
    return clusters;
  }

  public float[] probabilities() {
    return probabilities;
  }

  /** The weight of each cluster's rows in the user's unit, under the partition's own numbers. */
  double[] sizes() {
    return total.sizes;
  }

  /** The number of rows that have a place in the working space. */
  public int placed() {
    return total.placed;
  }

  /** The weight of those rows, relative to the heaviest. */
  public double weight() {
    return total.weight;
  }

  /** The mean log density of those rows under the partition's terms, in the data's units. */
  double logLikelihood() {
    return total.logLikelihood / total.weight;
  }
}
