package org.gerve.result;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.modes.Partition;
import org.gerve.internal.modes.Piece;
import org.gerve.internal.points.Frame;
import org.gerve.internal.points.Projection;

/**
 * Reads the body of a saved model. Java evaluates arguments from left to right, so each constructor
 * call lists its fields in the order of the file.
 */
final class ModelDecoder {
  private final ByteBuffer in;
  private final Settings settings;
  private final List<String> columns;
  private final int width;

  private ModelDecoder(byte[] body) {
    in = ByteBuffer.wrap(body);
    settings = settings();
    columns = list(this::text);
    width = columns.size();
  }

  /** Throws IllegalArgumentException or BufferUnderflowException if the parts do not agree. */
  static Model decode(byte[] body) {
    return new ModelDecoder(body).model();
  }

  private Model model() {
    Run run = run();
    List<Mode> modes = new ArrayList<>();
    for (int cluster = 0, clusters = count(); cluster < clusters; cluster++) {
      modes.add(mode(cluster));
    }
    Model.Geometry geometry = geometry(modes.size());
    require(!in.hasRemaining());
    return new Model(settings, columns, modes, run, geometry);
  }

  private Settings settings() {
    Settings read = Settings.defaults();
    for (int left = count(); left > 0; left--) {
      String name = text();
      String value = text();
      try {
        read = read.with(name, value);
      } catch (GerveException e) {
        throw new GerveException(
            "The saved model sets '%s' to '%s', which this GERVE does not know, so a newer one wrote it. Update GERVE, or fit the model again."
                .formatted(name, value),
            e);
      }
    }
    return read;
  }

  private Run run() {
    return new Run(
        text(),
        new Run.Rows(in.getInt(), in.getInt(), in.getDouble()),
        new Run.Annealing(in.getInt(), in.getInt(), flag(), in.getDouble(), in.getDouble()),
        numbers(width),
        in.getInt(),
        list(this::text));
  }

  private Mode mode(int cluster) {
    return new Mode(
        cluster,
        numbers(width),
        in.getDouble(),
        matrix(),
        new Mode.Members(in.getDouble(), in.getDouble(), in.getDouble(), matrix()),
        flag() ? uncertainty() : null);
  }

  private Uncertainty uncertainty() {
    int replicates = in.getInt();
    int matches = in.getInt();
    List<Uncertainty.Interval> intervals =
        list(() -> new Uncertainty.Interval(in.getDouble(), in.getDouble()));
    require(replicates > 0 && matches >= 0 && matches <= replicates);
    require(intervals.isEmpty() || intervals.size() == width);
    return new Uncertainty(replicates, matches, intervals, flag() ? ellipsoid() : null);
  }

  private Ellipsoid ellipsoid() {
    return new Ellipsoid(numbers(width), matrix(), in.getInt(), in.getDouble(), flag());
  }

  private Model.Geometry geometry(int clusters) {
    double[] center = new double[width];
    double[] scale = new double[width];
    for (int j = 0; j < width; j++) {
      center[j] = in.getDouble();
      scale[j] = in.getDouble();
    }
    Frame frame =
        new Frame(center, scale, flag() ? new Projection(in.getDouble(), in.getDouble()) : null);
    Supplier<Piece> piece = () -> piece(frame.dimension(), clusters);
    Partition partition = new Partition(list(piece), in.getDouble());
    return new Model.Geometry(frame, partition, flag() ? list(piece) : partition.pieces());
  }

  private Piece piece(int dimension, int clusters) {
    int cluster = in.getInt();
    require(cluster >= Partition.NONE && cluster < clusters);
    double weight = in.getDouble();
    double[] mean = numbers(dimension);
    if (flag()) {
      return new Piece(cluster, weight, Gaussian.diagonal(mean, numbers(dimension)));
    }
    double[][] lower = new double[dimension][];
    for (int a = 0; a < dimension; a++) {
      lower[a] = numbers(a + 1);
    }
    return new Piece(cluster, weight, Gaussian.full(mean, lower));
  }

  private double[][] matrix() {
    double[][] matrix = new double[width][];
    for (int a = 0; a < width; a++) {
      matrix[a] = numbers(width);
    }
    return matrix;
  }

  private double[] numbers(int count) {
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.getDouble();
    }
    return numbers;
  }

  private <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      items.add(item.get());
    }
    return List.copyOf(items);
  }

  private String text() {
    byte[] bytes = new byte[count()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private boolean flag() {
    return in.get() != 0;
  }

  /** Every item takes at least a byte, which bounds what a wrong count can allocate. */
  private int count() {
    int count = in.getInt();
    require(count >= 0 && count <= in.remaining());
    return count;
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("A count or label is out of range");
    }
  }
}
