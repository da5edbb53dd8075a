package org.gerve.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.input.Dataset;
import org.gerve.input.Internal;
import org.gerve.internal.cluster.Levels;
import org.gerve.internal.cluster.ModeTree;
import org.gerve.internal.math.Order;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.modes.Portrait;
import org.gerve.internal.modes.Shape;
import org.gerve.internal.modes.Units;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.table.Row;
import org.gerve.internal.table.Tally;
import org.gerve.internal.transform.View;
import org.jspecify.annotations.Nullable;

/**
 * A model's mode tree, in the user's units. Node 0 is the root. The step from k to k + 1 clusters
 * divides one node into the nodes 2k - 1 and 2k, so the cut into k lies among the first 2k - 1.
 */
@Internal
public final class ClusterTree {
  /** The parent of the root, and the label of a node that is in no one cluster. */
  public static final int NONE = -1;

  /**
   * A node.
   *
   * @param size the weight of its rows; below the reported cut, as the search's sample divides it
   * @param stability the share of refits in which it came back; NaN without a bootstrap
   * @param evidence the z-score of the valley between it and its sibling; NaN for the root
   * @param significant whether the fits agreed on that valley
   * @param cluster its label if it is one of the model's clusters, or {@link #NONE}
   */
  @Internal
  public record Branch(
      int node,
      int parent,
      double size,
      double stability,
      double evidence,
      boolean significant,
      int cluster) {}

  private final Model model;
  private final Levels levels;
  private final ModeTree tree;
  private final int reported;
  private final int[] firstChild;
  private final List<Branch> branches = new ArrayList<>();
  private final @Nullable Mode[] modes;

  ClusterTree(Model model, Levels levels) {
    this.model = model;
    this.levels = levels;
    tree = levels.tree();
    int count = tree.nodes().size();
    modes = new Mode[count];
    firstChild = new int[count];
    for (int f = 0; f < tree.forks().size(); f++) {
      firstChild[tree.forks().get(f).node()] = 2 * f + 1;
    }
    int last = 0;
    for (int node : levels.nodes()) {
      last = Math.max(last, node);
    }
    reported = (last + 1) / 2 + 1;
    double[] sizes = sizes();
    int replicates = model.run().replicates();
    for (int node = 0; node < count; node++) {
      ModeTree.Fork fork = node == 0 ? null : tree.forks().get((node - 1) / 2);
      branches.add(
          new Branch(
              node,
              fork == null ? NONE : fork.node(),
              sizes[node],
              replicates == 0 ? Double.NaN : (double) levels.recoveries().get(node) / replicates,
              fork == null ? Double.NaN : fork.evidence(),
              fork == null || fork.isSignificant(),
              levels.nodes().indexOf(node)));
    }
  }

  /** The model's own sizes, summed up the tree and shared out down it. */
  private double[] sizes() {
    double[] sizes = new double[firstChild.length];
    for (Mode mode : model.modes()) {
      sizes[levels.nodes().get(mode.cluster())] = mode.size();
    }
    for (int f = reported - 2; f >= 0; f--) {
      sizes[tree.forks().get(f).node()] = sizes[2 * f + 1] + sizes[2 * f + 2];
    }
    for (int f = reported - 1; f < tree.forks().size(); f++) {
      double whole = sizes[tree.forks().get(f).node()];
      double first = tree.nodes().get(2 * f + 1).share();
      double part = whole * first / (first + tree.nodes().get(2 * f + 2).share());
      sizes[2 * f + 1] = whole >= 2 && whole == Math.rint(whole) ? wholeRows(part, whole) : part;
      sizes[2 * f + 2] = whole - sizes[2 * f + 1];
    }
    return sizes;
  }

  private static double wholeRows(double part, double whole) {
    return Math.max(1, Math.min(whole - 1, Math.rint(part)));
  }

  /** Every node, by its number. */
  public List<Branch> branches() {
    return List.copyOf(branches);
  }

  public Branch branch(int node) {
    return branches.get(node);
  }

  /** A node's two children; none for a leaf. */
  public List<Branch> children(int node) {
    int first = firstChild[node];
    return first == 0 ? List.of() : List.of(branch(first), branch(first + 1));
  }

  /** The number of clusters in the finest cut. */
  public int finest() {
    return tree.leaves();
  }

  /** The number of clusters in the model's own cut, counting any that won no row. */
  public int reported() {
    return reported;
  }

  /** The number of clusters that significant valleys separate. */
  public int significant() {
    return tree.clustersAt(1);
  }

  /** How distinct the last division of a cut into two or more is; from 1 on it is significant. */
  public double distinctness(int clusters) {
    return tree.forks().get(clusters - 2).level();
  }

  /** The nodes of a cut in the order of their labels, which are those of {@link Model#cut}. */
  public int[] cut(int clusters) {
    int[] nodes = tree.cut(clusters);
    double[] sizes = new double[clusters];
    for (int c = 0; c < clusters; c++) {
      sizes[c] = branch(nodes[c]).size();
    }
    int[] ordered = Order.descending(sizes);
    for (int c = 0; c < clusters; c++) {
      boolean own = clusters == reported && c < levels.nodes().size();
      ordered[c] = own ? levels.nodes().get(c) : nodes[ordered[c]];
    }
    return ordered;
  }

  /** Per node, the label of the cluster of a cut that holds it; {@link #NONE} above the cut. */
  public int[] labels(int clusters) {
    int[] labels = new int[branches.size()];
    Arrays.fill(labels, NONE);
    int[] cut = cut(clusters);
    for (int c = 0; c < clusters; c++) {
      labels[cut[c]] = c;
    }
    for (int node = 2 * clusters - 1; node < labels.length; node++) {
      labels[node] = labels[branch(node).parent()];
    }
    return labels;
  }

  /**
   * The node of each of some rows in a cut, or {@link #NONE} if it is unclustered. {@link #labels}
   * then gives its label in that cut and in every coarser one.
   *
   * @param data in the model's columns
   */
  public int[] nodesOf(Dataset data, int[] rows, int clusters) {
    int[] nodes = new int[rows.length];
    Row row = new Row(data);
    Predictor own = model.predictor();
    new Predictor(own.view(), tree.partition(clusters), own.density())
        .label(rows.length, i -> row.read(data, rows[i]), nodes, new float[rows.length]);
    int[] cut = tree.cut(clusters);
    Arrays.setAll(nodes, i -> nodes[i] == Partition.NONE ? NONE : cut[nodes[i]]);
    return nodes;
  }

  /** The cuts that are worth a look, the coarsest first. The reported one is among them. */
  public List<Level> plausibleLevels() {
    return Level.plausible(this, model.run());
  }

  /** The support for any cut. */
  public Level level(int clusters) {
    return Level.of(this, model.run(), clusters);
  }

  /**
   * A node's mode and rows. That of one of the model's clusters is the model's own; any other is
   * described from the search's sample, has no confidence region, and is numbered by its node.
   */
  public Mode mode(int node) {
    Mode mode = modes[node];
    if (mode == null) {
      int cluster = branch(node).cluster();
      mode = cluster == NONE ? describe(node) : model.modes().get(cluster);
      modes[node] = mode;
    }
    return mode;
  }

  private Mode describe(int index) {
    ModeTree.Node node = tree.nodes().get(index);
    View view = model.view();
    double[][] covariance = view.measure(node.mode(), node.covariance(), 1);
    double[][] curvature = view.measure(node.mode(), node.curvature(), -1);
    Portrait portrait = Portrait.implied(view, view.measure(node.mode()), covariance);
    Units units = new Units(view, portrait.place());
    Tally tally = tally(index);
    double[] location = units.location(tally);
    if (firstChild[index] > 0 && branch(firstChild[index]).significant()) {
      // A union of modes peaks where the higher of them does.
      location = mode(firstChild[index]).location();
      tally.describe(location, new double[location.length]);
    }
    Shape shape = units.shape(portrait, tally, covariance, curvature);
    double size = branch(index).size();
    Mode any = model.modes().get(0);
    int replicates = model.run().replicates();
    return new Mode(
        index,
        location,
        units.logHeight(view.measure(node.mode(), node.logHeight(), node.covariance())),
        new Mode.Members(size, size * any.share() / any.size(), size),
        shape,
        tally,
        replicates == 0
            ? null
            : new Uncertainty(replicates, levels.recoveries().get(index), List.of(), null));
  }

  private Tally tally(int node) {
    int clusters = (node + 1) / 2 + 1;
    int[] cut = tree.cut(clusters);
    int label = 0;
    while (cut[label] != node) {
      label++;
    }
    return levels.tallies(clusters).get(label);
  }
}
