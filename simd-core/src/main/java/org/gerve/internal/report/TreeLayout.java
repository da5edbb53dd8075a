package org.gerve.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gerve.result.ClusterTree;
import org.gerve.result.ClusterTree.Branch;
import org.gerve.result.Level;

/** Which levels a drawing of the mode tree has, and where its nodes stand. */
public final class TreeLayout {
  /** So many fit beside the picture. */
  private static final int MOST = 18;

  /** The tree is drawn so many divisions beyond the last that has any support. */
  private static final int FURTHER = 3;

  private TreeLayout() {}

  /** The levels' numbers of clusters, ascending from 1. Every plausible one is among them. */
  public static List<Integer> cuts(ClusterTree tree) {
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
    return List.copyOf(cuts);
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

  /** Each node's distance from the left, down to the cut into so many clusters. */
  public static double[] places(ClusterTree tree, int deepest, double width) {
    double[] places = new double[2 * deepest - 1];
    place(tree, 0, 0, places);
    return Arrays.stream(places).map(place -> width * place / deepest).toArray();
  }

  /** Spaces the leaves evenly, the larger side first, and returns the number of leaves so far. */
  private static int place(ClusterTree tree, int node, int before, double[] places) {
    List<Branch> children = tree.children(node);
    if (children.isEmpty() || children.get(0).node() >= places.length) {
      places[node] = before + 0.5;
      return before + 1;
    }
    int larger = children.get(0).size() >= children.get(1).size() ? 0 : 1;
    int between = place(tree, children.get(larger).node(), before, places);
    int after = place(tree, children.get(1 - larger).node(), between, places);
    places[node] = (places[children.get(0).node()] + places[children.get(1).node()]) / 2;
    return after;
  }
}
