package org.gerve.internal.stability;

import java.util.BitSet;
import org.gerve.internal.cluster.Consensus;
import org.gerve.internal.cluster.FittedTree;
import org.gerve.internal.cluster.ModeTree;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Groups;
import org.gerve.internal.mixture.Points;

/**
 * Which nodes of a tree another clustering of the same points recovers, by the Jaccard index, as in
 * Hennig (2007), Cluster-wise assessment of cluster stability, Computational Statistics and Data
 * Analysis 52:258-271.
 */
public final class Recovery {
  /** Above a half, no cluster can recover two nodes of one cut. */
  private static final double LEAST_JACCARD = 0.6;

  private Recovery() {}

  /** A node that joins significant clusters is recovered by a union, any other by one cluster. */
  public static BitSet of(FittedTree fitted, int[] labels, Points points) {
    ModeTree tree = fitted.tree();

    double[][] shared = new double[tree.nodes().size()][Groups.count(labels)];
    for (int i = 0; i < labels.length; i++) {
      if (fitted.leaves()[i] >= 0) {
        shared[fitted.leaves()[i]][labels[i]] += points.weight(i);
      }
    }
    BitSet joins = new BitSet();
    for (int f = tree.forks().size() - 1; f >= 0; f--) {
      ModeTree.Fork fork = tree.forks().get(f);
      shared[fork.node()] = Algebra.plus(shared[2 * f + 1], 1, shared[2 * f + 2]);
      joins.set(fork.node(), fork.isSignificant());
    }
    double[] sizes = shared[0];
    BitSet recovered = new BitSet();
    for (int node = 0; node < shared.length; node++) {
      double jaccard =
          joins.get(node) ? withUnion(shared[node], sizes) : Consensus.jaccard(shared[node], sizes);
      recovered.set(node, jaccard >= LEAST_JACCARD);
    }
    return recovered;
  }

  /** The Jaccard index with the union of the clusters that lie mostly inside. */
  private static double withUnion(double[] shared, double[] sizes) {
    double both = 0;
    double either = Algebra.sum(shared);
    for (int c = 0; c < sizes.length; c++) {
      if (2 * shared[c] > sizes[c]) {
        both += shared[c];
        either += sizes[c] - shared[c];
      }
    }
    return both / either;
  }
}
