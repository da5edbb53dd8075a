package org.gerve.result;

import java.util.ArrayList;
import java.util.List;
import org.gerve.input.Internal;
import org.gerve.internal.cluster.ModeTree;
import org.gerve.internal.math.Order;

/**
 * A cut of the mode tree, and what speaks for it.
 *
 * @param refits the share of refits that found just so many clusters; NaN without a bootstrap
 * @param stability that of its least stable cluster; NaN without a bootstrap
 * @param evidence the z-score of the weakest valley between its clusters; NaN for one cluster
 * @param significant whether the fits agreed on every one of those valleys
 */
@Internal
public record Level(
    int clusters, double refits, double stability, double evidence, boolean significant) {
  /** The most levels that are offered on each side of the significant one. */
  private static final int MOST_EACH_WAY = 2;

  /** A number of clusters that this share of the refits finds is a rival. */
  private static final double RIVAL = 0.1;

  /** A coarser cut stands out if its last division is so much more distinct than the next. */
  private static final double GAP = 1.15;

  static Level of(ClusterTree tree, Run run, int clusters) {
    double stability = 1;
    for (int node : tree.cut(clusters)) {
      stability = Math.min(stability, tree.branch(node).stability());
    }
    double evidence = clusters == 1 ? Double.NaN : Double.POSITIVE_INFINITY;
    for (int k = 1; k < clusters; k++) {
      evidence = Math.min(evidence, tree.branch(2 * k).evidence());
    }
    return new Level(
        clusters, refits(run, clusters), stability, evidence, clusters <= tree.significant());
  }

  private static double refits(Run run, int clusters) {
    return (double) run.clusterCounts().getOrDefault(clusters, 0) / run.replicates();
  }

  /** The reported cut, the significant one, and the best few on each side of that. */
  static List<Level> plausible(ClusterTree tree, Run run) {
    double[] merits = new double[tree.finest() + 1];
    for (int k = 1; k < merits.length; k++) {
      merits[k] = merit(tree, run, k);
    }
    boolean[] chosen = new boolean[merits.length];
    chosen[tree.reported()] = true;
    chosen[tree.significant()] = true;
    int coarser = 0;
    int finer = 0;
    for (int k : Order.descending(merits)) {
      if (k < tree.significant()) {
        // Every coarser cut follows significant valleys, so the best is offered in any case.
        boolean offered = merits[k] >= 1 || (coarser == 0 && k > 1);
        chosen[k] |= offered && coarser++ < MOST_EACH_WAY;
      } else if (k > tree.significant()) {
        chosen[k] |= merits[k] >= 1 && finer++ < MOST_EACH_WAY;
      }
    }
    List<Level> levels = new ArrayList<>();
    for (int k = 1; k < chosen.length; k++) {
      if (chosen[k]) {
        levels.add(of(tree, run, k));
      }
    }
    return levels;
  }

  /** How strongly the refits or the valleys point to a cut; from 1 on it is plausible. */
  private static double merit(ClusterTree tree, Run run, int k) {
    double byRefits = run.replicates() == 0 ? 0 : refits(run, k) / RIVAL;
    if (k == 1 || k == tree.significant()) {
      return byRefits;
    }
    double last = tree.distinctness(k);
    double next = k == tree.finest() ? 0 : tree.distinctness(k + 1);
    double byValleys;
    if (k < tree.significant()) {
      byValleys = last / next / GAP;
    } else if (of(tree, run, k).stability() == 0) {
      // Refits that found so many clusters found other ones.
      return 0;
    } else {
      byValleys = last >= ModeTree.FAINT ? 1 + last - Math.max(next, ModeTree.FAINT / 2) : 0;
    }
    return Math.max(byRefits, byValleys);
  }
}
