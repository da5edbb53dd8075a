package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.internal.report.Alternatives;
import org.gerve.internal.report.Facts;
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
  /** So many fit beside the picture. */
  private static final int MOST = 18;

  /** The tree is drawn so many divisions beyond the last that has any support. */
  private static final int FURTHER = 3;

  /** Null if there is nothing to choose from. */
  static @Nullable Rungs of(Facts facts) {
    Alternatives alternatives = facts.alternatives().orElse(null);
    if (alternatives == null || alternatives.tree.finest() == 1) {
      return null;
    }
    ClusterTree tree = alternatives.tree;
    List<Integer> plausible = tree.plausibleLevels().stream().map(Level::clusters).toList();
    int deepest = Math.min(tree.finest(), plausible.get(plausible.size() - 1) + FURTHER);
    NavigableSet<Integer> cuts = new TreeSet<>(plausible);
    cuts.addAll(List.of(1, deepest));
    IntStream.rangeClosed(tree.reported() - 1, tree.reported() + 1)
        .filter(k -> k >= 1 && k <= deepest)
        .forEach(cuts::add);
    while (cuts.size() < Math.min(MOST, deepest)) {
      cuts.add(inWidestGap(new ArrayList<>(cuts)));
    }
    return new Rungs(alternatives, List.copyOf(cuts), plausible);
  }

  /** By ratio, since one cluster more matters most where there are few. */
  private static int inWidestGap(List<Integer> cuts) {
    int best = 0;
    double widest = 0;
    for (int i = 1; i < cuts.size(); i++) {
      int low = cuts.get(i - 1);
      int high = cuts.get(i);
      if (high > low + 1 && (double) high / low > widest) {
        widest = (double) high / low;
        best = Math.max(low + 1, (int) Math.sqrt((double) low * high));
      }
    }
    return best;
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
