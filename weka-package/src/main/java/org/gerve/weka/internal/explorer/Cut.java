package org.gerve.weka.internal.explorer;

import java.awt.Color;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.gerve.result.Mode;

/**
 * A clustering that the tab can show: the reported one, or another level of the tree.
 *
 * @param level its number of clusters in the tree
 * @param labels each instance's cluster, negative if it has none
 * @param verdict sentences on how far to trust it, and on the option that gives it
 */
record Cut(
    int level,
    boolean isReported,
    List<Cluster> clusters,
    IntUnaryOperator labels,
    String verdict) {
  /**
   * One of its clusters.
   *
   * @param label its number in this cut, which need not be its mode's
   * @param typicalRows empty unless it is one of the model's own clusters
   */
  record Cluster(int label, Mode mode, Color colour, String description, String typicalRows) {}
}
