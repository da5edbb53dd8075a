package org.gerve.weka.internal.explorer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Host;
import org.gerve.internal.report.TreeLayout;
import org.gerve.report.Findings;
import org.gerve.result.ClusterTree;
import org.gerve.result.Level;
import org.gerve.result.Result;
import org.gerve.weka.internal.explorer.Cut.Cluster;

/** Prepares the clusterings that a result offers. */
final class Cuts {
  private Cuts() {}

  /** The levels of the drawn tree, or the result's own clustering if it has no tree. */
  static List<Cut> of(Dataset data, Result result, Findings findings, Host host) {
    ClusterTree tree = findings.tree().orElse(null);
    if (tree == null) {
      return List.of(reported(result, findings, result.model().modes().size(), ""));
    }
    List<Integer> levels = TreeLayout.cuts(tree);
    int deepest = levels.get(levels.size() - 1);
    int[] leaves = tree.nodesOf(data, IntStream.range(0, data.rows()).toArray(), deepest);
    Color[] colours = Palette.ofNodes(tree, deepest);
    List<Cut> cuts = new ArrayList<>();
    for (int k : levels) {
      Level level = tree.level(k);
      if (k == tree.reported()) {
        String one = String.join(" ", findings.oneCluster());
        cuts.add(reported(result, findings, k, one.isEmpty() ? findings.support(level) : one));
      } else {
        int[] labels = tree.labels(k);
        String verdict =
            "To keep or export this level, run with %s (the option clusters). Of the reported clusters it %s. %s"
                .formatted(
                    host.clustersOption() + k, findings.change(level), findings.support(level));
        cuts.add(
            new Cut(
                k,
                false,
                clusters(tree, k, findings, colours),
                row -> leaves[row] == ClusterTree.NONE ? ClusterTree.NONE : labels[leaves[row]],
                verdict.strip()));
      }
    }
    return cuts;
  }

  private static Cut reported(Result result, Findings findings, int level, String verdict) {
    List<Cluster> clusters =
        result.model().modes().stream()
            .map(
                mode -> {
                  int c = mode.cluster();
                  return new Cluster(
                      c, mode, Palette.of(c), findings.description(c), findings.typicalRows(c));
                })
            .toList();
    return new Cut(level, true, clusters, result::cluster, verdict);
  }

  private static List<Cluster> clusters(
      ClusterTree tree, int level, Findings findings, Color[] colours) {
    int[] nodes = tree.cut(level);
    List<String> descriptions =
        findings.isQuickToDescribe(level)
            ? findings.descriptions(level)
            : Collections.nCopies(level, "run this level to have it described");
    List<Cluster> clusters = new ArrayList<>();
    for (int c = 0; c < level; c++) {
      int own = tree.branch(nodes[c]).cluster();
      String rows = own == ClusterTree.NONE ? "" : findings.typicalRows(own);
      clusters.add(
          new Cluster(c, tree.mode(nodes[c]), colours[nodes[c]], descriptions.get(c), rows));
    }
    return clusters;
  }
}
