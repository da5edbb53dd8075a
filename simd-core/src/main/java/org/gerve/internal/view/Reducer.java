package org.gerve.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Moments;
import org.gerve.internal.support.Order;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;

/**
 * Chooses the directions in which wide data is searched: the leading principal components, and any
 * column that looks like two groups by itself and that those components miss.
 */
public final class Reducer {
  /** Data with more columns than this is reduced, to at most so many principal components. */
  public static final int MOST_COMPONENTS = 20;

  /** Components beyond so many are kept only if they stand above the noise, and nearly as high. */
  private static final int USUAL_COMPONENTS = 12;

  private static final double NEARLY = 0.67;

  private static final int MOST_LONE_COLUMNS = 8;

  /** Subspace iteration converges on the wanted directions faster for carrying some spare ones. */
  private static final int SPARE = 10;

  private static final int ITERATIONS = 6;

  /** A row pulls no harder than one at this multiple of the median squared distance. */
  private static final double FARTHEST = 9;

  /** A column looks like two groups if its kurtosis is this many standard errors too low. */
  private static final double FLATNESS = 4;

  /** Keeps the noise positive where the rows lie wholly in the subspace. */
  private static final double LEAST_NOISE = 1e-8;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Component(double[] direction, double variance) {}

  private final Points points;
  private final Moments moments;
  private final double[] center;
  private final Workers workers;

  private Reducer(Points points, Moments moments, Workers workers) {
    this.points = points;
    this.moments = moments;
    this.center = moments.mean();
    this.workers = workers;
  }

  /** The subspace for a sample whose bulk lies about the origin, or empty if it needs none. */
  public static Optional<Subspace> of(Sample sample, Seed seed, Workers workers) {
    if (sample.points().dimension() <= MOST_COMPONENTS) {
      return Optional.empty();
    }
    Points tamed = tamed(sample.points(), workers);
    Moments moments = tamed.moments(new double[tamed.dimension()], false, workers);
    return Optional.of(new Reducer(tamed, moments, workers).subspace(sample.axes().limits(), seed));
  }

  private static Points tamed(Points sample, Workers workers) {
    Cells cell = new Cells(sample, List.of(new double[sample.dimension()]), workers);
    double[] sorted =
        IntStream.range(0, sample.size()).mapToDouble(cell::squaredDistance).sorted().toArray();
    double most = FARTHEST * Order.quantile(sorted, 0.5);
    return sample.reweighted(
        i -> most > 0 && cell.squaredDistance(i) > most ? most / cell.squaredDistance(i) : 1);
  }

  private Subspace subspace(List<Limit> limits, Seed seed) {
    int d = center.length;
    double total = IntStream.range(0, d).mapToDouble(moments::variance).sum();
    // Noise alone reaches this high (Marchenko and Pastur 1967, Math. USSR Sbornik 1:457-483).
    double edge = total / d * Math.pow(1 + Math.sqrt((double) d / points.size()), 2);
    List<Component> leading = leading(new int[0], seed);
    int[] lone = loneColumns(leading.stream().filter(c -> c.variance > edge).toList(), limits);
    List<Component> kept = new ArrayList<>();
    for (int a : lone) {
      kept.add(new Component(spread(new double[] {1}, new int[] {a}), moments.variance(a)));
    }
    kept.addAll(worthSearching(lone.length == 0 ? leading : leading(lone, seed), edge));
    double least = Math.max(LEAST_NOISE * total / d, Double.MIN_NORMAL);
    double[] variances = kept.stream().mapToDouble(c -> Math.max(least, c.variance)).toArray();
    double noise = (total - Algebra.sum(variances)) / Math.max(1, d - kept.size());
    double[][] basis = kept.stream().map(Component::direction).toArray(double[][]::new);
    return new Subspace(center, basis, variances, Math.max(least, noise));
  }

  private List<Component> worthSearching(List<Component> leading, double edge) {
    double least = Math.max(edge, NEARLY * leading.get(USUAL_COMPONENTS - 1).variance);
    long strong = leading.stream().filter(c -> c.variance > least).count();
    // More directions than this would hold more noise than so many rows can see through.
    long most = Math.max(2, Math.round(Math.sqrt(points.size()) / 2));
    return leading.stream().limit(Math.min(most, Math.max(USUAL_COMPONENTS, strong))).toList();
  }

  /**
   * The leading eigenvectors of the covariance without some columns, as in Halko, Martinsson and
   * Tropp (2011), Finding structure with randomness, SIAM Review 53:217-288.
   */
  private List<Component> leading(int[] without, Seed seed) {
    int[] kept =
        IntStream.range(0, center.length)
            .filter(a -> IntStream.of(without).noneMatch(b -> a == b))
            .toArray();
    SplittableRandom random = seed.random();
    double[][] images = new double[Math.min(kept.length, MOST_COMPONENTS + SPARE)][];
    Arrays.setAll(images, k -> random.doubles(kept.length, -1, 1).toArray());
    double[][] block = images;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[][] current = Algebra.orthonormal(images);
      block = current;
      images =
          workers
              .map(
                  current.length,
                  (worker, k) -> {
                    double[] image = covarianceTimes(spread(current[k], kept), worker);
                    return IntStream.of(kept).mapToDouble(a -> image[a]).toArray();
                  })
              .toArray(double[][]::new);
    }
    double[][] small = new double[block.length][];
    for (int k = 0; k < small.length; k++) {
      small[k] = Algebra.times(images, block[k]);
    }
    double[][] columns = Algebra.transposed(block);
    return Arrays.stream(Algebra.eigenvectors(small))
        .limit(MOST_COMPONENTS)
        .map(
            mix ->
                new Component(
                    spread(signed(Algebra.times(columns, mix)), kept),
                    Algebra.dot(mix, Algebra.times(small, mix))))
        .toList();
  }

  /** An eigenvector's sign would otherwise hang on rounding. */
  private static double[] signed(double[] direction) {
    return Algebra.sum(direction) < 0 ? Algebra.times(-1, direction) : direction;
  }

  private double[] spread(double[] values, int[] axes) {
    double[] direction = new double[center.length];
    for (int i = 0; i < axes.length; i++) {
      direction[axes[i]] = values[i];
    }
    return direction;
  }

  private double[] covarianceTimes(double[] direction, Workers worker) {
    double[] sum = points.scatterTimes(center, direction, worker.kernel());
    return Algebra.times(1 / moments.weight(), sum);
  }

  private int[] loneColumns(List<Component> strong, List<Limit> limits) {
    double[] flatness = new double[center.length];
    Arrays.setAll(flatness, a -> moments.variance(a) > 0 ? flatness(a) : 0);
    // A pile at a limit looks like a group, and is none.
    limits.forEach(limit -> flatness[limit.axis()] = 0);
    int[] flat =
        IntStream.of(Order.descending(flatness)).filter(a -> flatness[a] > FLATNESS).toArray();
    // Where many columns are flat, they tell of the same few groups, and the components have those.
    double enough = flat.length > MOST_LONE_COLUMNS ? 0.5 : 0.95;
    return IntStream.of(flat)
        .filter(a -> explained(a, strong) < enough * moments.variance(a))
        .limit(MOST_LONE_COLUMNS)
        .toArray();
  }

  private static double explained(int axis, List<Component> components) {
    return components.stream().mapToDouble(c -> c.variance * Math.pow(c.direction[axis], 2)).sum();
  }

  /**
   * How far kurtosis less squared skewness falls below a Gaussian's 3, in standard errors. It is 1
   * for two points, its least (Pearson 1916, Phil. Trans. R. Soc. A 216:429-457).
   */
  private double flatness(int axis) {
    double deviation = Math.sqrt(moments.variance(axis));
    double skewness = 0;
    double kurtosis = 0;
    for (int i = 0; i < points.size(); i++) {
      double z = (points.get(i, axis) - center[axis]) / deviation;
      double cube = points.weight(i) / moments.weight() * z * z * z;
      skewness += cube;
      kurtosis += cube * z;
    }
    return (3 - kurtosis + skewness * skewness) * Math.sqrt(points.size() / 24.0);
  }
}
