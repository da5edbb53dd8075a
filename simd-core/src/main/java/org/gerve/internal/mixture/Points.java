package org.gerve.internal.mixture;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Weighted points of the working space, laid out in the kernels' tiles. They are filled once and
 * then only read.
 */
public final class Points {
  /** The cumulative probabilities of a Poisson variable of mean 1. */
  private static final double[] POISSON = poisson();

  private static final int FEW_OBSERVATIONS = 30;
  private static final int TILES_PER_TASK = 128;

  private final int size;
  private final int dimension;
  private final double[][][] tiles;
  private final double[][] weights;
  private final int[] keys;
  private final double @Nullable [][] bounds;

  /** Room for points, each of which must then be {@link #set}. */
  public Points(int size, int dimension) {
    int count = (size + TILE - 1) / TILE;
    this.size = size;
    this.dimension = dimension;
    this.tiles = new double[count][dimension][];
    this.weights = new double[count][];
    for (int t = 0; t < count; t++) {
      int length = Kernel.padded(Math.min(TILE, size - t * TILE));
      weights[t] = new double[length];
      for (int a = 0; a < dimension; a++) {
        tiles[t][a] = new double[length];
      }
    }
    this.keys = new int[size];
    this.bounds = null;
  }

  private Points(Points base, double[][] weights, double @Nullable [][] bounds) {
    this.size = base.size;
    this.dimension = base.dimension;
    this.tiles = base.tiles;
    this.weights = weights;
    this.keys = base.keys;
    this.bounds = bounds;
  }

  /**
   * Fills in a point.
   *
   * @param key names the observation, so that a resample treats it alike wherever it appears
   */
  public void set(int i, double[] point, double weight, int key) {
    double[][] tile = tiles[i / TILE];
    int at = i % TILE;
    for (int a = 0; a < dimension; a++) {
      tile[a][at] = point[a];
    }
    weights[i / TILE][at] = weight;
    keys[i] = key;
    if (i == size - 1) {
      pad();
    }
  }

  /** Weightless copies fill the last tile up without moving its maximum or its bounds. */
  private void pad() {
    int last = (size - 1) % TILE;
    for (double[] column : tiles[tiles.length - 1]) {
      Arrays.fill(column, last, column.length, column[last]);
    }
  }

  public int size() {
    return size;
  }

  public int dimension() {
    return dimension;
  }

  public int tiles() {
    return tiles.length;
  }

  public double[][] tile(int t) {
    return tiles[t];
  }

  /** The number of points in a tile. */
  public int count(int t) {
    return Math.min(TILE, size - t * TILE);
  }

  /** That number with the padding, as the kernels take it. */
  public int length(int t) {
    return weights[t].length;
  }

  public double[] weights(int t) {
    return weights[t];
  }

  public double weight(int i) {
    return weights[i / TILE][i % TILE];
  }

  public int key(int i) {
    return keys[i];
  }

  public double get(int i, int axis) {
    return tiles[i / TILE][axis][i % TILE];
  }

  public double[] point(int i) {
    double[] point = new double[dimension];
    for (int a = 0; a < dimension; a++) {
      point[a] = get(i, a);
    }
    return point;
  }

  /** The sum of the weights. */
  public double total() {
    return Arrays.stream(weights).mapToDouble(Algebra::sum).sum();
  }

  /** The moments of all the points about a centre. */
  public Moments moments(double[] center, boolean full, Workers workers) {
    Moments total = new Moments(center, full);
    for (Moments part :
        workers.map(
            (tiles.length + TILES_PER_TASK - 1) / TILES_PER_TASK,
            (worker, task) -> {
              Moments sums = new Moments(center, full);
              int end = Math.min(tiles.length, (task + 1) * TILES_PER_TASK);
              for (int t = task * TILES_PER_TASK; t < end; t++) {
                sums.add(worker.kernel(), length(t), tiles[t], weights[t]);
              }
              return sums;
            })) {
      total.add(1, part);
    }
    return total;
  }

  /** Each point's dot product with a direction. */
  public double[] project(Kernel kernel, double[] direction) {
    double[] values = new double[size];
    double[] part = new double[TILE];
    for (int t = 0; t < tiles.length; t++) {
      kernel.project(length(t), tiles[t], direction, 0, part);
      System.arraycopy(part, 0, values, t * TILE, count(t));
    }
    return values;
  }

  /** Σ weight·δ·(δ·direction), with δ a point less the centre. */
  public double[] scatterTimes(double[] center, double[] direction, Kernel kernel) {
    Moments sums = new Moments(center, false);
    double[] along = new double[TILE];
    for (int t = 0; t < tiles.length; t++) {
      kernel.project(length(t), tiles[t], direction, -Algebra.dot(direction, center), along);
      kernel.multiply(length(t), along, weights[t]);
      sums.add(kernel, length(t), tiles[t], along);
    }
    return sums.first();
  }

  /** The same points, each with its weight multiplied by a factor. */
  public Points reweighted(IntToDoubleFunction factors) {
    double[][] changed = new double[tiles.length][];
    Arrays.setAll(changed, t -> new double[length(t)]);
    for (int i = 0; i < size; i++) {
      changed[i / TILE][i % TILE] = factors.applyAsDouble(i) * weight(i);
    }
    return new Points(this, changed, bounds);
  }

  /** A copy of up to so many of the first points. */
  public Points first(int count) {
    return select(IntStream.range(0, Math.min(size, count)).toArray());
  }

  /** A copy of the points at the given indices. */
  public Points select(int[] indices) {
    Points chosen = new Points(indices.length, dimension);
    for (int i = 0; i < indices.length; i++) {
      int from = indices[i] % TILE;
      double[][] source = tiles[indices[i] / TILE];
      double[][] target = chosen.tiles[i / TILE];
      for (int a = 0; a < dimension; a++) {
        target[a][i % TILE] = source[a][from];
      }
      chosen.weights[i / TILE][i % TILE] = weight(indices[i]);
      chosen.keys[i] = keys[indices[i]];
    }
    if (indices.length > 0) {
      chosen.pad();
    }
    return chosen;
  }

  /**
   * A bootstrap resample: each weight times a Poisson count of mean 1. The counts are independent,
   * so any subsets of the rows get the same resample from the same seed, and no row is copied.
   */
  public Points resample(Seed seed) {
    return reweighted(i -> poissonCount(seed.uniform(keys[i])));
  }

  /**
   * The same where a weight counts several observations.
   *
   * @param units gives the weight of one observation for a point's key
   */
  public Points resample(IntToDoubleFunction units, Seed seed) {
    return reweighted(
        i -> {
          double observations = Math.rint(weight(i) / units.applyAsDouble(keys[i]));
          return meanCount(Math.max(1, observations), seed.of(keys[i]));
        });
  }

  /** The mean of so many Poisson counts; of many, by its normal limit. */
  private static double meanCount(double observations, Seed draws) {
    if (observations > FEW_OBSERVATIONS) {
      return Math.max(0, draws.random().nextGaussian(1, 1 / Math.sqrt(observations)));
    }
    double total = 0;
    for (int copy = 0; copy < observations; copy++) {
      total += poissonCount(draws.uniform(copy));
    }
    return total / observations;
  }

  /** Counts without branches: the outcome is unpredictable by design. */
  private static int poissonCount(double uniform) {
    int count = 0;
    for (double below : POISSON) {
      count += (int) (Double.doubleToRawLongBits(below - uniform) >>> 63);
    }
    return count;
  }

  private static double[] poisson() {
    double[] cumulative = new double[8];
    double probability = Math.exp(-1);
    for (int k = 0; k < cumulative.length; k++) {
      cumulative[k] = (k == 0 ? 0 : cumulative[k - 1]) + probability;
      probability /= k + 1;
    }
    return cumulative;
  }

  /** A copy in which each tile covers a compact box, so that far tiles can be skipped. */
  public Points compacted() {
    Points sorted = select(KdOrder.of(this));
    double[][] boxes = new double[tiles.length][2 * dimension];
    for (int t = 0; t < boxes.length; t++) {
      for (int a = 0; a < dimension; a++) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double x : sorted.tiles[t][a]) {
          low = Math.min(low, x);
          high = Math.max(high, x);
        }
        boxes[t][2 * a] = low;
        boxes[t][2 * a + 1] = high;
      }
    }
    return new Points(sorted, sorted.weights, boxes);
  }

  public boolean isCompacted() {
    return bounds != null;
  }

  /** A lower bound on the squared distance between the points of two tiles. */
  public double squaredGap(int t, int other) {
    double total = 0;
    for (int a = 0; bounds != null && a < 2 * dimension; a += 2) {
      double gap =
          Math.max(bounds[t][a] - bounds[other][a + 1], bounds[other][a] - bounds[t][a + 1]);
      total += gap > 0 ? gap * gap : 0;
    }
    return total;
  }

  /** A lower bound on the squared distance from a place to the points of a tile. */
  public double squaredGap(int t, double[] place) {
    if (bounds == null) {
      return 0;
    }
    double[] box = bounds[t];
    double total = 0;
    for (int a = 0; a < dimension; a++) {
      double below = box[2 * a] - place[a];
      double above = place[a] - box[2 * a + 1];
      double gap = below > 0 ? below : above > 0 ? above : 0;
      total += gap * gap;
    }
    return total;
  }
}
