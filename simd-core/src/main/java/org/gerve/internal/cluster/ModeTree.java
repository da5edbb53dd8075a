package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Term;

/**
 * How the modes nest. Node 0 is the root, and fork i divides a node into the nodes 2i + 1 and 2i +
 * 2. Forks come in the order of falling level, so the first k - 1 of them give k clusters, and each
 * such cut refines those before it.
 *
 * @param terms owned by nodes: several may describe a significant cluster, one each node below. A
 *     flat background has one that no node owns
 */
public record ModeTree(List<Node> nodes, List<Fork> forks, List<Term> terms) {
  /**
   * Below this level, a valley is no more than the best of several cuts shows by chance, and a fork
   * only removes scatter.
   */
  public static final double FAINT = 0.7;

  /**
   * A division of a node.
   *
   * @param level how distinct the two sides are: 1 or more if the fits agreed on them
   * @param evidence the z-score of the valley between them
   */
  public record Fork(int node, double level, double evidence) {
    public boolean isSignificant() {
      return level >= 1;
    }
  }

  /**
   * A set of rows and its highest mode, as the sample shows them on the searched axes.
   *
   * @param share of all rows
   */
  @SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
  public record Node(
      double share, double[] mode, double logHeight, double[][] curvature, double[][] covariance) {}

  /** The most clusters that a cut can have. */
  public int leaves() {
    return forks.size() + 1;
  }

  /** The number of clusters at a level of detail; 1 gives the significant ones. */
  public int clustersAt(double detail) {
    return 1 + (int) forks.stream().filter(fork -> fork.level * detail >= 1).count();
  }

  /** The nodes that are the clusters of a cut, in the order of its labels. */
  public int[] cut(int clusters) {
    int[] nodes = new int[clusters];
    int[] labels = labels();
    for (int node = 1; node < 2 * clusters - 1; node++) {
      nodes[labels[node]] = node;
    }
    return nodes;
  }

  /** Each node's label in the cuts that hold it: a first child keeps its parent's. */
  int[] labels() {
    int[] labels = new int[2 * forks.size() + 1];
    for (int f = 0; f < forks.size(); f++) {
      labels[2 * f + 1] = labels[forks.get(f).node];
      labels[2 * f + 2] = f + 1;
    }
    return labels;
  }

  /** The rule that labels points by a cut. */
  public Partition partition(int clusters) {
    BitSet described = new BitSet();
    terms.forEach(term -> described.set(term.owner() + 1));
    // The terms of the first cut that has any compete freely. Those below divide their parent.
    int first = 1 + (int) forks.stream().filter(fork -> !described.get(fork.node + 1)).count();
    int[] labels = labels();
    List<Term> base = new ArrayList<>();
    Map<Integer, Term> below = new HashMap<>();
    for (Term term : terms) {
      if (term.owner() == Partition.NONE) {
        base.add(term);
      } else if (term.owner() < 2 * first - 1) {
        base.add(term.ownedBy(labels[term.owner()]));
      } else {
        below.put(term.owner(), term.ownedBy(labels[term.owner()]));
      }
    }
    List<Partition.Division> divisions =
        IntStream.range(first - 1, clusters - 1)
            .mapToObj(
                f ->
                    new Partition.Division(
                        Objects.requireNonNull(below.get(2 * f + 1)),
                        Objects.requireNonNull(below.get(2 * f + 2))))
            .toList();
    List<Integer> merged = new ArrayList<>();
    for (int leaf = 0; leaf < Math.max(first, clusters); leaf++) {
      merged.add(leaf < clusters ? leaf : merged.get(labels[forks.get(leaf - 1).node]));
    }
    return new Partition(base, true, divisions, merged, OptionalDouble.empty());
  }
}
