package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.internal.anneal.Climber;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.modes.Body;
import org.gerve.internal.modes.Census;
import org.gerve.internal.modes.Estimate;
import org.gerve.internal.modes.Portrait;
import org.gerve.internal.table.Tally;
import org.gerve.internal.transform.Rows;

/**
 * A search's modes applied to every row, under their final numbers.
 *
 * @param strays rows too far from their cluster to count in its spread
 */
public record Clustering(
    List<Cluster> clusters, Labels labels, Predictor predictor, double logLikelihood, int strays) {
  static Clustering of(Search search, Rows rows, Workers workers) {
    workers.report("Labelling", 0, 2);
    Partition draft = search.partition();
    Rows searched = search.rows();
    Labels labels = Labels.of(searched, draft, workers);
    double[] sizes = labels.sizes();
    List<Integer> sources = order(sizes, draft.radius().isEmpty());
    int[] numbers = IntStream.range(0, sizes.length).map(sources::indexOf).toArray();
    Partition partition = draft.renumbered(numbers);
    if (sources.size() == sizes.length) {
      labels.renumber(numbers);
    } else {
      // A mode that won no row still took a share of the probabilities.
      labels = Labels.of(searched, partition, workers);
    }

    workers.report("Labelling", 1, 2);
    List<Gaussian> anchors = sources.stream().map(search::anchor).toList();
    ClusterRows members = ClusterRows.gather(rows, labels.clusters(), anchors, workers);
    List<Climber.Peak> peaks = new ArrayList<>();
    List<Moments> moments = new ArrayList<>();
    for (int c = 0; c < sources.size(); c++) {
      workers.report("Locating modes", c, sources.size());
      Points own = members.byCluster().get(c);
      moments.add(own.moments(anchors.get(c).mean(), true, workers));
      peaks.add(search.locate(sources.get(c), own, workers));
    }

    List<Body> bodies =
        IntStream.range(0, sources.size())
            .mapToObj(
                c ->
                    new Body(
                        members.byCluster().get(c),
                        anchors.get(c).at(peaks.get(c).location()),
                        rows.table().copies().perObservation()))
            .toList();

    List<int[]> byCluster = rowsOf(rows, labels, sources.size());
    List<Cluster> clusters =
        workers.map(
            sources.size(),
            (worker, c) -> {
              Points own = members.byCluster().get(c);
              Climber.Peak peak = peaks.get(c);
              int source = sources.get(c);
              Estimate estimate = search.estimate(source, c, bodies, worker);
              double[] mode = estimate == null ? peak.location() : estimate.location();
              Portrait portrait =
                  rows.view().subspace() != null
                      ? Census.of(rows, byCluster.get(c), own, peak.kernel(), peak.within(), worker)
                          .movedBy(rows, Algebra.minus(mode, peak.location()))
                      : Portrait.exact(
                          estimate == null ? mode : onValues(rows, mode, own),
                          moments.get(c).covariance());
              Tally tally = Tally.of(rows.table(), rows.view().factors(), byCluster.get(c));
              return new Cluster(
                  source,
                  sizes[source],
                  own,
                  moments.get(c),
                  peak,
                  estimate,
                  search.finding(source),
                  portrait,
                  tally);
            });

    Optional<List<Term>> mixture = search.mixture(partition);
    Density density =
        new Density(
            rows.view(),
            mixture.isPresent() ? mixture.get() : RowDensity.fit(clusters, rows, labels, workers),
            clusters.stream().map(Cluster::tally).toList());
    double logLikelihood =
        mixture.isPresent() && partition.divisions().isEmpty() && Density.isGaussian(rows.view())
            ? labels.logLikelihood()
            : density.logLikelihood(rows, workers);
    Predictor predictor = new Predictor(searched.view(), partition, density);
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

  /** Each cluster's rows that have weight, where its points do not tell all about them. */
  private static List<int[]> rowsOf(Rows rows, Labels labels, int clusters) {
    if (rows.view().subspace() == null && rows.view().factors().size() == 0) {
      return Collections.nCopies(clusters, new int[0]);
    }
    int[] weighted = labels.clusters().clone();
    Arrays.setAll(weighted, row -> rows.weight(row) > 0 ? weighted[row] : Partition.NONE);
    return Groups.members(weighted);
  }

  /** A place moved, in each column of few values, to the nearest that a member has. */
  private static double[] onValues(Rows rows, double[] place, Points members) {
    double[] moved = place.clone();
    for (int a = 0; a < place.length; a++) {
      int axis = a;
      if (rows.table().column(rows.frame().column(a)).isCoded()) {
        double nearest =
            IntStream.range(0, members.size())
                .filter(i -> members.weight(i) > 0)
                .mapToDouble(i -> members.get(i, axis))
                .reduce((x, y) -> Math.abs(x - place[axis]) <= Math.abs(y - place[axis]) ? x : y)
                .orElse(place[a]);
        moved[a] = nearest;
      }
    }
    return moved;
  }
}
