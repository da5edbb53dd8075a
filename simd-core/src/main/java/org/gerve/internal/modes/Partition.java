package org.gerve.internal.modes;

import java.util.Comparator;
import java.util.List;
import org.gerve.internal.kernel.Gaussian;

/**
 * The rule that labels a point: the cluster whose pieces are most responsible for it.
 *
 * @param radius a point farther than this from every piece's mean has no cluster; infinite unless
 *     the clusters are hotspots
 */
public record Partition(List<Piece> pieces, double radius) {
  /** The label of a point that belongs to no cluster. */
  public static final int NONE = -1;

  public Partition {
    pieces = List.copyOf(pieces);
  }

  int clusters() {
    return 1 + pieces.stream().mapToInt(Piece::cluster).max().orElseThrow();
  }

  /** A cluster's heaviest piece. */
  Gaussian anchor(int cluster) {
    return pieces.stream()
        .filter(piece -> piece.cluster() == cluster)
        .max(Comparator.comparingDouble(Piece::weight))
        .orElseThrow()
        .shape();
  }
}
