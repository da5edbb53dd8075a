package org.gerve.internal.report.page;

import java.util.Arrays;
import java.util.List;
import org.gerve.result.ClusterTree;

/**
 * Which colour each cluster has. The style sheet holds ten that stay apart under the common kinds
 * of colour blindness. Further clusters reuse the colour whose nearest wearer is farthest away, and
 * every mode also carries its number.
 */
final class Palette {
  static final int COLOURS = 10;

  private final int[] colours;

  /** Per node of the drawn tree. It keeps its colour at every level that holds it. */
  private final int[] ofNodes;

  Palette(Scene scene) {
    List<double[]> modes = scene.modes;
    double width = scene.extent(0).length();
    double height = scene.extent(1).length();
    colours = new int[modes.size()];
    for (int c = 0; c < colours.length; c++) {
      double[] nearest = new double[COLOURS];
      Arrays.fill(nearest, Double.POSITIVE_INFINITY);
      for (int other = 0; other < c; other++) {
        double gap =
            Math.hypot(
                (modes.get(c)[0] - modes.get(other)[0]) / width,
                (modes.get(c)[1] - modes.get(other)[1]) / height);
        nearest[colours[other]] = Math.min(nearest[colours[other]], gap);
      }
      for (int colour = 1; colour < COLOURS; colour++) {
        colours[c] = nearest[colour] > nearest[colours[c]] ? colour : colours[c];
      }
    }
    ofNodes = scene.rungs == null ? new int[0] : ofNodes(scene.rungs.tree(), scene.rungs.deepest());
  }

  /** Up and down from the reported cut, a node shares its colour with its larger child. */
  private int[] ofNodes(ClusterTree tree, int deepest) {
    int[] nodes = new int[2 * deepest - 1];
    int[] worn = new int[COLOURS];
    for (int node : tree.cut(tree.reported())) {
      nodes[node] = colours[Math.max(0, tree.branch(node).cluster())];
      worn[nodes[node]]++;
    }
    int[] wornAbove = worn.clone();
    for (int k = tree.reported() - 1; k >= 1; k--) {
      wornAbove[nodes[2 * k - 1]]--;
      wornAbove[nodes[2 * k]]--;
      int heir = nodes[larger(tree, k)];
      int free = leastWorn(wornAbove, heir);
      int colour = wornAbove[heir] > 0 && wornAbove[free] == 0 ? free : heir;
      nodes[tree.branch(2 * k).parent()] = colour;
      wornAbove[colour]++;
    }
    for (int k = tree.reported(); k < deepest; k++) {
      int kept = nodes[tree.branch(2 * k).parent()];
      int fresh = leastWorn(worn, kept);
      nodes[2 * k - 1] = fresh;
      nodes[2 * k] = fresh;
      nodes[larger(tree, k)] = kept;
      worn[fresh]++;
    }
    return nodes;
  }

  /** The larger of the two nodes that the step from k clusters makes. */
  private static int larger(ClusterTree tree, int k) {
    return tree.branch(2 * k - 1).size() >= tree.branch(2 * k).size() ? 2 * k - 1 : 2 * k;
  }

  private static int leastWorn(int[] worn, int but) {
    int least = but == 0 ? 1 : 0;
    for (int colour = 0; colour < COLOURS; colour++) {
      least = colour != but && worn[colour] < worn[least] ? colour : least;
    }
    return least;
  }

  int colourOfNode(int node) {
    return ofNodes[node];
  }

  /** The style class of a node of the drawn tree. */
  String ofNode(int node) {
    return "c" + ofNodes[node];
  }

  /** The style classes of a row: its cluster's, and that by which another level recolours it. */
  String of(int cluster, int leaf) {
    return leaf == ClusterTree.NONE ? of(cluster) : of(cluster) + " n" + leaf;
  }

  /** The style class of a cluster, or of the unclustered rows. */
  String of(int cluster) {
    return cluster < 0 ? "none" : "c" + colours[cluster];
  }

  /** A cluster's number on its colour, for use in text and tables. */
  void badge(Markup html, int cluster) {
    html.leaf("span", Integer.toString(cluster), "class", "badge " + of(cluster));
  }
}
