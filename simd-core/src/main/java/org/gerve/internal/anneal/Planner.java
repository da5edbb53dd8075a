package org.gerve.internal.anneal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gerve.input.GerveException;
import org.gerve.input.Schedule;
import org.gerve.input.Settings;
import org.gerve.input.Start;
import org.gerve.input.Weights;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.KMeans;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.transform.Axes;
import org.gerve.internal.transform.Frame;

/** Fills in the automatic settings of an annealing run from the data, and makes its start. */
public final class Planner {

  /** By default the floor is this multiple of the variance within a k-means cell. */
  private static final double CELLS_TO_FLOOR = 2;

  /** Where all points of a cell coincide, the floor is this share of the data's variance. */
  private static final double LEAST_FLOOR = 1e-8;

  /** By default a component may grow to this multiple of its least volume. */
  private static final double CEILING = 25;

  /** The entropy's box leaves this many of the widest deviations around the data. */
  private static final double MARGIN = 4;

  private final Settings settings;
  private final Frame frame;
  private final Axes axes;
  private final List<double[]> dense;
  private final Starts starts;

  /**
   * What a caller's search needs where the settings are automatic.
   *
   * @param tolerance the move, in smallest deviations, below which a mean has settled
   * @param width the variance floor, as a multiple of the variance within a k-means cell
   */
  public record Defaults(int components, int steps, double tolerance, double width) {
    public Defaults(int components, int steps, double tolerance) {
      this(components, steps, tolerance, CELLS_TO_FLOOR);
    }
  }

  /** A run that is ready to go. */
  public record Prepared(Mixture start, Plan plan) {
    /** The same run towards another stopping temperature. Unless told, it starts at twice that. */
    public Prepared stoppingAt(double logStop) {
      Cooling old = plan.cooling();
      boolean told = plan.settings().find(Settings.TEMPERATURE_START).isPresent();
      double logStart = told ? old.logStart() : logStop;
      Schedule schedule = Double.isInfinite(logStart) ? Schedule.NONE : old.schedule();
      Cooling next = new Cooling(plan.settings(), schedule, old.steps(), logStart, logStop);
      return new Prepared(start, plan.with(next));
    }

    /** Whether the starting means were taken from the points, and so describe them. */
    public boolean startsOnData() {
      return plan.settings().get(Settings.START) != Start.UNIFORM
          && plan.settings().find(Settings.START_MEANS).isEmpty();
    }
  }

  /** A finished run. */
  public record Fitted(Prepared prepared, Annealed annealed) {
    /** Roughly the multiply-adds that the run took. */
    public double work(Points points) {
      int k = prepared.start().size();
      int steps = annealed.last().step();
      return Annealer.work(prepared.plan().settings(), points.size(), points.dimension(), k, steps);
    }
  }

  public Planner(Settings settings, Frame frame, Axes axes) {
    this(settings, frame, axes, List.of());
  }

  /** A planner whose automatic start is on these dense points. */
  public Planner(Settings settings, Frame frame, Axes axes, List<double[]> dense) {
    this.settings = settings;
    this.frame = frame;
    this.axes = axes;
    this.dense = dense;
    this.starts = new Starts(settings, frame, dense);
  }

  /** The number of components that the settings fix, if they do. */
  public Optional<Integer> components() {
    return starts.given().map(List::size).or(() -> settings.find(Settings.K));
  }

  /** The variance floor that the settings fix, if they do. */
  public Optional<Double> floor() {
    return settings
        .find(Settings.BANDWIDTH)
        .map(bandwidth -> bandwidth * bandwidth)
        .or(() -> settings.find(Settings.VARIANCE_MIN));
  }

  /** The best of the restarts. They share one plan, or their objectives could not be compared. */
  public Fitted fit(Points points, Prepared first, Seed seed, Workers workers) {
    Fitted best = anneal(points, first, seed, workers);
    for (int restart = 1; restart < settings.get(Settings.RESTARTS); restart++) {
      Prepared next = restart(points, first, seed.of(restart), workers);
      Fitted fitted = anneal(points, next, seed.of(restart), workers);
      if (fitted.annealed().last().objective() > best.annealed().last().objective()) {
        best = fitted;
      }
    }
    return best;
  }

  /** Runs what is prepared. */
  public static Fitted anneal(Points points, Prepared prepared, Seed seed, Workers workers) {
    return new Fitted(
        prepared,
        Annealer.run(points, prepared.start(), prepared.plan(), seed.of("anneal"), workers));
  }

  /** The same plan from a fresh start, on the same points or a resample. */
  public Prepared restart(Points points, Prepared old, Seed seed, Workers workers) {
    int k = old.start().size();
    double floor = old.plan().family().floor();
    KMeans cells = start(points, k, quantise(points, k, seed, workers), floor, seed, workers);
    return new Prepared(mixture(cells, old.start().component(0)), old.plan());
  }

  public Prepared prepare(Points points, Defaults defaults, Seed seed, Workers workers) {
    int k = components().orElse(defaults.components());
    // Dense points come with their floor, so no k-means is needed for either.
    KMeans quantised =
        dense.isEmpty() ? quantise(points, k, seed, workers) : new KMeans(points, dense, workers);
    Optional<Double> givenStart = settings.find(Settings.START_VARIANCE);
    Optional<Double> givenCeiling = settings.find(Settings.VARIANCE_MAX);
    double most = givenCeiling.orElse(Double.POSITIVE_INFINITY);
    double floor =
        floor()
            .orElseGet(
                () ->
                    Math.min(
                        givenStart.orElse(most),
                        Math.min(most, floor(quantised, defaults.width()))));
    double ceiling =
        givenCeiling.orElse(
            Math.max(widened(floor, CEILING, points.dimension()), givenStart.orElse(floor)));
    double variance = givenStart.orElse(floor);
    if (variance < floor || variance > ceiling) {
      throw new GerveException(
          "The variances are out of order: floor %s, start %s, ceiling %s. Give bandwidth² or variance.min ≤ start.variance ≤ variance.max."
              .formatted(floor, variance, ceiling));
    }
    KMeans cells = start(points, k, quantised, floor, seed, workers);
    Mixture start = mixture(cells, Gaussian.isotropic(cells.centers().get(0), variance));

    Box domain =
        settings
            .find(Settings.BOX)
            .map(text -> Box.parse(Settings.BOX, text, frame))
            .orElseGet(() -> Box.around(points).widened(MARGIN * Math.sqrt(ceiling)));
    Family family =
        new Family(
            settings.get(Settings.COVARIANCE),
            floor,
            ceiling,
            settings.find(Settings.CLIP_MEAN).orElse(Double.POSITIVE_INFINITY),
            settings.find(Settings.CLIP_COVARIANCE).orElse(Double.POSITIVE_INFINITY),
            settings.find(Settings.BOX).isPresent() ? domain : Box.around(points));
    int steps = settings.find(Settings.ITERATIONS).orElse(defaults.steps());
    double tolerance =
        settings.find(Settings.STOP_MEAN).orElse(defaults.tolerance() * Math.sqrt(floor));
    Cooling cooling = cooling(points, start, steps, frame.logThickness(floor), workers);
    return new Prepared(start, new Plan(settings, family, cooling, domain, tolerance));
  }

  /**
   * The variance at which a component has a multiple of the volume that it has at the floor. In
   * many dimensions a wider one would lose so much density that it never cooled down again.
   */
  public static double widened(double floor, double volumes, int dimension) {
    return floor * Math.pow(volumes, 2.0 / Math.max(2, dimension));
  }

  private static KMeans quantise(Points points, int k, Seed seed, Workers workers) {
    return KMeans.of(points, k, seed.of("cells"), workers);
  }

  private KMeans start(
      Points points, int k, KMeans quantised, double floor, Seed seed, Workers workers) {
    List<double[]> means = starts.choose(points, k, quantised, floor, seed.of("start"), workers);
    return means.equals(quantised.centers()) ? quantised : new KMeans(points, means, workers);
  }

  private double floor(KMeans cells, double width) {
    double spread = Arrays.stream(axes.spreads()).min().orElseThrow();
    // A kernel narrower than half the measuring step would find a peak at every tie.
    double step = Arrays.stream(axes.steps()).min().orElseThrow();
    // A few wide cells cannot stand for the whole: the floor must stay below the clusters' own.
    double within = width * cells.variance() * Math.min(1, cells.centers().size() / 20.0);
    return Math.max(within, Math.max(step * step / 4, LEAST_FLOOR * spread * spread));
  }

  private Mixture mixture(KMeans cells, Gaussian shape) {
    double[] logits = new double[cells.centers().size()];
    if (settings.get(Settings.WEIGHTS) == Weights.CELLS) {
      double[] masses = cells.masses();
      // An empty cell still gets a component that can move.
      double least = 1e-3 * Arrays.stream(masses).average().orElseThrow();
      Arrays.setAll(logits, k -> Math.log(Math.max(least, masses[k])));
    }
    return new Mixture(cells.centers().stream().map(shape::at).toList(), logits);
  }

  /**
   * The temperature is a level of density: a component spreads out where the data is thinner than
   * that, and contracts where it is denser. It starts at the lower quartile of the components'.
   */
  private Cooling cooling(
      Points points, Mixture start, int steps, double logThickness, Workers workers) {
    double logStart =
        settings
            .find(Settings.TEMPERATURE_START)
            .map(given -> Math.log(given) - logThickness)
            .orElseGet(() -> lowLogDensity(points, start, workers));
    Schedule schedule = settings.get(Settings.SCHEDULE);
    double logStop =
        settings
            .find(Settings.TEMPERATURE)
            .map(given -> Math.log(given) - logThickness)
            .orElse(schedule == Schedule.CONSTANT ? logStart : Double.NEGATIVE_INFINITY);
    return new Cooling(settings, schedule, steps, logStart, logStop);
  }

  private static double lowLogDensity(Points points, Mixture start, Workers workers) {
    double[] logSums =
        workers
            .map(start.size(), (w, k) -> DataTerm.of(points, start.component(k), false, w).logSum())
            .stream()
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return logSums.length == 0 ? 0 : Order.quantile(logSums, 0.25) - Math.log(points.total());
  }
}
