package org.gerve.result;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.tree.Levels;
import org.gerve.internal.tree.ModeTree;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.tree.Term;
import org.gerve.internal.view.Frame;
import org.gerve.internal.view.Projection;
import org.gerve.internal.view.Subspace;

/** Writes the body of a saved model, in the order in which {@link ModelDecoder} reads it. */
final class ModelEncoder {
  private final DataOutputStream out;

  private ModelEncoder(DataOutputStream out) {
    this.out = out;
  }

  static byte[] encode(Model model) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    new ModelEncoder(new DataOutputStream(body)).model(model);
    return body.toByteArray();
  }

  private void model(Model model) throws IOException {
    Map<String, String> changes = model.settings().changes();
    out.writeInt(changes.size());
    for (Map.Entry<String, String> change : changes.entrySet()) {
      text(change.getKey());
      text(change.getValue());
    }
    texts(model.columns());
    run(model.run());
    out.writeInt(model.modes().size());
    for (Mode mode : model.modes()) {
      mode(mode);
    }
    predictor(model.predictor());
    out.writeBoolean(model.levels().isPresent());
    if (model.levels().isPresent()) {
      levels(model.levels().get());
    }
  }

  private void run(Run run) throws IOException {
    text(run.kernel());
    out.writeInt(run.rows());
    out.writeInt(run.unclustered());
    out.writeDouble(run.logLikelihood());
    out.writeInt(run.components());
    out.writeInt(run.steps());
    out.writeBoolean(run.converged());
    numbers(run.temperature(), run.objective());
    numbers(run.bandwidth());
    out.writeInt(run.replicates());
    out.writeInt(run.clusterCounts().size());
    for (Map.Entry<Integer, Integer> count : run.clusterCounts().entrySet()) {
      out.writeInt(count.getKey());
      out.writeInt(count.getValue());
    }
    texts(run.notes());
  }

  private void mode(Mode mode) throws IOException {
    numbers(mode.location());
    out.writeDouble(mode.logHeight());
    matrix(mode.curvature());
    numbers(mode.size(), mode.share(), mode.count());
    matrix(mode.covariance());
    out.writeBoolean(mode.uncertainty().isPresent());
    if (mode.uncertainty().isPresent()) {
      uncertainty(mode.uncertainty().get());
    }
  }

  private void uncertainty(Uncertainty uncertainty) throws IOException {
    out.writeInt(uncertainty.replicates());
    out.writeInt(uncertainty.matches());
    out.writeInt(uncertainty.intervals().size());
    for (Uncertainty.Interval interval : uncertainty.intervals()) {
      numbers(interval.lower(), interval.upper());
    }
    out.writeBoolean(uncertainty.ellipsoid().isPresent());
    if (uncertainty.ellipsoid().isPresent()) {
      Ellipsoid region = uncertainty.ellipsoid().get();
      numbers(region.center());
      matrix(region.covariance());
      out.writeInt(region.samples());
      out.writeDouble(region.level());
      out.writeBoolean(region.geographic());
    }
  }

  private void predictor(Predictor predictor) throws IOException {
    frame(predictor.frame());
    out.writeBoolean(predictor.reduction() instanceof Subspace);
    if (predictor.reduction() instanceof Subspace subspace) {
      numbers(subspace.center());
      out.writeInt(subspace.basis().length);
      matrix(subspace.basis());
      numbers(subspace.variances());
      out.writeDouble(subspace.noise());
    }
    Partition partition = predictor.partition();
    terms(partition.terms());
    out.writeBoolean(partition.heavyTails());
    out.writeInt(partition.divisions().size());
    for (Partition.Division division : partition.divisions()) {
      term(division.first());
      term(division.second());
    }
    integers(partition.clusters());
    out.writeDouble(partition.radius().orElse(Double.POSITIVE_INFINITY));
    terms(predictor.density());
  }

  private void frame(Frame frame) throws IOException {
    for (int j = 0; j < frame.width(); j++) {
      numbers(frame.center(j), frame.scale(j));
    }
    Projection projection = frame.projection();
    out.writeBoolean(projection != null);
    if (projection != null) {
      numbers(projection.longitude(), projection.latitude());
    }
    integers(IntStream.range(0, frame.dimension()).mapToObj(frame::column).toList());
  }

  private void levels(Levels levels) throws IOException {
    ModeTree tree = levels.tree();
    out.writeInt(tree.nodes().size());
    for (ModeTree.Node node : tree.nodes()) {
      out.writeDouble(node.share());
      numbers(node.mode());
      out.writeDouble(node.logHeight());
      matrix(node.curvature());
      matrix(node.covariance());
    }
    out.writeInt(tree.forks().size());
    for (ModeTree.Fork fork : tree.forks()) {
      out.writeInt(fork.node());
      numbers(fork.level(), fork.evidence());
    }
    terms(tree.terms());
    integers(levels.recoveries());
    integers(levels.nodes());
    out.writeDouble(levels.weight());
  }

  private void terms(List<Term> terms) throws IOException {
    out.writeInt(terms.size());
    for (Term term : terms) {
      term(term);
    }
  }

  private void term(Term term) throws IOException {
    Gaussian shape = term.shape();
    out.writeInt(term.owner());
    out.writeDouble(term.weight());
    numbers(shape.mean());
    out.writeBoolean(shape.isDiagonal());
    for (int a = 0; a < shape.dimension(); a++) {
      for (int b = shape.isDiagonal() ? a : 0; b <= a; b++) {
        out.writeDouble(shape.covariance(a, b));
      }
    }
  }

  private void integers(List<Integer> integers) throws IOException {
    out.writeInt(integers.size());
    for (int integer : integers) {
      out.writeInt(integer);
    }
  }

  private void matrix(double[][] matrix) throws IOException {
    for (double[] row : matrix) {
      numbers(row);
    }
  }

  private void numbers(double... numbers) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
    bytes.asDoubleBuffer().put(numbers);
    out.write(bytes.array());
  }

  private void texts(List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      text(text);
    }
  }

  private void text(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
