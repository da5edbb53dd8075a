package org.gerve.internal.cluster;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.BitSet;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.UnionFind;
import org.gerve.internal.mixture.Points;

/**
 * Divides the graph at its deep valleys. Each point follows its nearest denser neighbour to a peak,
 * and a peak that does not stand clear of its saddle joins a higher one: Chazal, Guibas, Oudot and
 * Skraba (2013), Persistence-based clustering in Riemannian manifolds, Journal of the ACM 60:41.
 */
final class Basins {
  /** A peak's log density exceeds the saddle's by this, four standard errors of 16 neighbours. */
  private static final double PERSISTENCE = 1;

  /**
   * A ball on the peak must also hold more rows than on the saddle, by this log ratio. That holds
   * in any dimension, while the densities assume one. The second is for data that may have thin
   * curves, where chance gaps are deep.
   */
  private static final double EXCESS = 0.7;

  private static final double EXCESS_IF_PLANAR = 1.2;

  private final NeighbourGraph graph;
  private final BitSet counted;
  private final Kernel kernel;
  private final double[][] distances = new double[Kernel.PLACES][TILE];
  private final double[] least = new double[Kernel.PLACES];

  private Basins(NeighbourGraph graph, BitSet counted, Kernel kernel) {
    this.graph = graph;
    this.counted = counted;
    this.kernel = kernel;
  }

  /**
   * The peak of each point's basin.
   *
   * @param counted the points that count as evidence for a peak
   */
  static int[] of(NeighbourGraph graph, BitSet counted, Kernel kernel) {
    return new Basins(graph, counted, kernel).peaks();
  }

  private int[] peaks() {
    double[] logs = graph.logDensities();
    UnionFind basins = new UnionFind(graph.size());
    boolean[] placed = new boolean[graph.size()];
    boolean[] confirmed = new boolean[graph.size()];
    for (int point : graph.densestFirst()) {
      int own = point;
      for (int rank = 0; rank < graph.near().k(); rank++) {
        int neighbour = graph.near().neighbour(point, rank);
        int other = placed[neighbour] ? basins.find(neighbour) : own;
        if (other != own) {
          int lower = own == point || logs[own] < logs[other] ? own : other;
          confirmed[lower] = confirmed[lower] || standsClear(lower, point);
          if (!confirmed[lower]) {
            own = own + other - lower;
            basins.join(own, lower);
          }
        }
      }
      placed[point] = true;
    }
    return basins.roots();
  }

  private boolean standsClear(int peak, int saddle) {
    return graph.logDensities()[peak] - graph.logDensities()[saddle] >= PERSISTENCE
        && logExcess(peak, saddle) >= (graph.isPlanar() ? planarExcess() : EXCESS);
  }

  /** The deepest chance gap on a curve grows with the number of points. */
  private double planarExcess() {
    return EXCESS_IF_PLANAR + Math.log(Math.max(1, graph.size() / 2000.0)) / 5;
  }

  /** Compares two balls of the size that reaches the saddle's neighbours. */
  private double logExcess(int peak, int saddle) {
    double[] top = graph.points().point(peak);
    double[][] places = {top, graph.points().point(saddle), top, top};
    float reach = graph.near().reach(saddle);
    Points tiled = graph.tiled();
    double[] weights = new double[2];
    for (int t = 0; t < tiled.tiles(); t++) {
      if (Math.min(tiled.squaredGap(t, places[0]), tiled.squaredGap(t, places[1])) <= reach) {
        kernel.squaredDistances(tiled.length(t), tiled.tile(t), places, distances, least);
        for (int p = 0; p < 2; p++) {
          for (int i = 0; i < tiled.count(t); i++) {
            if ((float) distances[p][i] <= reach && counted.get(tiled.key(t * TILE + i))) {
              weights[p] += tiled.weights(t)[i];
            }
          }
        }
      }
    }
    return Math.log(weights[0] / weights[1]);
  }
}
