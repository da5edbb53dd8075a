package org.gerve.internal.cluster;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Groups;
import org.gerve.internal.mixture.Pieces;

/**
 * Finds the wide, thin pieces that lie under several clusters, such as noise or the far tails of
 * them all. Such a piece has joined one cluster, and must not claim the others' outskirts for it.
 */
public final class Background {
  private Background() {}

  /** The indices of the pieces that are no background. Every cluster keeps its heaviest. */
  public static int[] others(Pieces pieces, int[] clusters) {
    Comparator<Integer> byMass = Comparator.comparingDouble(p -> pieces.get(p).mass());
    int[] heaviest =
        Groups.members(clusters).stream()
            .mapToInt(own -> IntStream.of(own).boxed().max(byMass).orElseThrow())
            .toArray();
    return IntStream.range(0, clusters.length)
        .filter(
            p ->
                p == heaviest[clusters[p]]
                    || IntStream.of(heaviest)
                        .filter(q -> clusters[q] != clusters[p])
                        .noneMatch(q -> covers(pieces.get(p).shape(), pieces.get(q).mean())))
        .toArray();
  }

  /** Most of a Gaussian lies within the mean of its squared distance plus one deviation of that. */
  private static boolean covers(Gaussian shape, double[] place) {
    return shape.squaredDistance(place) < place.length + Math.sqrt(2.0 * place.length);
  }
}
