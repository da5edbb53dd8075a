package org.gerve.result;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.tree.Levels;
import org.gerve.internal.tree.ModeTree;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.tree.Term;
import org.gerve.internal.view.Frame;
import org.gerve.internal.view.Projection;
import org.gerve.internal.view.Reduction;
import org.gerve.internal.view.Subspace;

/**
 * Reads the body of a saved model. Java evaluates arguments from left to right, so each constructor
 * call lists its fields in the order of the file.
 */
final class ModelDecoder {
  private final ByteBuffer in;
  private final int version;
  private final Settings settings;
  private final List<String> columns;
  private final int width;

  private ModelDecoder(byte[] body, int version) {
    this.version = version;
    in = ByteBuffer.wrap(body);
    settings = settings();
    columns = list(this::text);
    width = columns.size();
  }

  /** Throws IllegalArgumentException or BufferUnderflowException if the parts do not agree. */
  static Model decode(byte[] body, int version) {
    return new ModelDecoder(body, version).model();
  }

  private Model model() {
    Run run = run();
    List<Mode> modes = new ArrayList<>();
    for (int cluster = 0, clusters = count(); cluster < clusters; cluster++) {
      modes.add(mode(cluster));
    }
    Predictor predictor = version == 1 ? flatPredictor(modes.size()) : predictor(modes.size());
    require(predictor.partition().size() == modes.size());
    Levels levels = version > 1 && flag() ? levels(predictor) : null;
    require(!in.hasRemaining());
    return new Model(settings, columns, modes, run, predictor, levels);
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
        new Run.Coverage(in.getInt(), in.getInt(), in.getDouble()),
        new Run.Annealing(in.getInt(), in.getInt(), flag(), in.getDouble(), in.getDouble()),
        numbers(width),
        in.getInt(),
        clusterCounts(),
        list(this::text));
  }

  private SortedMap<Integer, Integer> clusterCounts() {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int left = version == 1 ? 0 : count(); left > 0; left--) {
      counts.put(in.getInt(), in.getInt());
    }
    return counts;
  }

  private Mode mode(int cluster) {
    return new Mode(
        cluster,
        numbers(width),
        in.getDouble(),
        matrix(width, width),
        new Mode.Members(in.getDouble(), in.getDouble(), in.getDouble(), matrix(width, width)),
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
    return new Ellipsoid(numbers(width), matrix(width, width), in.getInt(), in.getDouble(), flag());
  }

  /** Format 1 has Gaussian terms on the frame's own axes, each owned by its cluster. */
  private Predictor flatPredictor(int clusters) {
    Frame frame = frame();
    Supplier<Term> term = () -> term(frame.dimension(), Partition.NONE, clusters);
    List<Term> terms = list(() -> term(frame.dimension(), 0, clusters));
    require(!terms.isEmpty());
    Partition partition = Partition.flat(terms, radius());
    return new Predictor(frame, Reduction.NONE, partition, flag() ? list(term) : terms);
  }

  private Predictor predictor(int clusters) {
    Frame frame = frame();
    Subspace subspace = flag() ? subspace(frame.dimension()) : null;
    int d = subspace == null ? frame.dimension() : subspace.basis().length;
    Supplier<Term> term = () -> term(d, 0, Integer.MAX_VALUE);
    Partition partition =
        new Partition(
            list(term),
            flag(),
            list(() -> new Partition.Division(term.get(), term.get())),
            list(() -> index(Partition.NONE, clusters)),
            radius());
    int leaves = partition.clusters().size();
    require(leaves > 0 && partition.terms().stream().allMatch(t -> t.owner() < leaves));
    return new Predictor(
        frame,
        subspace == null ? Reduction.NONE : subspace,
        partition,
        list(() -> term(d, Partition.NONE, clusters)));
  }

  private Frame frame() {
    double[] center = new double[width];
    double[] scale = new double[width];
    for (int j = 0; j < width; j++) {
      center[j] = in.getDouble();
      scale[j] = in.getDouble();
    }
    Projection projection = flag() ? new Projection(in.getDouble(), in.getDouble()) : null;
    if (version == 1) {
      return new Frame(center, scale, projection);
    }
    int[] order = list(() -> index(0, width)).stream().mapToInt(Integer::intValue).toArray();
    return new Frame(center, scale, projection, order);
  }

  private Subspace subspace(int axes) {
    double[] center = numbers(axes);
    int directions = count();
    return new Subspace(center, matrix(directions, axes), numbers(directions), in.getDouble());
  }

  private OptionalDouble radius() {
    double radius = in.getDouble();
    return Double.isInfinite(radius) ? OptionalDouble.empty() : OptionalDouble.of(radius);
  }

  private Levels levels(Predictor predictor) {
    int d = predictor.partition().terms().get(0).shape().dimension();
    List<ModeTree.Node> nodes =
        list(
            () ->
                new ModeTree.Node(
                    in.getDouble(), numbers(d), in.getDouble(), matrix(d, d), matrix(d, d)));
    ModeTree tree =
        new ModeTree(
            nodes,
            list(() -> new ModeTree.Fork(index(0, nodes.size()), in.getDouble(), in.getDouble())),
            list(() -> term(d, 0, nodes.size())));
    Levels levels =
        new Levels(tree, list(in::getInt), list(() -> index(0, nodes.size())), in.getDouble());
    require(nodes.size() == 2 * tree.leaves() - 1 && levels.recoveries().size() == nodes.size());
    return levels;
  }

  private Term term(int dimension, int leastOwner, int owners) {
    int owner = index(leastOwner, owners);
    double weight = in.getDouble();
    double[] mean = numbers(dimension);
    if (flag()) {
      return new Term(owner, weight, Gaussian.diagonal(mean, numbers(dimension)));
    }
    double[][] lower = new double[dimension][];
    for (int a = 0; a < dimension; a++) {
      lower[a] = numbers(a + 1);
    }
    return new Term(owner, weight, Gaussian.full(mean, lower));
  }

  private int index(int least, int end) {
    int index = in.getInt();
    require(index >= least && index < end);
    return index;
  }

  private double[][] matrix(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int a = 0; a < rows; a++) {
      matrix[a] = numbers(columns);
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
