package org.gerve.result;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.modes.Piece;
import org.gerve.internal.points.Frame;
import org.gerve.internal.points.Projection;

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
    geometry(model.geometry());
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

  private void geometry(Model.Geometry geometry) throws IOException {
    Frame frame = geometry.frame();
    for (int j = 0; j < frame.width(); j++) {
      numbers(frame.center(j), frame.scale(j));
    }
    Projection projection = frame.projection();
    out.writeBoolean(projection != null);
    if (projection != null) {
      numbers(projection.longitude(), projection.latitude());
    }
    pieces(geometry.partition().pieces());
    out.writeDouble(geometry.partition().radius());
    boolean ownDensity = !geometry.density().equals(geometry.partition().pieces());
    out.writeBoolean(ownDensity);
    if (ownDensity) {
      pieces(geometry.density());
    }
  }

  private void pieces(List<Piece> pieces) throws IOException {
    out.writeInt(pieces.size());
    for (Piece piece : pieces) {
      Gaussian shape = piece.shape();
      out.writeInt(piece.cluster());
      out.writeDouble(piece.weight());
      numbers(shape.mean());
      out.writeBoolean(shape.isDiagonal());
      for (int a = 0; a < shape.dimension(); a++) {
        for (int b = shape.isDiagonal() ? a : 0; b <= a; b++) {
          out.writeDouble(shape.covariance(a, b));
        }
      }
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
