package org.gerve.result;

import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.cluster.Levels;
import org.gerve.internal.cluster.ModeTree;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.search.Density;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.transform.View;

/** Makes the model of another cut from the tree that a model keeps. */
record Recut(Model old, Levels levels) {
  /** The model of another cut. A cluster that the old model has too keeps its description. */
  Model into(int clusters, Settings settings) {
    ModeTree tree = levels.tree();
    ClusterTree described = new ClusterTree(old, levels);
    List<Integer> nodes = IntStream.of(described.cut(clusters)).boxed().toList();
    List<Mode> modes =
        IntStream.range(0, clusters)
            .mapToObj(c -> described.mode(nodes.get(c)).numbered(c))
            .toList();
    Partition partition =
        tree.partition(clusters)
            .renumbered(IntStream.of(tree.cut(clusters)).map(nodes::indexOf).toArray());
    View view = old.predictor().view();
    Density density =
        new Density(view, partition.mixture(), modes.stream().map(Mode::tally).toList());
    return new Model(
        settings,
        old.columns(),
        modes,
        old.run(),
        new Predictor(view, partition, density),
        new Levels(tree, levels.recoveries(), levels.tallies(), nodes, levels.weight()));
  }
}
