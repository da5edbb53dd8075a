package org.gerve.internal.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.math.Workers;
import org.gerve.internal.table.Chunk;
import org.gerve.internal.transform.Rows;

/**
 * Weighted points in a tree of boxes, each of which knows its weight and centre of mass. A box that
 * is small against the scale of a question stands for its points, so the cost of an answer hardly
 * grows with their number (Gray and Moore 2003, Nonparametric density estimation: toward
 * computational tractability, SIAM International Conference on Data Mining, 203-211). Boxes are
 * halved by value, so the order of the points does not enter.
 */
public final class KdTree {
  /** Takes one point, or a box of them. The array is reused. */
  @FunctionalInterface
  public interface Sink {
    void add(double[] point, double weight, double squaredWeights);
  }

  /** Leaves grow with the points, which keeps the tree within about 100 MB. */
  private static final int LEAVES = 200_000;

  private static final int LEAST_LEAF = 6;
  private static final int MOST_SORTED = 64;
  private static final int MOST_DEPTH = 200;

  /** A kernel's sum ends so many bandwidths beyond the typical distance under it. */
  private static final double TAIL = 3;

  private final int d;
  private final int size;
  private final int leaf;

  /** Each coordinate of the points, and last their weights. */
  private final double[][] cells;

  // The nodes lie in depth-first order, so a left child follows its parent.
  private int nodes;
  private int[] firsts = new int[16];
  private int[] afters = new int[16];
  private double[] weights = new double[16];
  private double[] squares = new double[16];
  private double[] diameters = new double[16];
  private double[] lows;
  private double[] highs;
  private double[] centers;

  private KdTree(double[][] cells, int size) {
    this.cells = cells;
    this.size = size;
    d = cells.length - 1;
    leaf = Math.max(LEAST_LEAF * Math.max(1, d / 2), size / LEAVES);
    lows = new double[16 * d];
    highs = new double[16 * d];
    centers = new double[16 * d];
  }

  /**
   * The tree of the points that have weight.
   *
   * @param cells each coordinate of the points, and last their weights; the tree keeps and reorders
   *     them
   */
  public static KdTree of(double[][] cells) {
    double[] weights = cells[cells.length - 1];
    int size = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        for (double[] column : cells) {
          column[size] = column[i];
        }
        size++;
      }
    }
    KdTree tree = new KdTree(cells, size);
    if (size > 0) {
      tree.grow(0, size, 0);
    }
    tree.firsts[tree.nodes] = size;
    return tree;
  }

  /** The tree of the rows that have a place. */
  public static KdTree of(Rows rows, Workers workers) {
    int d = rows.view().dimension();
    double[][] cells = new double[d + 1][rows.size()];
    Chunk.run(
        workers,
        rows.size(),
        (worker, chunk) -> {
          Rows.Cursor cursor = rows.cursor();
          for (int row = chunk.from(); row < chunk.to(); row++) {
            if (cursor.moveTo(row)) {
              double[] point = cursor.point();
              for (int a = 0; a < d; a++) {
                cells[a][row] = point[a];
              }
              cells[d][row] = rows.weight(row);
            }
          }
        });
    return of(cells);
  }

  public static KdTree of(Points points) {
    int d = points.dimension();
    double[][] cells = new double[d + 1][points.size()];
    for (int a = 0; a <= d; a++) {
      int axis = a;
      Arrays.setAll(cells[a], i -> axis < d ? points.get(i, axis) : points.weight(i));
    }
    return of(cells);
  }

  private int grow(int from, int to, int depth) {
    int node = newNode();
    firsts[node] = from;
    int axis = bound(node, from, to);
    double middle = 0.5 * (lows[node * d + axis] + highs[node * d + axis]);
    boolean divisible = middle < highs[node * d + axis] && depth < MOST_DEPTH;
    if (to - from > leaf && divisible) {
      int split = partition(from, to, axis, middle);
      int left = grow(from, split, depth + 1);
      int right = grow(split, to, depth + 1);
      weights[node] = weights[left] + weights[right];
      squares[node] = squares[left] + squares[right];
      double share = weights[right] / weights[node];
      for (int a = 0; a < d; a++) {
        double start = centers[left * d + a];
        centers[node * d + a] = start + share * (centers[right * d + a] - start);
      }
    } else {
      sumLeaf(node, from, to);
    }
    afters[node] = nodes;
    return node;
  }

  private int newNode() {
    if (nodes + 1 == firsts.length) {
      int room = nodes + nodes / 2;
      firsts = Arrays.copyOf(firsts, room);
      afters = Arrays.copyOf(afters, room);
      weights = Arrays.copyOf(weights, room);
      squares = Arrays.copyOf(squares, room);
      diameters = Arrays.copyOf(diameters, room);
      lows = Arrays.copyOf(lows, room * d);
      highs = Arrays.copyOf(highs, room * d);
      centers = Arrays.copyOf(centers, room * d);
    }
    return nodes++;
  }

  /** Sets a node's box, and returns its widest axis. */
  private int bound(int node, int from, int to) {
    int widest = 0;
    double most = 0;
    double squared = 0;
    for (int a = 0; a < d; a++) {
      double[] column = cells[a];
      double low = column[from];
      double high = low;
      for (int i = from + 1; i < to; i++) {
        low = Math.min(low, column[i]);
        high = Math.max(high, column[i]);
      }
      lows[node * d + a] = low;
      highs[node * d + a] = high;
      squared += (high - low) * (high - low);
      widest = high - low > most ? a : widest;
      most = Math.max(most, high - low);
    }
    diameters[node] = Math.sqrt(squared);
    return widest;
  }

  /** Swaps every point, since a branch on its side would be mispredicted half the time. */
  private int partition(int from, int to, int axis, double middle) {
    double[] column = cells[axis];
    int split = from;
    for (int i = from; i < to; i++) {
      int above = (int) (Double.doubleToRawLongBits(middle - column[i] + 0.0) >>> 63);
      swap(i, split);
      split += 1 - above;
    }
    return split;
  }

  private void swap(int i, int j) {
    for (double[] column : cells) {
      double kept = column[i];
      column[i] = column[j];
      column[j] = kept;
    }
  }

  private void sumLeaf(int node, int from, int to) {
    for (int i = from + 1; i < to && to - from <= MOST_SORTED; i++) {
      for (int j = i; j > from && precedes(j, j - 1); j--) {
        swap(j, j - 1);
      }
    }
    for (int i = from; i < to; i++) {
      double weight = cells[d][i];
      weights[node] += weight;
      squares[node] += weight * weight;
      for (int a = 0; a < d; a++) {
        centers[node * d + a] += weight * (cells[a][i] - lows[node * d + a]);
      }
    }
    for (int a = node * d; a < (node + 1) * d; a++) {
      centers[a] = lows[a] + centers[a] / weights[node];
    }
  }

  private boolean precedes(int i, int j) {
    for (double[] column : cells) {
      if (column[i] != column[j]) {
        return column[i] < column[j];
      }
    }
    return false;
  }

  public int size() {
    return size;
  }

  public int dimension() {
    return d;
  }

  /** The sum of the weights. */
  public double total() {
    return weights[0];
  }

  /** Up to so many points, taken evenly through the tree. */
  public int[] probes(int most) {
    int count = Math.min(most, size);
    return IntStream.range(0, count).map(p -> (int) ((p + 0.5) * size / count)).toArray();
  }

  public double[] point(int i) {
    double[] point = new double[d];
    Arrays.setAll(point, a -> cells[a][i]);
    return point;
  }

  public double weight(int i) {
    return cells[d][i];
  }

  /**
   * Hands over the points within reach of a place, and perhaps some beyond. A box that is no wider
   * than the resolution, and does not hold the place, comes as one point.
   */
  public void visit(double[] place, double reach, double resolution, Sink sink) {
    double[] point = new double[d];
    for (int node = 0; node < nodes; ) {
      double gap = squaredGap(node, place);
      if (gap > reach * reach) {
        node = afters[node];
      } else {
        node = handOver(node, gap > 0 ? resolution : 0, point, sink) ? afters[node] : node + 1;
      }
    }
  }

  /** Hands over a box that is narrow enough, or the points of a leaf, and says if it did either. */
  private boolean handOver(int node, double resolution, double[] point, Sink sink) {
    if (diameters[node] <= resolution) {
      for (int a = 0; a < d; a++) {
        point[a] = centers[node * d + a];
      }
      sink.add(point, weights[node], squares[node]);
      return true;
    } else if (afters[node] > node + 1) {
      return false;
    }
    for (int i = firsts[node]; i < firsts[node + 1]; i++) {
      for (int a = 0; a < d; a++) {
        point[a] = cells[a][i];
      }
      sink.add(point, cells[d][i], cells[d][i] * cells[d][i]);
    }
    return true;
  }

  /** Hands over all the points, in boxes no wider than the resolution. */
  public void visit(double resolution, Sink sink) {
    visit(new double[d], Double.MAX_VALUE, resolution, sink);
  }

  /**
   * Hands over all the points, in boxes no wider than the resolution near some foci. Beyond that,
   * boxes widen with the square of their distance, so that those far away are few.
   */
  public void visit(List<double[]> foci, double near, double resolution, Sink sink) {
    visit(0, foci.toArray(double[][]::new), near, resolution, sink);
  }

  private void visit(int node, double[][] foci, double near, double resolution, Sink sink) {
    double[] gaps = new double[foci.length];
    double least = Double.POSITIVE_INFINITY;
    for (int f = 0; f < gaps.length; f++) {
      gaps[f] = squaredGap(node, foci[f]);
      least = Math.min(least, gaps[f]);
    }
    if (!handOver(node, resolution * Math.max(1, least / (near * near)), new double[d], sink)) {
      // Only these foci can be the nearest to any part of the box.
      double farthest = Math.sqrt(least) + diameters[node];
      double[][] close = new double[foci.length][];
      int count = 0;
      for (int f = 0; f < gaps.length; f++) {
        if (gaps[f] <= Math.max(least, farthest * farthest)) {
          close[count++] = foci[f];
        }
      }
      close = Arrays.copyOf(close, count);
      visit(node + 1, close, near, resolution, sink);
      visit(afters[node + 1], close, near, resolution, sink);
    }
  }

  /**
   * The sums of the weights, and of their squares, within a distance of a place. They are exact.
   */
  public double[] within(double[] place, double radius) {
    double[] sums = new double[2];
    Sink inside =
        (point, weight, squared) -> {
          if (Math.sqrt(squaredDistance(point, place)) <= radius) {
            sums[0] += weight;
            sums[1] += squared;
          }
        };
    double[] point = new double[d];
    for (int node = 0; node < nodes; ) {
      double gap = Math.sqrt(squaredGap(node, place));
      boolean done = gap > radius || handOver(node, radius - gap, point, inside);
      node = done ? afters[node] : node + 1;
    }
    return sums;
  }

  /**
   * Σ w·exp(-r² / 2h²) over the points about a place.
   *
   * @param resolution in bandwidths; the sum errs by about a fiftieth of its square
   * @param ties whether the points at the very place count
   */
  public double kernelSum(double[] place, double bandwidth, double resolution, boolean ties) {
    double[] sum = new double[1];
    double falloff = -0.5 / (bandwidth * bandwidth);
    visit(
        place,
        (Math.sqrt(d) + TAIL) * bandwidth,
        resolution * bandwidth,
        (point, weight, squared) -> {
          double distance = squaredDistance(point, place);
          sum[0] += ties || distance > 0 ? weight * Math.exp(falloff * distance) : 0;
        });
    return sum[0];
  }

  private double squaredDistance(double[] x, double[] y) {
    double total = 0;
    for (int a = 0; a < d; a++) {
      total += (x[a] - y[a]) * (x[a] - y[a]);
    }
    return total;
  }

  private double squaredGap(int node, double[] place) {
    double total = 0;
    for (int a = 0; a < d; a++) {
      double below = lows[node * d + a] - place[a];
      double above = place[a] - highs[node * d + a];
      // Twice the positive parts, without a branch.
      double gap = (below + Math.abs(below)) + (above + Math.abs(above));
      total += gap * gap;
    }
    return total / 4;
  }
}
