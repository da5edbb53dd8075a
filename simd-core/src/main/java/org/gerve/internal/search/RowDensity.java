package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Shrinkage;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.transform.Rows;

/**
 * One Gaussian for each cluster's rows, and one for the background. The annealed mixture will not
 * do as a density: it is fitted to the peaks, and says nothing of the rest.
 */
final class RowDensity {
  private RowDensity() {}

  static List<Term> fit(List<Cluster> clusters, Rows rows, Labels labels, Workers workers) {
    int d = rows.frame().dimension();
    Rows.Cursor cursor = rows.cursor();
    int[] outside = new int[labels.clusters().length];
    boolean allPlaced = labels.placed() == outside.length;
    Arrays.setAll(
        outside,
        row ->
            labels.clusters()[row] == Partition.NONE && (allPlaced || cursor.moveTo(row))
                ? 0
                : Partition.NONE);
    Gaussian bulk =
        Gaussian.diagonal(
            new double[d], Arrays.stream(rows.axes().spreads()).map(s -> s * s).toArray());
    Points background =
        ClusterRows.gather(rows, outside, List.of(bulk), workers).byCluster().get(0);

    List<Moments> groups = new ArrayList<>(clusters.stream().map(Cluster::moments).toList());
    groups.add(background.moments(bulk.mean(), true, workers));
    // Shrinkage counts rows, and the weights are relative to the heaviest.
    double total = groups.stream().mapToDouble(Moments::weight).sum();
    groups.replaceAll(group -> group.times(rows.usable() / total));
    Shrinkage shrinkage = Shrinkage.of(groups, rows.axes().spreads());
    List<Term> terms = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      double share = groups.get(g).weight() / rows.usable();
      if (g < clusters.size() || share > 0) {
        int cluster = g < clusters.size() ? g : Partition.NONE;
        terms.add(new Term(cluster, share, shrinkage.fit(groups.get(g)).shape()));
      }
    }
    return terms;
  }
}
