package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.LocalEm;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/**
 * Turns cells into pieces that are neither bent nor crossed by a valley, by EM, fusing and
 * splitting. Only pieces that the graph links trade points or fuse, so none comes to span a gap.
 *
 * @param threshold the evidence from which a valley counts
 */
record Refiner(Subgraph graph, double threshold, Workers worker) {
  private static final int MOST_ROUNDS = 8;

  private record Pair(Piece a, Piece b, double separation) {
    Pair(Piece a, Piece b) {
      this(a, b, a.separation(b));
    }
  }

  /** Fuses, settles and splits, for as long as that ends with more pieces than before. */
  Pieces refine(Pieces cells) {
    Pieces pieces = settle(cells);
    for (int round = 0, most = 0; round < MOST_ROUNDS; round++) {
      Pieces whole = settle(fuse(pieces));
      // Splitting comes last: a cut is chosen for its valley, and EM would blur it again.
      pieces = split(whole);
      if (pieces.size() <= Math.max(most, whole.size())) {
        break;
      }
      most = pieces.size();
    }
    return pieces;
  }

  private Pieces settle(Pieces pieces) {
    return LocalEm.settle(pieces, graph.neighbours(pieces), worker);
  }

  /**
   * Fuses neighbours where one Gaussian serves as well as two and no valley lies between. The most
   * overlapping go first, so a cluster is whole, and has all its rows, when it meets the next.
   */
  Pieces fuse(Pieces start) {
    return fuse(start, graph.neighbours(start), (a, b) -> areOne(start, a, b));
  }

  /** Describes clusters by as few pieces as their shapes allow, across chance gaps too. */
  PieceClusters simplify(PieceClusters clusters) {
    Pieces start = clusters.pieces();
    int[] membership = start.membership();
    ToIntFunction<Piece> cluster = piece -> clusters.clusterOf()[membership[piece.members()[0]]];
    Pieces fused =
        fuse(
            start,
            Boundary.neighbours(graph.boundaries(start), start.size()),
            (a, b) ->
                cluster.applyAsInt(a) == cluster.applyAsInt(b)
                    && !Piece.isBent(a, b, start.shrinkage()));
    return new PieceClusters(fused, fused.all().stream().mapToInt(cluster).toArray());
  }

  private Pieces fuse(Pieces start, List<int[]> neighbours, BiPredicate<Piece, Piece> mayFuse) {
    Queue<Pair> queue = new PriorityQueue<>(Comparator.comparingDouble(Pair::separation));
    Map<Piece, Set<Piece>> alive = new LinkedHashMap<>();

    for (int p = 0; p < start.size(); p++) {
      enter(start.get(p), IntStream.of(neighbours.get(p)).mapToObj(start::get), alive, queue);
    }
    while (!queue.isEmpty()) {
      worker.checkCancelled();
      Pair pair = queue.remove();
      Set<Piece> ofA = alive.get(pair.a);
      Set<Piece> ofB = alive.get(pair.b);
      if (ofA != null && ofB != null && mayFuse.test(pair.a, pair.b)) {
        alive.remove(pair.a);
        alive.remove(pair.b);
        enter(start.union(pair.a, pair.b), Stream.concat(ofA.stream(), ofB.stream()), alive, queue);
      }
    }
    return start.with(List.copyOf(alive.keySet()));
  }

  /** Pairs a piece with those of its neighbours that are alive, and makes it so too. */
  private static void enter(
      Piece piece, Stream<Piece> neighbours, Map<Piece, Set<Piece>> alive, Queue<Pair> queue) {
    Set<Piece> own = new LinkedHashSet<>();
    for (Piece other : neighbours.toList()) {
      Set<Piece> theirs = alive.get(other);
      if (theirs != null && own.add(other)) {
        theirs.add(piece);
        queue.add(new Pair(other, piece));
      }
    }
    alive.put(piece, own);
  }

  private boolean areOne(Pieces pieces, Piece a, Piece b) {
    return graph.basin(a) == graph.basin(b)
        && !Piece.isBent(a, b, pieces.shrinkage())
        && Valley.evidence(pieces, a, b, worker.kernel()) < threshold;
  }

  /** Cuts each piece that hides a valley or a bend. */
  private Pieces split(Pieces whole) {
    List<Piece> pieces = new ArrayList<>();
    for (Piece piece : whole.all()) {
      worker.checkCancelled();
      Splitter.clearest(whole, piece, worker)
          .filter(
              cut ->
                  cut.evidence() >= threshold
                      || Piece.isBent(cut.left(), cut.right(), whole.shrinkage()))
          .ifPresentOrElse(
              cut -> Collections.addAll(pieces, cut.left(), cut.right()), () -> pieces.add(piece));
    }
    // A far, wide group gets so many centres that no cell has enough of its rows.
    int[] strays = whole.strays();
    if (strays.length >= 2 * Pieces.LEAST_MEMBERS) {
      pieces.add(whole.piece(strays, worker));
    }
    return whole.with(pieces);
  }
}
