package org.gerve.internal.report.page;

import java.util.List;
import org.gerve.input.Dataset;
import org.gerve.internal.report.Alternatives;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.TreeLayout;
import org.gerve.internal.report.page.DrawnRows.DrawnRow;
import org.gerve.result.ClusterTree;
import org.gerve.result.Level;
import org.jspecify.annotations.Nullable;

/**
 * The levels of the tree that the page offers.
 *
 * @param cuts their numbers of clusters, ascending
 * @param plausible those of them that the summary lists too
 */
record Rungs(Alternatives alternatives, List<Integer> cuts, List<Integer> plausible) {
  /** Null if there is nothing to choose from. */
  static @Nullable Rungs of(Facts facts) {
    Alternatives alternatives = facts.alternatives().orElse(null);
    if (alternatives == null || alternatives.tree.finest() == 1) {
      return null;
    }
    ClusterTree tree = alternatives.tree;
    List<Integer> plausible = tree.plausibleLevels().stream().map(Level::clusters).toList();
    return new Rungs(alternatives, TreeLayout.cuts(tree), plausible);
  }

  ClusterTree tree() {
    return alternatives.tree;
  }

  int deepest() {
    return cuts.get(cuts.size() - 1);
  }

  /** The levels other than the reported one. */
  List<Integer> others() {
    return cuts.stream().filter(k -> k != tree().reported()).toList();
  }

  /** The node of each row at the deepest level. */
  int[] leavesOf(Dataset data, List<DrawnRow> rows) {
    return tree().nodesOf(data, rows.stream().mapToInt(DrawnRow::row).toArray(), deepest());
  }
}
