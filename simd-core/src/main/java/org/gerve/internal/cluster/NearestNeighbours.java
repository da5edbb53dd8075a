package org.gerve.internal.cluster;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;

/**
 * Each point's k nearest others, found exactly. The points are tiled as the leaves of a k-d tree,
 * so a point skips every tile whose box is further away than its k-th neighbour so far.
 *
 * @param indices of point i's neighbours, at {@code i * k} and after, the nearest first
 * @param squaredDistances to those neighbours
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to once it is built.
record NearestNeighbours(int k, int[] indices, float[] squaredDistances) {
  private NearestNeighbours(int k, int places) {
    this(k, new int[places * k], new float[places * k]);
    Arrays.fill(squaredDistances, Float.MAX_VALUE);
  }

  /** The neighbours of more than k {@link Points#compacted} points, by their keys. */
  static NearestNeighbours of(Points tiled, int k, Workers workers) {
    var found = new NearestNeighbours(k, tiled.size());
    workers.run(
        tiled.tiles(),
        (worker, own) -> {
          double[][] places = new double[tiled.count(own)][];
          int[] keys = new int[places.length];
          Arrays.setAll(places, q -> tiled.point(own * TILE + q));
          Arrays.setAll(keys, q -> tiled.key(own * TILE + q));
          double[] gaps = new double[tiled.tiles()];
          Arrays.setAll(gaps, t -> t == own ? -1 : tiled.squaredGap(t, own));
          found.search(places, keys, gaps, tiled, worker.kernel());
        });
    return found;
  }

  /** The neighbours of other places among those points. */
  static NearestNeighbours of(List<double[]> places, Points tiled, int k, Kernel kernel) {
    var found = new NearestNeighbours(k, places.size());
    int[] slots = IntStream.range(0, places.size()).toArray();
    found.search(places.toArray(double[][]::new), slots, new double[tiled.tiles()], tiled, kernel);
    return found;
  }

  /**
   * Finds the neighbours of some places.
   *
   * @param keys where each place's neighbours are kept
   * @param gaps per tile, a bound on its squared distance from them all; negative for their own
   */
  private void search(double[][] places, int[] keys, double[] gaps, Points tiled, Kernel kernel) {
    int[] asking = new int[places.length];
    double[][] block = new double[Kernel.PLACES][];
    double[][] distances = new double[Kernel.PLACES][TILE];
    double[] least = new double[Kernel.PLACES];
    for (int t : Order.ascending(gaps)) {

      int count = 0;
      for (int q = 0; q < places.length; q++) {
        float reach = reach(keys[q]);
        asking[count] = q;
        count += gaps[t] < reach && tiled.squaredGap(t, places[q]) < reach ? 1 : 0;
      }
      for (int from = 0; from < count; from += Kernel.PLACES) {
        for (int p = 0; p < block.length; p++) {
          block[p] = places[asking[Math.min(count - 1, from + p)]];
        }
        kernel.squaredDistances(tiled.length(t), tiled.tile(t), block, distances, least);
        for (int p = 0; p < block.length && from + p < count; p++) {
          int q = asking[from + p];
          if (gaps[t] < 0) {
            distances[p][q] = Double.POSITIVE_INFINITY;
          }
          if (least[p] < reach(keys[q])) {
            keepNearest(keys[q], distances[p], tiled, t);
          }
        }
      }
    }
  }

  /** A point's neighbour of some rank, where the nearest has rank 0. */
  int neighbour(int point, int rank) {
    return indices[point * k + rank];
  }

  float squaredDistance(int point, int rank) {
    return squaredDistances[point * k + rank];
  }

  /** Whether a point and its neighbour of some rank are each among the other's so many nearest. */
  boolean isMutual(int point, int rank, int among) {
    return rank < among
        && squaredDistance(point, rank) <= squaredDistance(neighbour(point, rank), among - 1);
  }

  /** The squared distance to a point's k-th neighbour. */
  float reach(int point) {
    return k == 0 ? 0 : squaredDistance(point, k - 1);
  }

  private void keepNearest(int point, double[] distances, Points tiled, int t) {
    double reach = reach(point);
    for (int i = 0, count = tiled.count(t); i < count; i++) {
      if (distances[i] < reach) {
        int at = point * k + k - 1;
        for (; at > point * k && squaredDistances[at - 1] > distances[i]; at--) {
          squaredDistances[at] = squaredDistances[at - 1];
          indices[at] = indices[at - 1];
        }
        squaredDistances[at] = (float) distances[i];
        indices[at] = tiled.key(t * TILE + i);
        reach = reach(point);
      }
    }
  }
}
