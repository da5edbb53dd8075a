package org.gerve.internal.cluster;

import java.util.Arrays;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Sample;
import org.gerve.internal.transform.Limit;
import org.hipparchus.special.Gamma;

/**
 * The k-nearest-neighbour graph of the sample, and the density that it shows. It is computed once,
 * and shared by all the fits.
 *
 * @param points those of the sample, with their censored values spread out
 * @param tiled the same points in compact tiles, each keyed by its index in {@code points}
 * @param span the number of directions in which the points spread, locally
 * @param dimension the intrinsic dimension, which is lower still on a curve or a sheet
 * @param logDensities per point, up to a constant
 * @param densestFirst the points in the order of their densities
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
record NeighbourGraph(
    Points points,
    Points tiled,
    NearestNeighbours near,
    int span,
    double dimension,
    double[] logDensities,
    int[] densestFirst) {
  /** With fewer, points on a line would fall apart at chance gaps. */
  static final int NEIGHBOURS = 16;

  /** Values piled at a limit are spread over so many of their column's deviations beyond it. */
  private static final double TAIL = 2;

  /** The directions of least variance that together hold this share of it are noise. */
  private static final double NOISE = 0.07;

  /** Stands in for a distance of zero. */
  private static final double TINY = 1e-30;

  static NeighbourGraph of(Sample sample, Seed seed, Workers workers) {
    Points points = uncensored(sample, seed);
    Points tiled = points.compacted();
    var near = NearestNeighbours.of(tiled, Math.min(NEIGHBOURS, points.size() - 1), workers);
    int span = span(points, seed, workers);
    double dimension = Math.max(1, Math.min(span, intrinsicDimension(near, points.size())));
    double[] raw = new double[points.size()];
    Arrays.setAll(raw, i -> logDensity(i, near, points, dimension));
    double[] logs = smoothed(raw, near);
    return new NeighbourGraph(points, tiled, near, span, dimension, logs, Order.descending(logs));
  }

  int size() {
    return points.size();
  }

  /** Whether the points lie on curves or in a plane, where the graph resolves their density. */
  boolean isPlanar() {
    return dimension <= 2;
  }

  /** A pile at a limit is a sheet of fewer dimensions, which would look like a dense cluster. */
  private static Points uncensored(Sample sample, Seed seed) {
    Points censored = sample.points();
    if (sample.axes().limits().isEmpty()) {
      return censored;
    }
    Points points = new Points(censored.size(), censored.dimension());
    for (int i = 0; i < points.size(); i++) {
      double[] point = censored.point(i);
      for (Limit limit : sample.axes().limits()) {
        int axis = limit.axis();
        point[axis] +=
            limit.tail(point[axis], seed.of(axis).uniform(i))
                * TAIL
                * sample.axes().spreads()[axis];
      }
      points.set(i, point, censored.weight(i), i);
    }
    return points;
  }

  /** Judged within k-means cells, since far clusters or outliers would hide all other spread. */
  private static int span(Points points, Seed seed, Workers workers) {
    int d = points.dimension();
    if (d > Moments.MOST_FULL_DIMENSIONS) {
      return d;
    }
    Points residuals =
        Cells.kMeans(points, Cells.count(points.size(), Integer.MAX_VALUE), seed, workers)
            .residuals();
    double[][] covariance = residuals.moments(new double[d], true, workers).covariance();
    double total = Algebra.sum(Algebra.diagonal(covariance));
    double[][] directions = Algebra.eigenvectors(covariance);
    int span = 0;
    for (double left = total; left > NOISE * total && span < d; span++) {
      left -= Algebra.dot(directions[span], Algebra.times(covariance, directions[span]));
    }
    return Math.max(1, span);
  }

  /**
   * From the growth of the radius between k/2 and k neighbours, as in Levina and Bickel (2004),
   * Maximum likelihood estimation of intrinsic dimension, NIPS 17:777-784.
   */
  private static double intrinsicDimension(NearestNeighbours near, int size) {
    int half = near.k() / 2;
    double growth = TINY;
    for (int i = 0; i < size && half > 0; i++) {
      growth += Math.log((near.reach(i) + TINY) / (near.squaredDistance(i, half - 1) + TINY)) / 2;
    }
    double expected = half > 0 ? Gamma.digamma(near.k()) - Gamma.digamma(half) : 0;
    return expected * size / growth;
  }

  /** The weight of a place's neighbours over the volume of their root mean square distance. */
  static double logDensity(int place, NearestNeighbours near, Points points, double dimension) {
    double weight = TINY;
    double squares = TINY;
    for (int rank = 0; rank < near.k(); rank++) {
      weight += points.weight(near.neighbour(place, rank));
      squares += near.squaredDistance(place, rank);
    }
    return Math.log(weight) - dimension / 2 * Math.log(squares);
  }

  /**
   * Averages over mutual neighbours only, so that a dense group does not raise its surroundings.
   */
  private static double[] smoothed(double[] values, NearestNeighbours near) {
    double[] means = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      double sum = values[i];
      int count = 1;
      for (int rank = 0; rank < near.k(); rank++) {
        if (near.isMutual(i, rank, near.k())) {
          sum += values[near.neighbour(i, rank)];
          count++;
        }
      }
      means[i] = sum / count;
    }
    return means;
  }
}
