package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/**
 * Carries the tree below the significant valleys. The clearest of the valleys that fell short come
 * first, and then the cuts that remove the most scatter, which is what a request for so many
 * segments wants.
 */
final class Divider {
  /** The best of several cuts through one mode seldom has more evidence than this. */
  private static final double HINT = 0.5;

  /**
   * A fork below the significant ones.
   *
   * @param rule the two pieces whose terms divide the points
   * @param sides the points that fall to each
   */
  record Offer(ModeTree.Fork fork, List<Piece> rule, List<Piece> sides) {}

  private final Pieces pieces;
  private final int[] membership;
  private final double scatter;

  private Divider(Pieces pieces, List<Piece> wholes) {
    this.pieces = pieces;
    membership = pieces.membership();
    scatter = wholes.stream().mapToDouble(Divider::scatter).sum();
  }

  /**
   * Up to so many forks, the most distinct first. Asking for more changes none of the first.
   *
   * @param wholes each cluster as one piece
   * @param nodes the node of each cluster
   */
  static List<Offer> divide(
      Pieces pieces, List<Piece> wholes, int[] nodes, int wanted, Workers workers) {
    Divider divider = new Divider(pieces, wholes);
    Queue<Offer> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble((Offer offer) -> -offer.fork.level())
                .thenComparingInt(offer -> offer.fork.node()));
    workers
        .map(
            wholes.size(),
            (worker, c) -> divider.best(wholes.get(c), nodes[c], Math.nextDown(1.0), worker))
        .forEach(found -> found.ifPresent(queue::add));
    List<Offer> taken = new ArrayList<>();
    while (!queue.isEmpty() && taken.size() < wanted) {
      Offer next = queue.remove();
      int child = 2 * (wholes.size() - 1 + taken.size()) + 1;
      taken.add(next);
      workers
          .map(
              2,
              (worker, s) -> divider.best(next.sides.get(s), child + s, next.fork.level(), worker))
          .forEach(found -> found.ifPresent(queue::add));
    }
    return taken;
  }

  /** The best fork of a node, with a level no higher than its parent's. */
  private Optional<Offer> best(Piece piece, int node, double most, Workers worker) {
    return Splitter.clearest(pieces, piece, worker)
        .filter(split -> split.widest() || split.evidence() >= HINT)
        .flatMap(split -> offer(piece, split, node, most, worker))
        .or(
            () ->
                Splitter.widest(pieces, piece, worker)
                    .flatMap(split -> offer(piece, split, node, most, worker)));
  }

  private Optional<Offer> offer(
      Piece piece, Splitter.Split split, int node, double most, Workers worker) {
    List<Piece> rule = List.of(split.left(), split.right());
    double removed = scatter(piece) - scatter(split.left()) - scatter(split.right());
    double level =
        split.evidence() >= HINT
            ? 1 - (1 - ModeTree.FAINT) * HINT / split.evidence()
            : ModeTree.FAINT * Math.sqrt(Math.max(0, removed) / scatter);
    int[] sideOf = pieces.with(rule).owners(piece.rows(), worker.kernel());
    double evidence = Math.min(split.evidence(), withinOnePiece(piece, sideOf, worker));
    var fork = new ModeTree.Fork(node, Math.min(most, level), evidence);
    return pieces.halves(piece, sideOf, worker).map(sides -> new Offer(fork, rule, sides));
  }

  /**
   * The evidence where a cut runs through one of the cluster's own pieces. The two halves of a ring
   * have its hole between them, but no valley where they meet.
   */
  private double withinOnePiece(Piece whole, int[] sideOf, Workers worker) {
    int[] owners = Groups.at(membership, whole.members());
    int[][] counts = new int[2][pieces.size()];
    for (int i = 0; i < owners.length; i++) {
      counts[sideOf[i]][owners[i]]++;
    }
    int cut =
        IntStream.range(0, pieces.size())
            .boxed()
            .max(Comparator.comparingInt(p -> Math.min(counts[0][p], counts[1][p])))
            .orElseThrow();
    int[] sides = new int[owners.length];
    Arrays.setAll(sides, i -> owners[i] == cut ? sideOf[i] : -1);
    return pieces
        .halves(whole, sides, worker)
        .map(two -> Valley.evidence(pieces, two.get(0), two.get(1), worker.kernel()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double scatter(Piece piece) {
    return piece.moments().scatter();
  }
}
