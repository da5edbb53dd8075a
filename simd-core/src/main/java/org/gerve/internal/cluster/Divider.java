package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/**
 * Carries the tree below the significant valleys. The clearest of the valleys that fell short come
 * first, and then the cuts that remove the most scatter, which is what a request for so many
 * segments wants.
 */
final class Divider {
  /**
   * A fork below the significant ones.
   *
   * @param rule the two pieces whose terms divide the points
   * @param sides the points that fall to each
   */
  record Offer(ModeTree.Fork fork, List<Piece> rule, List<Piece> sides) {}

  private final Pieces pieces;
  private final int[] clusterOf;
  private final double scatter;

  private Divider(Distiller.Clusters clusters, double scatter) {
    pieces = clusters.pieces();
    clusterOf = clusters.clusterOf();
    this.scatter = scatter;
  }

  /**
   * Up to so many forks, the most distinct first. Asking for more changes none of the first.
   *
   * @param wholes each cluster as one piece
   * @param nodes the node of each cluster
   */
  static List<Offer> divide(
      Distiller.Clusters clusters, List<Piece> wholes, int[] nodes, int wanted, Workers workers) {
    Divider divider = new Divider(clusters, wholes.stream().mapToDouble(Divider::scatter).sum());
    record Pending(Offer offer, int cluster) {}
    Queue<Pending> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble((Pending p) -> -p.offer.fork.level())
                .thenComparingInt(p -> p.offer.fork.node()));
    List<Optional<Offer>> first =
        workers.map(
            wholes.size(),
            (worker, c) -> divider.offer(wholes.get(c), c, nodes[c], Math.nextDown(1.0), worker));
    for (int c = 0; c < first.size(); c++) {
      int cluster = c;
      first.get(c).ifPresent(offer -> queue.add(new Pending(offer, cluster)));
    }
    List<Offer> taken = new ArrayList<>();
    while (!queue.isEmpty() && taken.size() < wanted) {
      Pending next = queue.remove();
      int child = 2 * (wholes.size() - 1 + taken.size()) + 1;
      taken.add(next.offer);
      double most = next.offer.fork.level();
      workers
          .map(
              2, (w, s) -> divider.offer(next.offer.sides.get(s), next.cluster, child + s, most, w))
          .forEach(found -> found.ifPresent(offer -> queue.add(new Pending(offer, next.cluster))));
    }
    return taken;
  }

  private Optional<Offer> offer(Piece piece, int cluster, int node, double most, Workers worker) {
    Pieces others =
        pieces.with(
            IntStream.range(0, pieces.size())
                .filter(p -> clusterOf[p] != cluster)
                .mapToObj(pieces::get)
                .toList());
    return Splitter.clearest(others, piece, worker)
        .filter(
            split ->
                split.widest() || split.evidence() >= ModeTree.FAINT * Valley.significant(pieces))
        .flatMap(split -> offer(piece, split, node, most, worker))
        .or(
            () ->
                Splitter.widest(others, piece, worker)
                    .flatMap(split -> offer(piece, split, node, most, worker)));
  }

  private Optional<Offer> offer(
      Piece piece, Splitter.Split split, int node, double most, Workers worker) {
    List<Piece> rule = List.of(split.left(), split.right());
    double removed = scatter(piece) - scatter(split.left()) - scatter(split.right());
    double byValley = split.evidence() / Valley.significant(pieces);
    double level =
        byValley >= ModeTree.FAINT
            ? byValley
            : ModeTree.FAINT * Math.sqrt(Math.max(0, removed) / scatter);
    var fork = new ModeTree.Fork(node, Math.min(most, level), split.evidence());
    return pieces
        .halves(piece, pieces.with(rule).owners(piece.rows(), worker.kernel()), worker)
        .map(sides -> new Offer(fork, rule, sides));
  }

  private static double scatter(Piece piece) {
    return piece.mass()
        * IntStream.range(0, piece.mean().length).mapToDouble(piece.moments()::variance).sum();
  }
}
