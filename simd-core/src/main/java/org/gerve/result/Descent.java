package org.gerve.result;

import java.util.Arrays;
import org.gerve.input.Dataset;
import org.gerve.input.KernelChoice;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.kernel.Kernels;
import org.gerve.internal.table.Row;
import org.gerve.internal.tree.ModeTree;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.tree.TileLabeller;
import org.gerve.internal.view.Features;
import org.gerve.internal.view.View;

/** Takes rows down the mode tree as far as a cut, a tile at a time. */
final class Descent {
  private final View view;
  private final int[] cut;
  private final Partition partition;

  Descent(View view, ModeTree tree, int clusters) {
    this.view = view;
    cut = tree.cut(clusters);
    partition = tree.partition(clusters);
  }

  int[] nodesOf(Dataset data, int[] rows) {
    TileLabeller labeller =
        new TileLabeller(partition, Kernels.choose(KernelChoice.SCALAR, 0).create());
    Row row = new Row(data);
    Features.Entries entries = new Features.Entries();
    double[] point = new double[view.dimension()];
    double[][] tile = new double[point.length][Kernel.TILE];
    int[] waiting = new int[Kernel.TILE];
    int size = 0;
    int[] nodes = new int[rows.length];
    Arrays.fill(nodes, ClusterTree.NONE);
    for (int i = 0; i < rows.length; i++) {
      view.observe(row.read(data, rows[i]), entries, point);
      int known = 0;
      for (int a = 0; a < point.length; a++) {
        known += Double.isNaN(point[a]) ? 0 : 1;
        tile[a][size] = Double.isNaN(point[a]) ? 0 : point[a];
      }
      boolean placed = known > 0 && view.frame().reaches(point);
      if (placed && known == point.length) {
        waiting[size++] = i;
      } else if (placed) {
        int label = Partition.mostProbable(partition.probabilities(point));
        nodes[i] = label == Partition.NONE ? ClusterTree.NONE : cut[label];
      }
      if (size == Kernel.TILE || i == rows.length - 1) {
        labeller.label(tile);
        while (size > 0) {
          size--;
          nodes[waiting[size]] = cut[labeller.cluster(size)];
        }
      }
    }
    return nodes;
  }
}
