package org.gerve.result;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.tree.Levels;
import org.gerve.internal.tree.ModeTree;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.view.Frame;
import org.gerve.internal.view.Reduction;
import org.gerve.internal.view.Units;

/** Makes the model of another cut from the tree that a model keeps. */
record Recut(Model old, Levels levels) {
  /** The model of another cut. A cluster that the old model has too keeps its description. */
  Model into(int clusters, Settings settings) {
    ModeTree tree = levels.tree();
    int[] cut = tree.cut(clusters);
    Map<Integer, Mode> modes = new HashMap<>();
    for (int node : cut) {
      int label = levels.nodes().indexOf(node);
      modes.put(node, label >= 0 ? old.modes().get(label) : describe(node));
    }
    List<Integer> order =
        modes.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> -entry.getValue().size()))
            .map(Map.Entry::getKey)
            .toList();
    Partition partition =
        tree.partition(clusters).renumbered(IntStream.of(cut).map(order::indexOf).toArray());
    Predictor was = old.predictor();
    return new Model(
        settings,
        old.columns(),
        IntStream.range(0, clusters)
            .mapToObj(c -> Objects.requireNonNull(modes.get(order.get(c))).numbered(c))
            .toList(),
        old.run(),
        new Predictor(was.frame(), was.reduction(), partition, partition.mixture()),
        new Levels(tree, levels.recoveries(), order, levels.weight()));
  }

  private Mode describe(int index) {
    ModeTree.Node node = levels.tree().nodes().get(index);
    Frame frame = old.predictor().frame();
    Reduction reduction = old.predictor().reduction();
    double[] place = reduction.lift(node.mode());
    Units units = new Units(frame, place);
    double size = node.share() * levels.weight();
    Mode any = old.modes().get(0);
    int replicates = old.run().replicates();
    return new Mode(
        index,
        frame.toRow(place),
        node.logHeight() + reduction.logResidualPeak() - frame.logVolume(),
        units.perLength(reduction.liftCurvature(node.curvature())),
        new Mode.Members(
            size,
            size * any.share() / any.size(),
            size,
            units.inColumns(reduction.liftCovariance(node.covariance()))),
        replicates == 0
            ? null
            : new Uncertainty(replicates, levels.recoveries().get(index), List.of(), null));
  }
}
