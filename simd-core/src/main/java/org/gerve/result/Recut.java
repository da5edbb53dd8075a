package org.gerve.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.search.Density;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.table.Tally;
import org.gerve.internal.tree.Levels;
import org.gerve.internal.tree.ModeTree;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.view.Portrait;
import org.gerve.internal.view.Units;
import org.gerve.internal.view.View;

/** Makes the model of another cut from the tree that a model keeps. */
record Recut(Model old, Levels levels) {
  /** The model of another cut. A cluster that the old model has too keeps its description. */
  Model into(int clusters, Settings settings) {
    ModeTree tree = levels.tree();
    int[] cut = tree.cut(clusters);
    List<Tally> tallies = levels.tallies(clusters);
    List<Mode> found = new ArrayList<>();
    for (int c = 0; c < clusters; c++) {
      int label = levels.nodes().indexOf(cut[c]);
      found.add(label >= 0 ? old.modes().get(label) : describe(cut[c], tallies.get(c)));
    }
    List<Integer> order =
        IntStream.range(0, clusters)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -found.get(c).size()))
            .toList();
    List<Mode> modes =
        IntStream.range(0, clusters).mapToObj(c -> found.get(order.get(c)).numbered(c)).toList();
    Partition partition =
        tree.partition(clusters)
            .renumbered(IntStream.range(0, clusters).map(order::indexOf).toArray());
    View view = old.predictor().view();
    Density density =
        new Density(view, partition.mixture(), modes.stream().map(Mode::tally).toList());
    List<Integer> nodes = order.stream().map(c -> cut[c]).toList();
    return new Model(
        settings,
        old.columns(),
        modes,
        old.run(),
        new Predictor(view, partition, density),
        new Levels(tree, levels.recoveries(), levels.tallies(), nodes, levels.weight()));
  }

  private Mode describe(int index, Tally tally) {
    ModeTree.Node node = levels.tree().nodes().get(index);
    View view = old.predictor().view();
    double[][] covariance = view.measure(node.mode(), node.covariance(), 1);
    double[][] curvature = view.measure(node.mode(), node.curvature(), -1);
    Portrait portrait = Portrait.implied(view, view.measure(node.mode()), covariance);
    Units units = new Units(view, portrait.place());
    double size = node.share() * levels.weight();
    Mode any = old.modes().get(0);
    int replicates = old.run().replicates();
    return new Mode(
        index,
        units.location(tally),
        units.logHeight(view.measure(node.mode(), node.logHeight(), node.covariance())),
        new Mode.Members(size, size * any.share() / any.size(), size),
        units.shape(portrait, tally, covariance, curvature),
        tally,
        replicates == 0
            ? null
            : new Uncertainty(replicates, levels.recoveries().get(index), List.of(), null));
  }
}
