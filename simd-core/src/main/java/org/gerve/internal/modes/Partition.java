package org.gerve.internal.modes;

import java.util.List;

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
}
