package org.gerve.internal.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.UnionFind;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;

/**
 * The graph as one fit sees it. The fit has drawn some of the points, and each of the others goes
 * with its nearest drawn neighbour.
 */
final class Subgraph {
  /** A link is an edge to one of so many nearest. It seldom spans even a narrow gap. */
  private static final int LINKS = 5;

  /** Points touch if each is among so many nearest of the other. */
  private static final int TOUCHING = 8;

  private final NeighbourGraph graph;
  private final Points drawn;
  private final int[] basins;

  /** Per point of the graph, the drawn point that stands for it, or -1. */
  private final int[] proxies;

  /**
   * The view of some drawn points, whose keys are their places in the graph.
   *
   * @param basins per point of the graph
   */
  Subgraph(NeighbourGraph graph, Points drawn, int[] basins) {
    this.graph = graph;
    this.drawn = drawn;
    this.basins = basins;
    int[] own = new int[graph.size()];
    Arrays.fill(own, -1);
    for (int i = 0; i < drawn.size(); i++) {
      own[drawn.key(i)] = i;
    }
    int[] next = spread(own);
    while (!Arrays.equals(own, next)) {
      own = next;
      next = spread(own);
    }
    proxies = own;
  }

  private int[] spread(int[] known) {
    int[] next = known.clone();
    for (int i = 0; i < next.length; i++) {
      for (int rank = 0; next[i] < 0 && rank < graph.near().k(); rank++) {
        next[i] = known[graph.near().neighbour(i, rank)];
      }
    }
    return next;
  }

  boolean isPlanar() {
    return graph.isPlanar();
  }

  /** The edges that leave the graph's points, for each drawn one. */
  double edgesPerPoint() {
    return (double) graph.near().k() * graph.size() / drawn.size();
  }

  /** Divides groups of the drawn points into the parts that links hold together. */
  int[] connectedParts(int[] groups) {
    UnionFind parts = new UnionFind(groups.length);
    int links = Math.min(LINKS, graph.near().k());
    for (int i = 0; i < proxies.length; i++) {
      for (int rank = 0; proxies[i] >= 0 && rank < links; rank++) {
        int other = proxies[graph.near().neighbour(i, rank)];
        if (other >= 0 && groups[other] == groups[proxies[i]]) {
          parts.join(proxies[i], other);
        }
      }
    }
    return Groups.compacted(parts.roots());
  }

  /** For each piece, the few others to which it has the most links. */
  List<int[]> neighbours(Pieces pieces) {
    return Boundary.neighbours(boundaries(pieces, LINKS), pieces.size());
  }

  /** Every boundary that any edge crosses. */
  List<Boundary> boundaries(Pieces pieces) {
    return boundaries(pieces, graph.near().k());
  }

  private List<Boundary> boundaries(Pieces pieces, int ranks) {
    int[] membership = pieces.membership();
    int[] pieceOf = new int[proxies.length];
    Arrays.setAll(pieceOf, i -> proxies[i] < 0 ? -1 : membership[proxies[i]]);
    Map<Long, Boundary> boundaries = new TreeMap<>();
    for (int[] own : Groups.members(pieceOf)) {
      for (Boundary out : leaving(own, pieceOf, pieces.size(), Math.min(ranks, graph.near().k()))) {
        boundaries.merge((long) out.a() * pieces.size() + out.b(), out, Boundary::plus);
      }
    }
    return List.copyOf(boundaries.values());
  }

  /** The boundaries of one piece, counting only the edges from its own points. */
  private List<Boundary> leaving(int[] own, int[] pieceOf, int pieces, int ranks) {
    NearestNeighbours near = graph.near();
    double[] logs = graph.logDensities();
    int a = pieceOf[own[0]];
    int[] edges = new int[pieces];
    int[] links = new int[pieces];
    double[] sums = new double[pieces];
    boolean[] touches = new boolean[pieces];
    int touching = Math.min(TOUCHING, near.k());
    for (int i : own) {
      for (int rank = 0; rank < ranks; rank++) {
        int j = near.neighbour(i, rank);
        int b = pieceOf[j];
        if (b != a && b >= 0) {
          edges[b]++;
          links[b] += rank < LINKS ? 1 : 0;
          sums[b] += rank < LINKS ? (logs[i] + logs[j]) / 2 : 0;
          touches[b] = touches[b] || near.isMutual(i, rank, touching);
        }
      }
    }
    return IntStream.range(0, pieces)
        .filter(b -> edges[b] > 0)
        .mapToObj(
            b ->
                new Boundary(
                    Math.min(a, b), Math.max(a, b), edges[b], links[b], sums[b], touches[b]))
        .toList();
  }

  /** The mean log density at a piece's points. */
  double logDensity(Piece piece) {
    double sum = 0;
    for (int i : piece.members()) {
      sum += graph.logDensities()[drawn.key(i)];
    }
    return sum / piece.members().length;
  }

  /** The basin of most of a piece's points, by a streaming majority vote. */
  int basin(Piece piece) {
    int leader = -1;
    int lead = 0;
    for (int i : piece.members()) {
      leader = lead == 0 ? basins[drawn.key(i)] : leader;
      lead += basins[drawn.key(i)] == leader ? 1 : -1;
    }
    return leader;
  }
}
