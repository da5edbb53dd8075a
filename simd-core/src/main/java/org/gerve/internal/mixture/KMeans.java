package org.gerve.internal.mixture;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;

/** The partition of points by their nearest centre, and k-means on it. */
public final class KMeans {
  private static final int TILES_PER_TASK = 8;

  private static final double FAR = 1e100;
  private static final int LLOYD_ROUNDS = 4;

  private final Points points;
  private final List<double[]> centers;
  private final int[] owners;
  private final double[] squaredDistances;

  /** Assigns each point to its nearest centre. */
  public KMeans(Points points, List<double[]> centers, Workers workers) {
    this.points = points;
    this.centers = centers;
    owners = new int[points.size()];
    squaredDistances = new double[points.size()];
    workers.run(
        (points.tiles() + TILES_PER_TASK - 1) / TILES_PER_TASK,
        (worker, task) -> {
          Nearest nearest = new Nearest(worker.kernel(), points.dimension());
          int end = Math.min(points.tiles(), (task + 1) * TILES_PER_TASK);
          for (int t = task * TILES_PER_TASK; t < end; t++) {
            nearest.find(points.length(t), points.tile(t), centers);
            for (int i = t * TILE; i < Math.min(points.size(), (t + 1) * TILE); i++) {
              owners[i] = nearest.owner(i % TILE);
              squaredDistances[i] = nearest.squaredDistance(i % TILE);
            }
          }
        });
  }

  /** Up to k cells, by k-means++ and a few rounds of Lloyd's algorithm. */
  public static KMeans of(Points points, int k, Seed seed, Workers workers) {
    return new KMeans(points, spreadOut(points, k, seed, workers), workers)
        .relaxed(LLOYD_ROUNDS, workers);
  }

  /**
   * The centres that k-means++ draws: at most k, and fewer if the points coincide. Every point with
   * weight has the same say, so that a light, remote group gets a centre too.
   */
  public static List<double[]> spreadOut(Points points, int k, Seed seed, Workers workers) {
    SplittableRandom random = seed.random();
    double[] unit = Algebra.filled(points.dimension(), 1);
    // Per point, minus half the squared distance to its nearest centre, as the kernel gives it.
    double[][] closeness = new double[points.tiles()][];
    double[] tileTotals = new double[points.tiles()];
    for (int t = 0; t < closeness.length; t++) {
      double[] weights = points.weights(t);
      closeness[t] = new double[weights.length];
      Arrays.setAll(closeness[t], i -> weights[i] > 0 ? -FAR : 0);
      tileTotals[t] = Algebra.sum(closeness[t]);
    }
    double[] values = new double[TILE];
    double[] ignored = new double[TILE];
    List<double[]> centers = new ArrayList<>();
    while (centers.size() < k && Algebra.sum(tileTotals) < 0) {
      workers.checkCancelled();
      int tile = draw(tileTotals, random);
      double[] center = points.point(tile * TILE + draw(closeness[tile], random));
      centers.add(center);
      for (int t = 0; t < closeness.length; t++) {
        workers
            .kernel()
            .logDensityDiagonal(points.length(t), points.tile(t), center, unit, 0, values);
        workers.kernel().keepBest(points.length(t), values, 1, 0, closeness[t], ignored);
        tileTotals[t] = Algebra.sum(closeness[t]);
      }
    }
    return centers;
  }

  /** An index in proportion to odds, all of which are negative or zero. */
  private static int draw(double[] odds, SplittableRandom random) {
    double left = random.nextDouble() * Algebra.sum(odds);
    int chosen = 0;
    for (int i = 0; i < odds.length && left <= 0; i++) {
      chosen = odds[i] < 0 ? i : chosen;
      left -= odds[i];
    }
    return chosen;
  }

  /** The cells after so many rounds of Lloyd's algorithm, less any that have emptied. */
  public KMeans relaxed(int rounds, Workers workers) {
    KMeans cells = this;
    for (int round = 0; round < rounds; round++) {
      KMeans next = new KMeans(points, cells.centroids(), workers);
      if (Arrays.equals(next.owners, cells.owners)) {
        return next;
      }
      cells = next;
    }
    return cells;
  }

  private List<double[]> centroids() {
    double[][] sums = new double[centers.size()][points.dimension()];
    for (int i = 0; i < owners.length; i++) {
      double[] sum = sums[owners[i]];
      double weight = points.weight(i);
      double[][] tile = points.tile(i / TILE);
      for (int a = 0; a < sum.length; a++) {
        sum[a] += weight * tile[a][i % TILE];
      }
    }
    double[] masses = masses();
    List<double[]> centroids = new ArrayList<>();
    for (int c = 0; c < sums.length; c++) {
      if (masses[c] > 0) {
        centroids.add(Algebra.times(1 / masses[c], sums[c]));
      }
    }
    return centroids;
  }

  public List<double[]> centers() {
    return centers;
  }

  /** The cell of every point. */
  public int[] owners() {
    return owners.clone();
  }

  /** Each point's offset from its cell's centre. */
  public Points residuals() {
    Points residuals = new Points(points.size(), points.dimension());
    for (int i = 0; i < owners.length; i++) {
      residuals.set(i, Algebra.minus(points.point(i), centers.get(owners[i])), points.weight(i), i);
    }
    return residuals;
  }

  /** The weight of each cell's points. */
  public double[] masses() {
    double[] masses = new double[centers.size()];
    for (int i = 0; i < owners.length; i++) {
      masses[owners[i]] += points.weight(i);
    }
    return masses;
  }

  /** The pooled variance about the centres, per axis. */
  public double variance() {
    double sum = 0;
    for (int i = 0; i < owners.length; i++) {
      sum += points.weight(i) * squaredDistances[i];
    }
    return sum / (points.total() * points.dimension());
  }

  /** Finds the nearest centre of each point in a tile. */
  static final class Nearest {
    private final Kernel kernel;
    private final double[] unit;
    private final double[] values = new double[TILE];
    private final double[] best = new double[TILE];
    private final double[] owner = new double[TILE];

    Nearest(Kernel kernel, int dimension) {
      this.kernel = kernel;
      unit = Algebra.filled(dimension, 1);
    }

    void find(int n, double[][] tile, List<double[]> centers) {
      Arrays.fill(best, Double.NEGATIVE_INFINITY);
      for (int c = 0; c < centers.size(); c++) {
        kernel.logDensityDiagonal(n, tile, centers.get(c), unit, 0, values);
        kernel.keepBest(n, values, 1, c, best, owner);
      }
    }

    int owner(int i) {
      return (int) owner[i];
    }

    double squaredDistance(int i) {
      return -2 * best[i];
    }
  }
}
