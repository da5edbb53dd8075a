package org.gerve.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Lanczos;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.table.Table;

/**
 * Chooses the directions in which wide data is searched: the leading principal components, and any
 * column that looks like two groups by itself and that those components miss.
 */
public final class Reducer {
  /** Data with more columns than this is reduced, at first to at most so many components. */
  public static final int MOST_COMPONENTS = 20;

  /** Components beyond so many are kept only if they stand above the noise, and nearly as high. */
  private static final int USUAL_COMPONENTS = 12;

  private static final double NEARLY = 0.67;
  private static final int MOST_LONE_COLUMNS = 8;

  private static final int SMALL = 15;

  /** Many clusters get up to so many directions. */
  private static final int MOST_WHEN_CROWDED = 64;

  /** The directions come from so many rows, or one per column, as far as so many cells allow. */
  private static final int ROWS = 4096;

  private static final double CELLS = 1 << 25;

  /** A column looks like two groups if its kurtosis is this many standard errors too low. */
  private static final double FLATNESS = 4;

  /** Keeps the noise positive where the rows lie wholly in the subspace. */
  private static final double LEAST_NOISE = 1e-8;

  private final FeatureRows rows;
  private final int cycles;
  private final int dimension;
  private final Seed seed;
  private final Workers workers;

  private Reducer(FeatureRows rows, Frame frame, Seed seed, Workers workers) {
    this.rows = rows;
    this.cycles = frame.cycles();
    this.dimension = frame.dimension();
    this.seed = seed;
    this.workers = workers;
  }

  /** Whether so many clusters would have too few rows each for a valley or a shape to show. */
  public static boolean areSmall(int rows, int clusters) {
    return rows < (long) SMALL * clusters;
  }

  /** Whether so many straight axes are searched in fewer directions. */
  public static boolean reduces(int axes, Settings settings) {
    return axes > settings.find(Settings.DIRECTIONS).orElse(MOST_COMPONENTS);
  }

  /** More directions than this would hold more noise than so many rows can see through. */
  private static int seenThrough(int rows) {
    return (int) Math.max(2, Math.round(Math.sqrt(rows) / 2));
  }

  /** The subspace of a table's features, given what is known of the frame's axes. */
  static Subspace of(
      Table table, Features features, Axes axes, Settings settings, Seed seed, Workers workers) {
    Frame frame = features.frame();
    double size = Math.min(Math.max(ROWS, frame.dimension()), CELLS / table.survey().cellsPerRow());
    FeatureRows rows = FeatureRows.of(table, features, table.observations(size), workers);
    Reducer reducer = new Reducer(rows, frame, seed, workers);
    Optional<Integer> asked = settings.find(Settings.DIRECTIONS);
    if (asked.isPresent() || !reduces(frame.dimension() - frame.cycles(), settings)) {
      return reducer.subspace(reducer.leading(new int[0], asked.orElse(MOST_COMPONENTS)));
    }
    List<Lanczos.Eigenpair> chosen = reducer.chosen(axes.limits(), features.length() == 0);
    // The means of k clusters can span k directions, which few rows do not lift above the noise.
    int spanned =
        Math.min(
            MOST_WHEN_CROWDED,
            settings.find(Settings.CLUSTERS).filter(k -> areSmall(rows.size(), k)).orElse(0));
    return reducer.subspace(
        spanned > chosen.size() ? reducer.leading(new int[0], spanned) : chosen);
  }

  private double totalVariance() {
    return IntStream.range(0, dimension).mapToDouble(rows::variance).sum();
  }

  private List<Lanczos.Eigenpair> chosen(List<Limit> limits, boolean withLone) {
    // Noise alone reaches this high (Marchenko and Pastur 1967, Math. USSR Sbornik 1:457-483).
    double edge =
        totalVariance() / dimension * Math.pow(1 + Math.sqrt((double) dimension / rows.size()), 2);
    List<Lanczos.Eigenpair> leading = leading(new int[0], MOST_COMPONENTS);
    if (isCrowded(leading, edge)) {
      return leading(
          new int[0],
          Math.min(seenThrough(rows.size()), Math.min(MOST_WHEN_CROWDED, dimension / 2)));
    }
    int[] lone =
        withLone
            ? loneColumns(leading.stream().filter(c -> c.value() > edge).toList(), limits)
            : new int[0];
    List<Lanczos.Eigenpair> kept = new ArrayList<>();
    IntStream.of(lone).forEach(a -> kept.add(alone(a, rows.variance(a))));
    kept.addAll(worthSearching(lone.length == 0 ? leading : leading(lone, MOST_COMPONENTS), edge));
    return kept;
  }

  /**
   * Whether the last component is nearly as strong as the usual last, and stands above the noise
   * that all of them leave. The means of dozens of clusters give such a level spectrum.
   */
  private boolean isCrowded(List<Lanczos.Eigenpair> leading, double edge) {
    if (Math.min(seenThrough(rows.size()), (dimension - cycles) / 2) <= MOST_COMPONENTS) {
      return false;
    }
    double unexplained =
        1 - leading.stream().mapToDouble(Lanczos.Eigenpair::value).sum() / totalVariance();
    double noise = edge * unexplained * dimension / (dimension - MOST_COMPONENTS);
    return leading.get(MOST_COMPONENTS - 1).value()
        > Math.max(noise, NEARLY * leading.get(USUAL_COMPONENTS - 1).value());
  }

  private Subspace subspace(List<Lanczos.Eigenpair> straight) {
    double total = totalVariance();
    double least = Math.max(LEAST_NOISE * total / dimension, LEAST_NOISE * LEAST_NOISE);
    double explained = straight.stream().mapToDouble(Lanczos.Eigenpair::value).sum();
    List<Lanczos.Eigenpair> kept = new ArrayList<>();
    IntStream.range(0, cycles).forEach(a -> kept.add(alone(a, 1)));
    kept.addAll(straight);
    return new Subspace(
        rows.mean(),
        Algebra.transposed(kept.stream().map(Lanczos.Eigenpair::vector).toArray(double[][]::new)),
        kept.stream().mapToDouble(c -> Math.max(least, c.value())).toArray(),
        Math.max(least, (total - explained) / Math.max(1, dimension - kept.size())));
  }

  private Lanczos.Eigenpair alone(int axis, double variance) {
    return new Lanczos.Eigenpair(variance, spread(new double[] {1}, new int[] {axis}));
  }

  private List<Lanczos.Eigenpair> worthSearching(List<Lanczos.Eigenpair> leading, double edge) {
    double least = Math.max(edge, NEARLY * leading.get(USUAL_COMPONENTS - 1).value());
    long strong = leading.stream().filter(c -> c.value() > least).count();
    int most = seenThrough(rows.size());
    return leading.stream().limit(Math.min(most, Math.max(USUAL_COMPONENTS, strong))).toList();
  }

  /** The leading eigenvectors of the covariance of the straight axes, without some. */
  private List<Lanczos.Eigenpair> leading(int[] without, int count) {
    int[] kept =
        IntStream.range(cycles, dimension)
            .filter(a -> IntStream.of(without).noneMatch(b -> a == b))
            .toArray();
    UnaryOperator<double[]> covariance =
        direction -> Algebra.at(rows.covarianceTimes(spread(direction, kept), workers), kept);
    return Lanczos.leading(kept.length, count, covariance, seed).stream()
        .map(c -> new Lanczos.Eigenpair(c.value(), spread(signed(c.vector()), kept)))
        .toList();
  }

  /** An eigenvector's sign would otherwise hang on rounding. */
  private static double[] signed(double[] direction) {
    return Algebra.sum(direction) < 0 ? Algebra.times(-1, direction) : direction;
  }

  private double[] spread(double[] values, int[] axes) {
    double[] direction = new double[dimension];
    for (int i = 0; i < axes.length; i++) {
      direction[axes[i]] = values[i];
    }
    return direction;
  }

  private int[] loneColumns(List<Lanczos.Eigenpair> strong, List<Limit> limits) {
    double[] flatness = new double[dimension];
    Arrays.setAll(flatness, rows::flatness);
    // A pile at a limit looks like a group, and is none.
    limits.forEach(limit -> flatness[limit.axis()] = 0);
    int[] flat =
        IntStream.of(Order.descending(flatness)).filter(a -> flatness[a] > FLATNESS).toArray();
    // Where many columns are flat, they tell of the same few groups, and the components have those.
    double enough = flat.length > MOST_LONE_COLUMNS ? 0.5 : 0.95;
    return IntStream.of(flat)
        .filter(a -> explained(a, strong) < enough * rows.variance(a))
        .limit(MOST_LONE_COLUMNS)
        .toArray();
  }

  private static double explained(int axis, List<Lanczos.Eigenpair> components) {
    return components.stream().mapToDouble(c -> c.value() * Math.pow(c.vector()[axis], 2)).sum();
  }
}
