package org.gerve.internal.cluster;

import java.util.BitSet;
import java.util.Optional;
import org.gerve.Samples;
import org.gerve.internal.math.Seed;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.transform.Stages;

/** The graph's stages, on rows with known classes. */
public final class Graphs {
  private Graphs() {}

  static NeighbourGraph of(Samples samples) {
    return NeighbourGraph.of(Stages.sample(samples), new Seed(1), Stages.workers());
  }

  static int[] basins(NeighbourGraph graph) {
    BitSet all = new BitSet();
    all.set(0, graph.size());
    return Basins.of(graph, all, Stages.workers().kernel());
  }

  /** The graph as a fit of all the pieces' sample sees it. */
  static Subgraph of(Pieces pieces) {
    NeighbourGraph graph = NeighbourGraph.of(pieces.sample(), new Seed(1), Stages.workers());
    return new Subgraph(graph, pieces.sample().points(), basins(graph));
  }

  static Refiner refiner(Pieces pieces) {
    return new Refiner(of(pieces), Valley.THRESHOLD, Stages.workers());
  }

  /** The tree around given clusters of the pieces. */
  public static FittedTree tree(Pieces pieces, int... clusters) {
    return FittedTree.of(
        new PieceClusters(pieces, clusters), of(pieces), Optional.empty(), 1, Stages.workers());
  }
}
