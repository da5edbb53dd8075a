package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.internal.fit.Climber;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.support.Moments;
import org.gerve.internal.support.Workers;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.tree.Term;
import org.gerve.internal.view.Points;
import org.gerve.internal.view.Reduction;
import org.gerve.internal.view.Rows;

/**
 * A search's modes applied to every row, under their final numbers.
 *
 * @param strays rows too far from their cluster to count in its spread
 */
public record Clustering(
    List<Cluster> clusters, Labels labels, Predictor predictor, double logLikelihood, int strays) {

  public static Clustering of(Search search, Rows rows, Workers workers) {
    workers.report("Labelling", 0, 2);
    Reduction reduction = search.reduction();
    Partition draft = search.partition();
    Labels labels = Labels.of(rows, reduction, draft, workers);
    double[] sizes = labels.sizes();
    List<Integer> sources = order(sizes, draft.radius().isEmpty());
    int[] numbers = IntStream.range(0, sizes.length).map(sources::indexOf).toArray();
    Partition partition = draft.renumbered(numbers);
    if (sources.size() == sizes.length) {
      labels.renumber(numbers);
    } else {
      // A mode that won no row still took a share of the probabilities.
      labels = Labels.of(rows, reduction, partition, workers);
    }

    workers.report("Labelling", 1, 2);
    List<Gaussian> anchors = anchors(partition, reduction);
    ClusterRows members = ClusterRows.gather(rows, labels.clusters(), anchors, workers);
    List<Cluster> clusters = new ArrayList<>();
    for (int c = 0; c < sources.size(); c++) {
      workers.report("Locating modes", c, sources.size());
      Points own = members.byCluster().get(c);
      Points reduced = reduction.reduce(own, workers);
      int source = sources.get(c);
      Moments moments = own.moments(anchors.get(c).mean(), true, workers);
      Climber.Peak peak = search.locate(source, reduced, workers);
      double[] place = reduction.place(own, reduced, peak.kernel(), workers);
      clusters.add(new Cluster(source, sizes[source], own, reduced, moments, peak, place));
    }

    boolean fittedToRows = search instanceof TreeSearch;
    List<Term> density =
        fittedToRows ? partition.mixture() : RowDensity.fit(clusters, rows, labels, workers);
    double logLikelihood =
        fittedToRows && partition.divisions().isEmpty()
            ? labels.logLikelihood()
            : logLikelihood(density, rows, reduction, workers);
    Predictor predictor = new Predictor(rows.frame(), reduction, partition, density);
    return new Clustering(clusters, labels, predictor, logLikelihood, members.strays());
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

  /** The place and the spread in the frame of each cluster's heaviest term. */
  private static List<Gaussian> anchors(Partition partition, Reduction reduction) {
    Map<Integer, Term> heaviest = new TreeMap<>();
    for (Term term : partition.mixture()) {
      heaviest.merge(term.owner(), term, (a, b) -> a.weight() >= b.weight() ? a : b);
    }
    List<Gaussian> anchors = new ArrayList<>();
    for (Term term : heaviest.values()) {
      double[][] covariance = reduction.liftCovariance(term.shape().covariance());
      double[] variances = new double[covariance.length];
      Arrays.setAll(variances, a -> covariance[a][a]);
      anchors.add(Gaussian.diagonal(reduction.lift(term.shape().mean()), variances));
    }
    return anchors;
  }

  private static double logLikelihood(
      List<Term> density, Rows rows, Reduction reduction, Workers workers) {
    List<Term> oneCluster = density.stream().map(term -> term.ownedBy(0)).toList();
    return Labels.of(rows, reduction, Partition.flat(oneCluster, OptionalDouble.empty()), workers)
        .logLikelihood();
  }
}
