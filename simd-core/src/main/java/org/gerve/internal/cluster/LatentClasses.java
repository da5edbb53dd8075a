package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/**
 * Categories that go together tell of rows of several kinds, though a few columns of them seldom
 * leave a valley between those. That is the premise of Lazarsfeld and Henry (1968), Latent
 * Structure Analysis, Houghton Mifflin.
 */
public final class LatentClasses {
  /** The small clusters beside one with this share of the rows do not explain the dependence. */
  private static final double NEARLY_ALL = 0.9;

  private LatentClasses() {}

  /**
   * The same clusters, but with one that holds nearly all the rows cut across its widest direction.
   */
  public static Distiller.Clusters ensure(Distiller.Clusters found, Workers workers) {
    Pieces pieces = found.pieces();
    int[] clusterOf = found.clusterOf();
    for (int[] own : Groups.members(clusterOf)) {
      if (IntStream.of(own).mapToDouble(p -> pieces.get(p).mass()).sum()
          > NEARLY_ALL * pieces.total()) {
        return halve(found, own, workers);
      }
    }
    return found;
  }

  private static Distiller.Clusters halve(Distiller.Clusters found, int[] own, Workers workers) {
    Pieces pieces = found.pieces();
    int cluster = found.clusterOf()[own[0]];
    int[] others =
        IntStream.range(0, pieces.size()).filter(p -> found.clusterOf()[p] != cluster).toArray();
    List<Piece> kept = new ArrayList<>(IntStream.of(others).mapToObj(pieces::get).toList());
    Piece whole = IntStream.of(own).mapToObj(pieces::get).reduce(pieces::union).orElseThrow();
    Optional<Splitter.Split> split = Splitter.widest(pieces.with(kept), whole, workers);
    if (split.isEmpty()) {
      return found;
    }
    Collections.addAll(kept, split.get().left(), split.get().right());
    int[] clusterOf = Arrays.copyOf(Groups.at(found.clusterOf(), others), kept.size());
    clusterOf[others.length] = cluster;
    clusterOf[others.length + 1] = Groups.count(found.clusterOf());
    return new Distiller.Clusters(pieces.with(kept), clusterOf);
  }
}
