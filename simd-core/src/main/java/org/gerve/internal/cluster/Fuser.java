package org.gerve.internal.cluster;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/**
 * Fuses neighbouring pieces, the most overlapping first, where one Gaussian serves as well as two
 * and no valley lies between. In that order a cluster is whole before it is tested against the
 * next, so the test has all of its rows.
 */
public final class Fuser {
  /** Pieces of a greater {@link Piece#separation} hardly ever fuse, and are not worth a test. */
  private static final double APART = 2.5;

  /**
   * Small pieces lie further apart by chance: by this much, and this much an axis, over their rows.
   */
  private static final double LUCK = 9;

  private static final double LUCK_PER_AXIS = 3;

  private record Pair(Piece a, Piece b, double separation) {}

  private Fuser() {}

  public static Pieces fuse(Pieces start, Workers workers) {
    return fuse(start, true, workers);
  }

  /** Fuses pieces that are known to be of one cluster, by their shapes alone. */
  public static Pieces simplify(Pieces start, Workers workers) {
    return fuse(start, false, workers);
  }

  private static Pieces fuse(Pieces start, boolean testing, Workers workers) {
    Pieces pieces = start;
    Queue<Pair> queue = new PriorityQueue<>(Comparator.comparingDouble(Pair::separation));
    start.all().forEach(piece -> offer(start, piece, queue));
    Set<Piece> alive = new LinkedHashSet<>(start.all());
    Set<Set<Piece>> tried = new HashSet<>();
    while (!queue.isEmpty()) {
      workers.checkCancelled();
      Pair pair = queue.remove();
      if (alive.contains(pair.a)
          && alive.contains(pair.b)
          && tried.add(Set.of(pair.a, pair.b))
          && !Piece.isBent(pair.a, pair.b, pieces.shrinkage())
          && !(testing
              && Valley.evidence(pieces, pair.a, pair.b, workers.kernel())
                  >= Valley.significant(pieces))) {
        Piece union = pieces.union(pair.a, pair.b);
        alive.remove(pair.a);
        alive.remove(pair.b);
        alive.add(union);
        pieces = pieces.with(List.copyOf(alive));
        offer(pieces, union, queue);
      }
    }
    return pieces;
  }

  private static void offer(Pieces pieces, Piece piece, Queue<Pair> queue) {
    for (int other : pieces.nearest(piece)) {
      Pair pair = new Pair(piece, pieces.get(other), piece.separation(pieces.get(other)));
      double rows = Math.min(piece.rows().size(), pair.b.rows().size());
      if (pair.separation < APART + (LUCK + LUCK_PER_AXIS * piece.mean().length) / rows) {
        queue.add(pair);
      }
    }
  }
}
