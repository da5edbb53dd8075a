package org.gerve.result;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.gerve.internal.cluster.Levels;
import org.gerve.internal.cluster.ModeTree;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.modes.Precision;
import org.gerve.internal.modes.Shape;
import org.gerve.internal.modes.Units;
import org.gerve.internal.search.Density;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Geocodes;
import org.gerve.internal.table.Tally;
import org.gerve.internal.transform.View;
import org.jspecify.annotations.Nullable;

/**
 * Reads the body of a saved model. Java evaluates arguments from left to right, so each constructor
 * call lists its fields in the order of the file.
 */
final class ModelDecoder {
  private final ModelInput in;
  private final int version;
  private final Settings settings;
  private final List<String> columns;
  private final int width;

  private ModelDecoder(byte[] body, int version) {
    this.version = version;
    in = new ModelInput(body);
    settings = settings();
    columns = in.list(in::text);
    width = columns.size();
  }

  /** Throws IllegalArgumentException or BufferUnderflowException if the parts do not agree. */
  static Model decode(byte[] body, int version) {
    ModelDecoder decoder = new ModelDecoder(body, version);
    Model model = version == 1 ? decoder.flatModel() : decoder.model();
    decoder.in.end();
    ModelInput.require(model.predictor().partition().size() == model.modes().size());
    return model;
  }

  private Model model() {
    Run run = run();
    View view = ViewCodec.read(in, width, version);
    List<Mode> modes = numbered(in.list(() -> mode(view.withSolid(false))));
    int d = view.dimension();
    Partition partition = partition(d, modes.size());
    List<Term> terms = in.list(() -> term(d - view.frame().depth(), Partition.NONE, modes.size()));
    Density density =
        new Density(view.withSolid(false), terms, modes.stream().map(Mode::tally).toList());
    Predictor predictor = new Predictor(view, partition, density);
    Levels levels = in.flag() ? levels(view) : null;
    List<Mode> withRows =
        modes.stream().map(m -> m.withTypicalRows(in.list(() -> in.index(0, run.rows())))).toList();
    return new Model(settings, columns, withRows, run, predictor, levels);
  }

  /** Format 1 has Gaussian terms on the frame's own axes, each owned by its cluster. */
  private Model flatModel() {
    Run run = run();
    Tally none = Tally.empty(new Factors(List.of(), width));
    List<Mode> modes = numbered(in.list(() -> flatMode(none)));
    View view = ViewCodec.read(in, width, version);
    List<Term> terms = in.list(() -> term(view.dimension(), 0, modes.size()));
    ModelInput.require(!terms.isEmpty());
    Partition partition = Partition.flat(terms, radius());
    List<Term> density =
        in.flag() ? in.list(() -> term(view.dimension(), Partition.NONE, modes.size())) : terms;
    Predictor predictor = new Predictor(view, partition, new Density(view, density, List.of()));
    return new Model(settings, columns, modes, run, predictor, null);
  }

  private static List<Mode> numbered(List<Mode> modes) {
    return IntStream.range(0, modes.size()).mapToObj(c -> modes.get(c).numbered(c)).toList();
  }

  private Settings settings() {
    Settings read = Settings.defaults();
    for (int left = in.count(); left > 0; left--) {
      String name = in.text();
      String value = in.text();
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
        in.text(),
        new Run.Coverage(in.integer(), in.integer(), in.number()),
        new Run.Annealing(in.integer(), in.integer(), in.flag(), in.number(), in.number()),
        in.numbers(width),
        in.integer(),
        clusterCounts(),
        new Run.Remarks(version == 1 ? "" : in.text(), in.list(in::text)));
  }

  private SortedMap<Integer, Integer> clusterCounts() {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int left = version == 1 ? 0 : in.count(); left > 0; left--) {
      counts.put(in.integer(), in.integer());
    }
    return counts;
  }

  private Mode mode(View view) {
    int d = view.measured();
    double[] location = in.numbers(width);
    return new Mode(
        0,
        location,
        in.number(),
        members(),
        in.flag()
            ? new Shape.Lifted(
                new Units(view, in.numbers(view.frame().dimension())),
                in.numbers(width),
                in.matrix(d, d),
                in.matrix(d, d))
            : new Shape.Whole(in.matrix(width, width), in.matrix(width, width)),
        tally(view),
        in.flag()
            ? uncertainty(view.frame().geocodes(), () -> in.flag() ? basis(view, location) : null)
            : null);
  }

  private Mode flatMode(Tally none) {
    double[] location = in.numbers(width);
    double logHeight = in.number();
    double[][] curvature = in.matrix(width, width);
    return new Mode(
        0,
        location,
        logHeight,
        members(),
        new Shape.Whole(in.matrix(width, width), curvature),
        none,
        in.flag() ? uncertainty(Geocodes.PLAIN, () -> null) : null);
  }

  private Mode.Members members() {
    boolean mayHaveExcess = version > 1 && settings.get(Settings.TASK) == Task.HOTSPOTS;
    return new Mode.Members(
        in.number(),
        in.number(),
        in.number(),
        mayHaveExcess && in.flag()
            ? new Excess(in.number(), in.number(), in.number(), in.flag())
            : null);
  }

  private Tally tally(View view) {
    return new Tally(view.factors(), in.numbers(view.factors().slots()));
  }

  private Uncertainty uncertainty(
      @Nullable Geocodes geocodes, Supplier<Uncertainty.@Nullable Basis> basis) {
    int replicates = in.integer();
    int matches = in.integer();
    List<Uncertainty.Interval> intervals =
        in.list(() -> new Uncertainty.Interval(in.number(), in.number()));
    ModelInput.require(replicates > 0 && matches >= 0 && matches <= replicates);
    ModelInput.require(intervals.isEmpty() || intervals.size() == width);
    return new Uncertainty(
        replicates, matches, intervals, in.flag() ? ellipsoid(geocodes) : null, basis.get());
  }

  private Uncertainty.Basis basis(View view, double[] location) {
    int axes = view.frame().dimension();
    Precision precision =
        new Precision(
            new Units(view, in.numbers(axes)),
            in.matrix(view.measured(), view.measured()),
            in.numbers(axes),
            in.integer());
    return new Uncertainty.Basis(location, precision, settings.get(Settings.CONFIDENCE));
  }

  private Ellipsoid ellipsoid(@Nullable Geocodes geocodes) {
    return new Ellipsoid(
        in.numbers(width),
        in.matrix(width, width),
        in.integer(),
        in.number(),
        in.flag() ? geocodes : null);
  }

  private Partition partition(int d, int clusters) {
    Supplier<Term> term = () -> term(d, 0, Integer.MAX_VALUE);
    Partition partition =
        new Partition(
            in.list(() -> term(d, leastOwner(), Integer.MAX_VALUE)),
            in.flag(),
            in.list(() -> new Partition.Division(term.get(), term.get())),
            in.list(() -> in.index(Partition.NONE, clusters)),
            radius());
    int leaves = partition.clusters().size();
    ModelInput.require(leaves > 0 && partition.terms().stream().allMatch(t -> t.owner() < leaves));
    return partition;
  }

  /** From version 3 on, a term that labels rows may be a background's. */
  private int leastOwner() {
    return version < 3 ? 0 : Partition.NONE;
  }

  private OptionalDouble radius() {
    double radius = in.number();
    return Double.isInfinite(radius) ? OptionalDouble.empty() : OptionalDouble.of(radius);
  }

  private Levels levels(View view) {
    int d = view.dimension();
    List<ModeTree.Node> nodes =
        in.list(
            () ->
                new ModeTree.Node(
                    in.number(), in.numbers(d), in.number(), in.matrix(d, d), in.matrix(d, d)));
    ModeTree tree =
        new ModeTree(
            nodes,
            in.list(() -> new ModeTree.Fork(in.index(0, nodes.size()), in.number(), in.number())),
            in.list(() -> term(d, leastOwner(), nodes.size())));
    List<Integer> recoveries = in.list(in::integer);
    List<Tally> tallies = Stream.generate(() -> tally(view)).limit(tree.leaves()).toList();
    ModelInput.require(nodes.size() == 2 * tree.leaves() - 1 && recoveries.size() == nodes.size());
    return new Levels(
        tree, recoveries, tallies, in.list(() -> in.index(0, nodes.size())), in.number());
  }

  private Term term(int dimension, int leastOwner, int owners) {
    int owner = in.index(leastOwner, owners);
    double weight = in.number();
    double[] mean = in.numbers(dimension);
    if (in.flag()) {
      return new Term(owner, weight, Gaussian.diagonal(mean, in.numbers(dimension)));
    }
    double[][] lower = new double[dimension][];
    Arrays.setAll(lower, a -> in.numbers(a + 1));
    return new Term(owner, weight, Gaussian.full(mean, lower));
  }
}
