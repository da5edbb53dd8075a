package org.gerve.result;

import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.gerve.internal.cluster.Levels;
import org.gerve.internal.cluster.ModeTree;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.modes.Precision;
import org.gerve.internal.modes.Shape;

/** Writes the body of a saved model, in the order in which {@link ModelDecoder} reads it. */
final class ModelEncoder {
  private final ModelOutput out = new ModelOutput();

  private ModelEncoder() {}

  static byte[] encode(Model model) {
    ModelEncoder encoder = new ModelEncoder();
    encoder.model(model);
    return encoder.out.bytes();
  }

  private void model(Model model) {
    out.list(
        model.settings().changes().entrySet(),
        change -> {
          out.text(change.getKey());
          out.text(change.getValue());
        });
    out.list(model.columns(), out::text);
    run(model.run());
    ViewCodec.write(model.predictor().view(), out);
    boolean hotspots = model.settings().get(Settings.TASK) == Task.HOTSPOTS;
    out.list(model.modes(), mode -> mode(mode, hotspots));
    partition(model.predictor().partition());
    out.list(model.predictor().density().terms(), this::term);
    out.flag(model.levels().isPresent());
    model.levels().ifPresent(this::levels);
    model.modes().forEach(mode -> out.list(mode.typicalRows(), out::integers));
  }

  private void run(Run run) {
    out.text(run.kernel());
    out.integers(run.rows(), run.unclustered());
    out.numbers(run.logLikelihood());
    out.integers(run.components(), run.steps());
    out.flag(run.converged());
    out.numbers(run.temperature(), run.objective());
    out.numbers(run.bandwidth());
    out.integers(run.replicates());
    out.list(run.clusterCounts().entrySet(), n -> out.integers(n.getKey(), n.getValue()));
    out.text(run.view());
    out.list(run.notes(), out::text);
  }

  private void mode(Mode mode, boolean hotspots) {
    out.numbers(mode.location());
    out.numbers(mode.logHeight(), mode.size(), mode.share(), mode.count());
    if (hotspots) {
      out.flag(mode.excess().isPresent());
      mode.excess().ifPresent(this::excess);
    }
    out.flag(mode.shape() instanceof Shape.Lifted);
    if (mode.shape() instanceof Shape.Lifted lifted) {
      out.numbers(lifted.units().place());
      out.numbers(lifted.deviations());
      out.matrix(lifted.second());
      out.matrix(lifted.hessian());
    } else {
      out.matrix(mode.covariance());
      out.matrix(mode.curvature());
    }
    out.numbers(mode.tally().counts());
    out.flag(mode.uncertainty().isPresent());
    mode.uncertainty().ifPresent(this::uncertainty);
  }

  private void excess(Excess excess) {
    out.numbers(excess.expected(), excess.ratio(), excess.pValue());
    out.flag(excess.significant());
  }

  private void uncertainty(Uncertainty uncertainty) {
    out.integers(uncertainty.replicates(), uncertainty.matches());
    out.list(uncertainty.intervals(), interval -> out.numbers(interval.lower(), interval.upper()));
    out.flag(uncertainty.ellipsoid().isPresent());
    uncertainty.ellipsoid().ifPresent(this::ellipsoid);
    Precision precision = uncertainty.precision();
    out.flag(precision != null);
    if (precision != null) {
      out.numbers(precision.units().place());
      out.matrix(precision.covariance());
      out.numbers(precision.errors());
      out.integers(precision.samples());
    }
  }

  private void ellipsoid(Ellipsoid region) {
    out.numbers(region.center());
    out.matrix(region.covariance());
    out.integers(region.samples());
    out.numbers(region.level());
    out.flag(region.geographic());
  }

  private void partition(Partition partition) {
    out.list(partition.terms(), this::term);
    out.flag(partition.heavyTails());
    out.list(
        partition.divisions(),
        division -> {
          term(division.first());
          term(division.second());
        });
    out.list(partition.clusters(), out::integers);
    out.numbers(partition.radius().orElse(Double.POSITIVE_INFINITY));
  }

  private void levels(Levels levels) {
    ModeTree tree = levels.tree();
    out.list(
        tree.nodes(),
        node -> {
          out.numbers(node.share());
          out.numbers(node.mode());
          out.numbers(node.logHeight());
          out.matrix(node.curvature());
          out.matrix(node.covariance());
        });
    out.list(
        tree.forks(),
        fork -> {
          out.integers(fork.node());
          out.numbers(fork.level(), fork.evidence());
        });
    out.list(tree.terms(), this::term);
    out.list(levels.recoveries(), out::integers);
    levels.tallies().forEach(tally -> out.numbers(tally.counts()));
    out.list(levels.nodes(), out::integers);
    out.numbers(levels.weight());
  }

  private void term(Term term) {
    Gaussian shape = term.shape();
    out.integers(term.owner());
    out.numbers(term.weight());
    out.numbers(shape.mean());
    out.flag(shape.isDiagonal());
    for (int a = 0; a < shape.dimension(); a++) {
      for (int b = shape.isDiagonal() ? a : 0; b <= a; b++) {
        out.numbers(shape.covariance(a, b));
      }
    }
  }
}
