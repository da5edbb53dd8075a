package org.gerve.internal.search;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import org.gerve.internal.support.Workers;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.tree.TileLabeller;
import org.gerve.internal.view.Chunk;
import org.gerve.internal.view.Reduction;
import org.gerve.internal.view.Rows;
import org.gerve.internal.view.TileReader;

/** Every row's cluster under a partition: what {@link Predictor} gives, a tile at a time. */
public final class Labels {
  private final Rows rows;
  private final Reduction reduction;
  private final Partition partition;
  private final Predictor predictor;
  private final int[] clusters;
  private final float[] probabilities;
  private final Tally total;

  /** What one chunk of rows adds up to. */
  private static final class Tally {
    final double[] sizes;
    int placed;
    double weight;
    double logLikelihood;

    Tally(int clusters) {
      sizes = new double[clusters];
    }

    void add(Tally part) {
      Arrays.setAll(sizes, c -> sizes[c] + part.sizes[c]);
      placed += part.placed;
      weight += part.weight;
      logLikelihood += part.logLikelihood;
    }
  }

  private Labels(Rows rows, Reduction reduction, Partition partition) {
    this.rows = rows;
    this.reduction = reduction;
    this.partition = partition;
    predictor = new Predictor(rows.frame(), reduction, partition, partition.terms());
    clusters = new int[rows.data().rows()];
    probabilities = new float[clusters.length];
    total = new Tally(partition.size());
  }

  static Labels of(Rows rows, Reduction reduction, Partition partition, Workers workers) {
    Labels labels = new Labels(rows, reduction, partition);
    Chunk.map(workers, labels.clusters.length, labels::label).forEach(labels.total::add);
    return labels;
  }

  private Tally label(Workers worker, Chunk chunk) {
    Arrays.fill(clusters, chunk.from(), chunk.to(), Partition.NONE);
    Tally tally = new Tally(total.sizes.length);
    TileLabeller labeller = new TileLabeller(partition, worker.kernel());
    TileReader reader = new TileReader(rows, chunk);
    double[] logResiduals = new double[TILE];
    double logVolume = rows.frame().logVolume();
    while (reader.next((row, cursor) -> cursor.isComplete() || labelAlone(row, cursor, tally))) {
      worker.checkCancelled();
      labeller.label(reduction.reduce(worker.kernel(), reader.tile(), logResiduals));
      for (int i = 0; i < reader.size(); i++) {
        double logDensity = labeller.logDensity(i) + logResiduals[i] - logVolume;
        record(reader.row(i), labeller.cluster(i), labeller.probability(i), logDensity, tally);
      }
    }
    return tally;
  }

  /** Labels a row with missing cells, and keeps it out of the tiles. */
  private boolean labelAlone(int row, Rows.Cursor cursor, Tally tally) {
    double[] shares = predictor.probabilities(cursor.cells());
    int cluster = Predictor.mostProbable(shares);
    double probability = cluster == Partition.NONE ? 0 : shares[cluster];
    record(row, cluster, probability, predictor.logDensity(cursor.cells()), tally);
    return false;
  }

  private void record(int row, int cluster, double probability, double logDensity, Tally tally) {
    double weight = rows.weight(row);
    tally.placed++;
    tally.weight += weight;
    tally.logLikelihood += weight * logDensity;
    if (cluster != Partition.NONE) {
      clusters[row] = cluster;
      probabilities[row] = (float) probability;
      tally.sizes[cluster] += rows.data().weight(row);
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
