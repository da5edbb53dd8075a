package org.gerve.weka.internal.explorer;

import java.awt.Color;
import java.util.Arrays;
import org.gerve.result.ClusterTree;

/** The clusters' colours, shared by the tree, the plot and the lists. */
final class Palette {
  static final Color INK = new Color(0x222222);

  static final Color UNCLUSTERED = new Color(0xb0b0b0);

  /** The first six are Okabe and Ito's, which stay distinct with colour-blindness. */
  private static final int[] FIRST = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x6f4fa8, 0x8c6d31
  };

  private static final float GOLDEN_TURN = 0.381966f;

  private Palette() {}

  static Color of(int cluster) {
    return cluster < FIRST.length
        ? new Color(FIRST[cluster])
        : Color.getHSBColor(cluster * GOLDEN_TURN, 0.7f, cluster % 2 == 0 ? 0.8f : 0.6f);
  }

  /**
   * The colours of a tree's nodes down to a cut. The reported clusters have their own, and a node
   * shares its colour with its larger child, so a change of level recolours as little as it can.
   */
  static Color[] ofNodes(ClusterTree tree, int deepest) {
    Color[] colours = new Color[2 * deepest - 1];
    int[] reported = tree.cut(tree.reported());
    for (int c = 0; c < reported.length; c++) {
      colours[reported[c]] = of(c);
    }
    for (int k = reported.length - 1; k >= 1; k--) {
      colours[tree.branch(2 * k).parent()] = colours[largerChild(tree, k)];
    }
    for (int k = reported.length; k < deepest; k++) {
      Arrays.fill(colours, 2 * k - 1, 2 * k + 1, of(k));
      colours[largerChild(tree, k)] = colours[tree.branch(2 * k).parent()];
    }
    return colours;
  }

  /** Of the two nodes that the step from k clusters makes. */
  private static int largerChild(ClusterTree tree, int k) {
    return tree.branch(2 * k).size() > tree.branch(2 * k - 1).size() ? 2 * k : 2 * k - 1;
  }

  static Color faded(Color color, int alpha) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }
}
