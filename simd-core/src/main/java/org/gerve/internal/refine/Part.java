package org.gerve.internal.refine;

import java.util.Comparator;
import java.util.List;
import org.gerve.internal.kernel.Gaussian;

/**
 * One Gaussian piece of a cluster.
 *
 * @param cluster the same for all pieces of a cluster, and otherwise arbitrary
 * @param isSummit whether it is its cluster's highest piece
 * @param isShared whether it lies under other clusters too, and so should label no row
 */
public record Part(Gaussian shape, double mass, int cluster, boolean isSummit, boolean isShared) {
  /** The log of the piece's mass times its density at a place. */
  public double logTerm(double[] place) {
    return Math.log(mass) + shape.logDensity(place);
  }

  /** The piece most responsible for a place. */
  public static Part owner(List<Part> parts, double[] place) {
    return parts.stream()
        .max(Comparator.comparingDouble(part -> part.logTerm(place)))
        .orElseThrow();
  }
}
