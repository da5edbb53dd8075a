package org.gerve.internal.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.points.Points;
import org.gerve.internal.points.Rows;
import org.gerve.internal.support.Moments;
import org.gerve.internal.support.Workers;

/**
 * A search's modes applied to every row, under their final numbers.
 *
 * @param density a mixture that describes the rows
 * @param strays rows too far from their cluster to count in its spread
 */
public record Clustering(
    List<Cluster> clusters,
    Labels labels,
    Partition partition,
    List<Piece> density,
    double logLikelihood,
    int strays) {

  public static Clustering of(Search search, Rows rows, Workers workers) {
    workers.report("Labelling", 0, 2);
    Partition draft = search.partition();
    Labels labels = new Labels(rows, draft, workers);
    double[] sizes = labels.sizes();
    List<Integer> sources = order(sizes, Double.isInfinite(draft.radius()));
    int[] numbers = IntStream.range(0, sizes.length).map(sources::indexOf).toArray();
    Partition partition = new Partition(renumbered(draft.pieces(), numbers), draft.radius());
    if (sources.size() == sizes.length) {
      labels.renumber(numbers);
    } else {
      // A mode that won no row still took a share of the probabilities.
      labels = new Labels(rows, partition, workers);
    }

    workers.report("Labelling", 1, 2);
    List<Gaussian> anchors =
        IntStream.range(0, sources.size()).mapToObj(partition::anchor).toList();
    Members members = Members.gather(rows, labels.clusters(), anchors, workers);
    List<Cluster> clusters = new ArrayList<>();
    for (int c = 0; c < sources.size(); c++) {
      workers.report("Locating modes", c, sources.size());
      Points own = members.byCluster().get(c);
      int source = sources.get(c);
      Moments moments = own.moments(anchors.get(c).mean(), true, workers);
      clusters.add(
          new Cluster(source, sizes[source], own, moments, search.locate(source, own, workers)));
    }

    Optional<List<Piece>> fitted = search.density();
    List<Piece> density =
        fitted.isPresent()
            ? renumbered(fitted.orElseThrow(), numbers)
            : RowDensity.fit(clusters, rows, labels, workers);
    double logLikelihood =
        density.equals(partition.pieces())
            ? labels.logLikelihood()
            : new Labels(rows, new Partition(density, Double.POSITIVE_INFINITY), workers)
                .logLikelihood();
    return new Clustering(clusters, labels, partition, density, logLikelihood, members.strays());
  }

  /** The clusters that have rows; hotspots stay in order of height. */
  private static List<Integer> order(double[] sizes, boolean largestFirst) {
    List<Integer> sources =
        IntStream.range(0, sizes.length)
            .filter(c -> sizes[c] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> largestFirst ? -sizes[c] : c))
            .toList();
    if (sources.isEmpty()) {
      throw new GerveException("No row lies within the radius of a hotspot. Give a larger radius.");
    }
    return sources;
  }

  private static List<Piece> renumbered(List<Piece> pieces, int[] numbers) {
    return normalised(
        pieces.stream()
            .filter(piece -> numbers[piece.cluster()] >= 0)
            .map(piece -> new Piece(numbers[piece.cluster()], piece.weight(), piece.shape()))
            .toList());
  }

  private static List<Piece> normalised(List<Piece> pieces) {
    double total = pieces.stream().mapToDouble(Piece::weight).sum();
    return pieces.stream()
        .map(piece -> new Piece(piece.cluster(), piece.weight() / total, piece.shape()))
        .toList();
  }
}
