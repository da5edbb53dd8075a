package org.gerve.internal.modes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.anneal.Box;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Workers;

/**
 * Estimates a cluster's mode one whitened axis at a time, so that the kernel is narrow only where
 * the density is skewed, and many columns cost little precision.
 */
public final class Estimation {
  /**
   * The kernel across the axes keeps this share of a Gaussian cluster's rows as its effective
   * sample.
   */
  private static final double FIRST_SHARE = 0.85;

  private static final int MOST_NARROWINGS = 6;
  private static final double LEAST_ROWS_PER_DIMENSION = 10;

  /**
   * How far beyond its mean a squared z-score must lie for a correlation, skew or bend to count.
   */
  private static final double BELIEVED = 3;

  /** The variance that not knowing a border adds across it, per share of the rows in doubt. */
  private static final double BORDER_VARIANCE = 26;

  private final Body body;
  private final List<Border> borders;
  private final double[][] whitener;
  private final double[][] colourer;
  private final double[] steps;

  private Estimation(Body body, List<Border> borders, double[][] covariance, double[] steps) {
    this.body = body;
    this.borders = borders;
    this.steps = steps;
    // The symmetric root of the correlations stays as near to the columns as any.
    double[] deviations = Arrays.stream(Algebra.diagonal(covariance)).map(Math::sqrt).toArray();
    double[] inverses = Arrays.stream(deviations).map(s -> 1 / s).toArray();
    double[][] correlation = Algebra.scaled(covariance, inverses);
    whitener = Algebra.mapEigenvalues(correlation, value -> 1 / Math.sqrt(Math.max(1e-12, value)));
    colourer = Algebra.mapEigenvalues(correlation, value -> Math.sqrt(Math.max(1e-12, value)));
    for (int a = 0; a < deviations.length; a++) {
      for (int b = 0; b < deviations.length; b++) {
        whitener[a][b] *= inverses[b];
        colourer[a][b] *= deviations[a];
      }
    }
  }

  /**
   * The mode of one of some clusters.
   *
   * @param steps to which the values along each axis were rounded
   */
  public static Estimate of(int cluster, List<Body> bodies, double[] steps, Workers workers) {
    Body body = bodies.get(cluster);
    int d = steps.length;
    if (d == 0) {
      return new Estimate(steps, new double[0][], body.members().size());
    }
    Box box = Box.around(body.members());
    List<Border> borders = Border.of(cluster, bodies, workers.kernel());
    Estimate estimate = of(body, borders, !body.shape().isDiagonal(), steps, workers);
    if (!box.holds(estimate.location(), 0)) {
      // Rows that press against an edge fit neither slanted axes nor a Gaussian border.
      estimate = of(body, List.of(), false, steps, workers);
    }
    return estimate.movedTo(box.project(estimate.location()));
  }

  private static Estimate of(
      Body body, List<Border> borders, boolean mayLean, double[] steps, Workers workers) {
    int d = steps.length;
    double width = 1 / Math.sqrt(1 - Math.pow(FIRST_SHARE, 2.0 / Math.max(1, d - 1))) - 1;
    double[][] covariance = body.shape().covariance();
    double[][] apart = Gaussian.diagonal(steps, Algebra.diagonal(covariance)).covariance();
    Estimation estimation = new Estimation(body, borders, apart, steps);
    Slices slices = estimation.slice(body.shape().mean(), width, workers);
    if (mayLean && isCorrelated(slices)) {
      estimation = new Estimation(body, borders, covariance, steps);
      slices = estimation.slice(body.shape().mean(), width, workers);
    }
    Estimate estimate = estimation.read(slices, body.shape().mean());
    for (int narrowing = 0; narrowing < MOST_NARROWINGS && isBent(slices); narrowing++) {
      width /= 2;
      slices = estimation.slice(estimate.location(), width, workers);
      estimate = estimation.read(slices, estimate.location());
    }
    return estimate;
  }

  private Slices slice(double[] center, double width, Workers workers) {
    return Slices.of(body, borders, whitener, center, width, workers);
  }

  /** Whether a sum of so many squared z-scores is too large for chance. */
  private static boolean exceedsChance(double squares, double count) {
    return squares > count + BELIEVED * (Math.sqrt(2 * count) + 1);
  }

  /**
   * A piece of a skewed cluster can lean though its columns are independent, so the rows decide.
   */
  private static boolean isCorrelated(Slices slices) {
    double[][] correlation = correlation(slices);
    int d = correlation.length;
    double squares = (Math.pow(Algebra.norm(correlation), 2) - d) / 2;
    return exceedsChance(squares * slices.rows(), d * (d - 1) / 2.0);
  }

  private static double[][] correlation(Slices slices) {
    int d = slices.wide().size();
    double[][] covariance =
        slices.local().weight() > 0 ? slices.local().covariance() : new double[d][d];
    return Algebra.withDeviations(covariance, Algebra.filled(d, 1));
  }

  /** Whether the slices peak elsewhere when they keep closer to the centre, as along a curve. */
  private static boolean isBent(Slices slices) {
    int d = slices.wide().size();
    double squares = 0;
    for (int a = 0; a < d; a++) {
      Slice wide = slices.wide().get(a);
      Slice narrow = slices.narrow().get(a);
      if (narrow.rows() < LEAST_ROWS_PER_DIMENSION * (d + 2)) {
        return false;
      }
      Slice.Estimator first = wide.smoothedPeak(1, 0);
      Slice.Estimator second = narrow.smoothedPeak(1, 0);
      double variance =
          Math.max(narrow.variance(second) - wide.variance(first), wide.variance(first) / 10);
      squares += variance > 0 ? Math.pow(second.value() - first.value(), 2) / variance : 0;
    }
    return exceedsChance(squares, d);
  }

  private Estimate read(Slices slices, double[] center) {
    int d = center.length;
    List<Crest> crests =
        IntStream.range(0, d).mapToObj(a -> Crest.of(slices.wide().get(a), step(a))).toList();
    double[] evidence = crests.stream().mapToDouble(Crest::evidenceOfSkew).toArray();
    double[] peaks = new double[d];
    double[] errors = new double[d];
    for (int a = 0; a < d; a++) {
      double belief = belief(evidence, a);
      peaks[a] = crests.get(a).peak(belief);
      errors[a] = Math.sqrt(crests.get(a).variance(belief));
    }
    double[] own = Algebra.plus(center, 1, Algebra.times(colourer, peaks));
    double[][] covariance = Algebra.sandwich(colourer, Algebra.scaled(correlation(slices), errors));
    for (Border border : borders) {
      double[] across = Algebra.times(covariance, border.line());
      double along = Algebra.dot(across, border.line());
      for (int a = 0; along > 0 && a < d; a++) {
        Algebra.add(covariance[a], BORDER_VARIANCE * border.overlap() * across[a] / along, across);
      }
    }
    return new Estimate(drawnByNeighbours(own, crests), covariance, slices.rows());
  }

  /** The longest step of rounding along a whitened axis. */
  private double step(int axis) {
    return IntStream.range(0, steps.length)
        .mapToDouble(b -> Math.abs(whitener[axis][b]) * steps[b])
        .max()
        .orElse(0);
  }

  /**
   * The share of an axis's apparent skew to believe, by the evidence along it or along all axes. It
   * shrinks as James and Stein's estimator does (1961, Fourth Berkeley Symposium 1:361-379).
   */
  private static double belief(double[] evidence, int axis) {
    int d = evidence.length;
    double alone = 1 - (BELIEVED + 2 * Math.log(d)) / evidence[axis];
    double together = 1 - (d + Math.sqrt(2.0 * d)) / Algebra.sum(evidence);
    return Math.max(0, Math.max(alone, together));
  }

  /** The mode of all rows lies a little towards the neighbours from that of the cluster's share. */
  private double[] drawnByNeighbours(double[] own, List<Crest> crests) {
    double[] place = own;
    for (int step = 0; step < 4 && !borders.isEmpty(); step++) {
      double[] pull = new double[own.length];
      double odds = 1;
      for (Border border : borders) {
        double t = Algebra.dot(border.line(), place) - border.origin();
        odds += Math.exp(Math.min(0, border.logOdds(t)));
        Algebra.add(
            pull, Math.exp(Math.min(0, border.logOdds(t))) * border.slope(t), border.line());
      }
      double[] white = Algebra.times(Algebra.transposed(colourer), Algebra.times(1 / odds, pull));
      Arrays.setAll(white, a -> white[a] * Math.pow(crests.get(a).scale(), 2));
      double length = Math.sqrt(Algebra.dot(white, white));
      place = Algebra.plus(own, 1 / Math.max(1, 2 * length), Algebra.times(colourer, white));
    }
    return place;
  }
}
