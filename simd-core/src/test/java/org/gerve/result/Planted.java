package org.gerve.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.gerve.internal.geo.Projection;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.modes.Shape;
import org.gerve.internal.search.Density;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.table.Tally;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.View;

/**
 * A result put together from known parts, so that tests of reports do not depend on the fit. Each
 * cluster is round with a spread of one unit, and its mode has a standard error of 0.1 units.
 */
public final class Planted {
  private final List<String> columns;
  private final List<double[]> centers = new ArrayList<>();
  private final List<Integer> sizes = new ArrayList<>();
  private final List<Integer> matches = new ArrayList<>();
  private Settings settings = Settings.defaults();
  private Projection projection;
  private double unit = 1;
  private int replicates = 100;
  private int noise;
  private UnaryOperator<double[][]> edit = UnaryOperator.identity();

  public Planted(String... columns) {
    this.columns = List.of(columns);
  }

  /** Three clusters in two columns: one stable, one doubtful, one too rare for an ellipse. */
  public static Planted three(String x, String y) {
    return new Planted(x, y).mode(300, 100, 0, 0).mode(200, 49, 10, 0).mode(100, 2, 5, 8);
  }

  /** Hotspots with a spread of 200 m and a radius of 400 m; their centres are in degrees. */
  public static Planted map(double longitude, double latitude) {
    Planted planted = new Planted("lon", "lat").unit(200);
    planted.projection = new Projection(longitude, latitude);
    planted.settings =
        Settings.defaults().with(Settings.GEO, true).with(Settings.TASK, Task.HOTSPOTS);
    return planted;
  }

  public Planted mode(int size, int matched, double... center) {
    centers.add(center);
    sizes.add(size);
    matches.add(matched);
    return this;
  }

  public Planted unit(double length) {
    unit = length;
    return this;
  }

  public Planted replicates(int count) {
    replicates = count;
    return this;
  }

  /** Adds unclustered rows, spread 30 units wide. */
  public Planted noise(int rows) {
    noise = rows;
    return this;
  }

  public Planted with(String name, String value) {
    settings = settings.with(name, value);
    return this;
  }

  /** Changes the rows after they are drawn. They come cluster by cluster, the noise last. */
  public Planted edit(UnaryOperator<double[][]> change) {
    edit = change;
    return this;
  }

  private int[] labels() {
    IntStream clustered =
        IntStream.range(0, sizes.size())
            .flatMap(c -> IntStream.generate(() -> c).limit(sizes.get(c)));
    return IntStream.concat(clustered, IntStream.generate(() -> -1).limit(noise)).toArray();
  }

  public Dataset data() {
    Random random = new Random(1);
    Frame frame = frame();
    double[][] rows =
        Arrays.stream(labels())
            .mapToObj(
                c -> {
                  double[] point = c < 0 ? filled(0) : point(c);
                  Arrays.setAll(point, j -> point[j] + (c < 0 ? 30 : 1) * random.nextGaussian());
                  return frame.toRow(point);
                })
            .toArray(double[][]::new);
    return Dataset.of(edit.apply(rows)).withColumns(columns);
  }

  public Result result() {
    int[] labels = labels();
    float[] probabilities = new float[labels.length];
    for (int i = 0; i < labels.length; i++) {
      probabilities[i] = labels[i] < 0 ? 0 : i % 2 == 0 ? 1 : 0.0625f;
    }
    return new Result(model(), labels, probabilities, trace());
  }

  public Model model() {
    int rows = labels().length;
    View view = View.plain(frame());
    List<Mode> modes = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (int c = 0; c < centers.size(); c++) {
      double share = (double) sizes.get(c) / rows;
      double spread = projection == null ? unit : unit / 111_000;
      Mode.Members members =
          new Mode.Members(sizes.get(c), share, sizes.get(c) + (projection == null ? 0 : 7));
      modes.add(
          new Mode(
              c,
              centers.get(c),
              -1.5 - c,
              members,
              new Shape.Whole(round(spread), round(1 / unit)),
              Tally.empty(view.factors()),
              uncertainty(c, spread)));
      Gaussian shape =
          c % 2 == 0 ? Gaussian.isotropic(point(c), 1) : Gaussian.full(point(c), leaning());
      terms.add(new Term(c, share, shape));
    }
    List<Term> density = new ArrayList<>(terms);
    if (noise > 0) {
      density.add(
          new Term(Partition.NONE, (double) noise / rows, Gaussian.isotropic(filled(0), 900)));
    }
    Run run =
        new Run(
            "scalar (planted)",
            new Run.Coverage(rows, noise, -3.25),
            new Run.Annealing(centers.size(), 20, true, 0, 0.5),
            filled(unit / 2),
            replicates,
            replicates == 0
                ? new TreeMap<>()
                : new TreeMap<>(Map.of(centers.size(), replicates - 1, centers.size() + 1, 1)),
            new Run.Remarks("", List.of("A note about " + columns.get(0) + ".")));
    Partition partition =
        Partition.flat(terms, projection == null ? OptionalDouble.empty() : OptionalDouble.of(2));
    return new Model(
        settings,
        columns,
        modes,
        run,
        new Predictor(view, partition, new Density(view, density, List.of())),
        null);
  }

  private Uncertainty uncertainty(int c, double spread) {
    if (replicates == 0) {
      return null;
    }
    if (matches.get(c) < columns.size() + 3) {
      return new Uncertainty(replicates, matches.get(c), List.of(), null);
    }
    double[] center = centers.get(c);
    return new Uncertainty(
        replicates,
        matches.get(c),
        Arrays.stream(center)
            .mapToObj(x -> new Uncertainty.Interval(x - spread / 5, x + spread / 5))
            .toList(),
        new Ellipsoid(center, round(unit / 10), matches.get(c), 0.95, projection != null));
  }

  /** The objective changes sign and spans orders of magnitude; the temperature ends at zero. */
  private Trace trace() {
    List<Trace.Step> steps =
        IntStream.rangeClosed(1, 20)
            .mapToObj(
                t -> new Trace.Step(t, t == 20 ? 0 : Math.pow(4, 3 - t), 0.5 - Math.pow(5, 7 - t)))
            .toList();
    List<double[][]> paths = new ArrayList<>();
    for (int c = 0; c < centers.size(); c++) {
      double[] end = point(c);
      paths.add(
          steps.stream()
              .map(step -> Arrays.stream(end).map(x -> x + 2.0 / step.number()).toArray())
              .toArray(double[][]::new));
    }
    List<Trace.ElbowPoint> elbow =
        IntStream.range(0, projection == null ? 0 : 6)
            .mapToObj(i -> new Trace.ElbowPoint(i == 5 ? 0 : Math.pow(10, -i), 9, Math.min(i, 3)))
            .toList();
    return new Trace(steps, paths, frame()::toRow, elbow);
  }

  private Frame frame() {
    return new Frame(filled(0), filled(unit), projection);
  }

  private double[] point(int cluster) {
    double[] point = filled(0);
    frame().toPoint(centers.get(cluster), point);
    return point;
  }

  private double[] filled(double value) {
    double[] values = new double[columns.size()];
    Arrays.fill(values, value);
    return values;
  }

  private double[][] round(double deviation) {
    double[][] covariance = new double[columns.size()][columns.size()];
    for (int j = 0; j < covariance.length; j++) {
      covariance[j][j] = deviation * deviation;
    }
    return covariance;
  }

  private double[][] leaning() {
    double[][] covariance = round(1);
    covariance[columns.size() - 1][0] += 0.25;
    return covariance;
  }
}
