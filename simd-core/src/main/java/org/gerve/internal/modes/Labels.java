package org.gerve.internal.modes;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.List;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.points.Chunk;
import org.gerve.internal.points.Rows;
import org.gerve.internal.points.TileReader;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Workers;

/** Every row's cluster under a partition: what {@link Predictor} gives, a tile at a time. */
public final class Labels {
  private final Rows rows;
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
  }

  Labels(Rows rows, Partition partition, Workers workers) {
    this.rows = rows;
    this.partition = partition;
    int count = partition.clusters();
    predictor = new Predictor(rows.frame(), partition, partition.pieces(), count);
    clusters = new int[rows.data().rows()];
    probabilities = new float[clusters.length];
    total = new Tally(count);
    for (Tally tally : Chunk.map(workers, clusters.length, this::label)) {
      Arrays.setAll(total.sizes, c -> total.sizes[c] + tally.sizes[c]);
      total.placed += tally.placed;
      total.weight += tally.weight;
      total.logLikelihood += tally.logLikelihood;
    }
  }

  private Tally label(Workers worker, Chunk chunk) {
    Arrays.fill(clusters, chunk.from(), chunk.to(), Partition.NONE);
    Tally tally = new Tally(total.sizes.length);
    TileLabeller labeller = new TileLabeller(worker.kernel());
    TileReader reader = new TileReader(rows, chunk);
    while (reader.next((row, cursor) -> cursor.isComplete() || labelAlone(row, cursor, tally))) {
      worker.checkCancelled();
      labeller.label(reader, tally);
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

  private final class TileLabeller {
    private final Kernel kernel;
    private final List<Piece> pieces = partition.pieces();
    private final double[][] terms = new double[pieces.size()][TILE];
    private final double[][] shares = new double[total.sizes.length][TILE];
    private final double[] ones = Algebra.filled(TILE, 1);
    private final double[] logDensities = new double[TILE];
    private final double[] best = new double[TILE];
    private final double[] owner = new double[TILE];
    private final double logVolume = rows.frame().logVolume();

    TileLabeller(Kernel kernel) {
      this.kernel = kernel;
    }

    void label(TileReader reader, Tally tally) {
      for (int p = 0; p < terms.length; p++) {
        Piece piece = pieces.get(p);
        piece.shape().logDensity(kernel, reader.tile(), Math.log(piece.weight()), terms[p]);
      }
      kernel.normalise(terms, terms.length, ones, logDensities);
      for (double[] share : shares) {
        Arrays.fill(share, 0);
      }
      for (int p = 0; p < terms.length; p++) {
        addTo(shares[Math.max(0, pieces.get(p).cluster())], terms[p]);
      }
      Arrays.fill(best, -1);
      for (int c = 0; c < shares.length; c++) {
        kernel.keepBest(shares[c], c, best, owner);
      }
      for (int i = 0; i < reader.size(); i++) {
        int cluster = isWithinRadius(reader.tile(), i) ? (int) owner[i] : Partition.NONE;
        record(reader.row(i), cluster, Math.min(1, best[i]), logDensities[i] - logVolume, tally);
      }
    }

    private static void addTo(double[] sum, double[] values) {
      for (int i = 0; i < TILE; i++) {
        sum[i] += values[i];
      }
    }

    /** Hotspots have one piece each, all alike, so the owner is also the nearest. */
    private boolean isWithinRadius(double[][] tile, int i) {
      if (Double.isInfinite(partition.radius())) {
        return true;
      }
      double[] center = pieces.get((int) owner[i]).shape().mean();
      double squares = 0;
      for (int a = 0; a < center.length; a++) {
        squares += (tile[a][i] - center[a]) * (tile[a][i] - center[a]);
      }
      return Math.sqrt(squares) <= partition.radius();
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

  /** The mean log density of those rows under the partition's pieces, in the data's units. */
  double logLikelihood() {
    return total.logLikelihood / total.weight;
  }
}
