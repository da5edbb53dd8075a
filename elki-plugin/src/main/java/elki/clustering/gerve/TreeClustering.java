package elki.clustering.gerve;

import elki.data.Cluster;
import elki.data.Clustering;
import elki.data.model.ClusterModel;
import elki.data.model.Model;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDUtil;
import elki.database.ids.ModifiableDBIDs;
import elki.result.Metadata;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.internal.report.Alternatives;
import org.gerve.internal.report.Numbers;
import org.gerve.report.Findings;
import org.gerve.result.ClusterTree;
import org.gerve.result.Level;

/**
 * The mode tree as one of ELKI's hierarchies, down to the finest plausible level. As in ELKI's own,
 * a row is listed once, in its leaf.
 */
final class TreeClustering {
  static final String NAME = "GERVE mode tree";

  static final String GUIDE =
      "To see how the clusters nest, choose "
          + NAME
          + " > Use as Styling Policy in the visualizer's menu, and click the key.\n"
          + "There k=N is the split that -gerve.clusters N adds, z the evidence for it, and ? marks"
          + " one that is not significant.";

  private final List<Cluster<Model>> reported;
  private final Findings findings;
  private final ClusterTree tree;
  private final int leaves;
  private final List<ModifiableDBIDs> rows;
  private final Clustering<Model> hierarchy = new Clustering<>();

  private TreeClustering(ModalClustering flat, Findings findings, ClusterTree tree) {
    reported = flat.getAllClusters();
    this.findings = findings;
    this.tree = tree;
    // One cluster is shown with its best split.
    leaves = tree.plausibleLevels().stream().mapToInt(Level::clusters).reduce(2, Math::max);
    rows = Stream.<ModifiableDBIDs>generate(DBIDUtil::newArray).limit(2L * leaves - 1).toList();
  }

  static Clustering<Model> of(ModalClustering flat, Findings findings, ClusterTree tree) {
    return new TreeClustering(flat, findings, tree).build(flat.input());
  }

  private Clustering<Model> build(Input input) {
    int[] nodes =
        tree.nodesOf(input.data(), IntStream.range(0, input.ids().size()).toArray(), leaves);
    ModifiableDBIDs noise = DBIDUtil.newArray();
    int row = 0;
    for (DBIDIter id = input.ids().iter(); id.valid(); id.advance(), row++) {
      (nodes[row] == ClusterTree.NONE ? noise : rows.get(nodes[row])).add(id);
    }
    Cluster<Model> root = cluster(0);
    hierarchy.addToplevelCluster(root);
    addChildren(root, 0);
    if (!noise.isEmpty()) {
      hierarchy.addToplevelCluster(new Cluster<>("Noise", noise, true, ClusterModel.CLUSTER));
    }
    Metadata.of(hierarchy).setLongName(NAME);
    return hierarchy;
  }

  private List<ClusterTree.Branch> children(int node) {
    return tree.children(node).stream().filter(child -> child.node() < rows.size()).toList();
  }

  private void addChildren(Cluster<Model> parent, int node) {
    for (ClusterTree.Branch branch : children(node)) {
      Cluster<Model> child = cluster(branch.node());
      hierarchy.addChildCluster(parent, child);
      addChildren(child, branch.node());
    }
  }

  private Cluster<Model> cluster(int node) {
    int label = tree.branch(node).cluster();
    boolean whole = label != ClusterTree.NONE && !rows.get(node).isEmpty();
    return new Cluster<>(
        name(node), rows.get(node), whole ? reported.get(label).getModel() : ClusterModel.CLUSTER);
  }

  /**
   * The key has room for some 18 letters. ELKI colours clusters in the order of their names, so all
   * but the reported ones start with a small letter.
   */
  private String name(int node) {
    ClusterTree.Branch branch = tree.branch(node);
    String own =
        branch.cluster() == ClusterTree.NONE ? "" : reported.get(branch.cluster()).getName();
    if (children(node).isEmpty()) {
      return own.isEmpty()
          ? "part: " + findings.branch(node).replaceFirst(", .*", "")
          : own + " (" + Numbers.wholePercent(branch.size() / tree.branch(0).size()) + ")";
    }
    ClusterTree.Branch first = children(node).get(0);
    String split = "k=" + ((first.node() + 1) / 2 + 1) + (first.significant() ? "" : "?");
    return own.isEmpty()
        ? split + " (z " + Alternatives.evidence(first.evidence()) + ")"
        : own + ": " + split;
  }
}
