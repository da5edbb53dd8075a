package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Sample;

/** Pieces, and the cluster of each, counted from 0. */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record PieceClusters(Pieces pieces, int[] clusterOf) {
  /** Small clusters beside one with this share of the rows do not explain a dependence. */
  private static final double NEARLY_ALL = 0.9;

  /** The cluster of each of any points, counted from 0 without gaps. */
  int[] label(Points points, Kernel kernel) {
    return Groups.compacted(Groups.at(clusterOf, pieces.owners(points, kernel)));
  }

  /** Describes other clusters of another sample, by cutting them as these pieces would. */
  PieceClusters describe(Sample sample, int[] labels, Workers workers) {
    Points points = sample.points();
    int[] owners = pieces.owners(points, workers.kernel());
    List<int[]> members = new ArrayList<>();
    List<Integer> clusters = new ArrayList<>();
    for (int[] own : Groups.members(labels)) {
      int[] parts = new int[own.length];
      Arrays.setAll(
          parts,
          i -> pieces.get(owners[own[i]]).reaches(points.point(own[i])) ? owners[own[i]] : -1);
      List<int[]> large =
          Groups.members(parts).stream()
              .filter(part -> part.length >= Pieces.LEAST_MEMBERS)
              .map(part -> Groups.at(own, part))
              .toList();
      members.addAll(large.isEmpty() ? List.of(own) : large);
      clusters.addAll(Collections.nCopies(members.size() - clusters.size(), labels[own[0]]));
    }
    return new PieceClusters(
        Pieces.of(sample, members, workers), clusters.stream().mapToInt(c -> c).toArray());
  }

  /** The pieces that meet a condition, with their clusters numbered afresh. */
  PieceClusters filter(IntPredicate piece) {
    int[] kept = IntStream.range(0, pieces.size()).filter(piece).toArray();
    return new PieceClusters(
        pieces.with(IntStream.of(kept).mapToObj(pieces::get).toList()),
        Groups.compacted(Groups.at(clusterOf, kept)));
  }

  /** Each cluster as one piece. */
  List<Piece> wholes() {
    return Groups.members(clusterOf).stream()
        .map(own -> IntStream.of(own).mapToObj(pieces::get).reduce(pieces::union).orElseThrow())
        .toList();
  }

  /** Of each cluster, the piece that scores highest. */
  List<Piece> best(ToDoubleFunction<Piece> score) {
    return Groups.members(clusterOf).stream()
        .map(
            own ->
                IntStream.of(own)
                    .mapToObj(pieces::get)
                    .max(Comparator.comparingDouble(score))
                    .orElseThrow())
        .toList();
  }

  /**
   * Drops the wide pieces that lie under other clusters, such as the far tails of them all. Such a
   * piece has joined one cluster, and must not claim the others' outskirts for it.
   */
  PieceClusters withoutWidePieces() {
    List<Piece> heaviest = best(Piece::mass);
    int d = heaviest.get(0).mean().length;
    // Most of a Gaussian lies within the mean of its squared distance plus one deviation of that.
    double bulk = d + Math.sqrt(2.0 * d);
    return filter(
        p ->
            pieces.get(p).equals(heaviest.get(clusterOf[p]))
                || IntStream.range(0, heaviest.size())
                    .noneMatch(
                        c ->
                            c != clusterOf[p]
                                && pieces.get(p).shape().squaredDistance(heaviest.get(c).mean())
                                    < bulk));
  }

  /**
   * Cuts a cluster that holds nearly all the rows across its widest direction. Categories that go
   * together tell of rows of several kinds, though a few columns of them seldom leave a valley:
   * Lazarsfeld and Henry (1968), Latent Structure Analysis, Houghton Mifflin.
   */
  PieceClusters withLatentClasses(Workers workers) {
    List<Piece> wholes = wholes();
    Piece largest = Collections.max(wholes, Comparator.comparingDouble(Piece::mass));
    Optional<Splitter.Split> split =
        largest.mass() > NEARLY_ALL * pieces.total()
            ? Splitter.widest(pieces, largest, workers)
            : Optional.empty();
    if (split.isEmpty()) {
      return this;
    }
    PieceClusters rest = filter(p -> clusterOf[p] != wholes.indexOf(largest));
    List<Piece> all = new ArrayList<>(rest.pieces.all());
    Collections.addAll(all, split.get().left(), split.get().right());
    IntStream halves = IntStream.of(wholes.size() - 1, wholes.size());
    return new PieceClusters(
        pieces.with(all), IntStream.concat(IntStream.of(rest.clusterOf), halves).toArray());
  }
}
