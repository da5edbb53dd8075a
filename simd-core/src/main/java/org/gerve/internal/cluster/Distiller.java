package org.gerve.internal.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.LocalEm;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Sample;

/** Describes given clusters of a sample by as few pieces as their shapes allow. */
public final class Distiller {
  /** Pieces, and the cluster of each, counted from 0. */
  @SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
  public record Clusters(Pieces pieces, int[] clusterOf) {}

  private Distiller() {}

  /**
   * Fits pieces to each cluster's points.
   *
   * @param guide the pieces of a search that found much the same clusters, to start from
   */
  public static Clusters distil(Sample sample, int[] labels, Pieces guide, Workers workers) {
    Points points = sample.points();
    int[] starts = guide.owners(points, workers.kernel());
    int[] reached = new int[starts.length];
    Arrays.setAll(reached, i -> guide.get(starts[i]).reaches(points.point(i)) ? starts[i] : -1);
    List<int[]> clusters = Groups.members(labels);
    List<List<int[]>> described =
        workers.map(
            clusters.size(),
            (worker, c) -> {
              int[] own = clusters.get(c);
              int[] groups = Groups.at(reached, own);
              groups = Groups.count(groups) > 0 ? groups : Groups.at(starts, own);
              Pieces rough = Fuser.simplify(Pieces.of(sample.select(own), groups, worker), worker);
              return LocalEm.settle(rough, worker).all().stream()
                  .map(piece -> Groups.at(own, piece.members()))
                  .toList();
            });
    int[] clusterOf =
        IntStream.range(0, described.size())
            .flatMap(c -> described.get(c).stream().mapToInt(piece -> c))
            .toArray();
    List<int[]> members = described.stream().flatMap(List::stream).toList();
    return new Clusters(Pieces.of(sample, members, workers), clusterOf);
  }
}
