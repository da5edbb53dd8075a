package org.gerve.internal.modes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Order;
import org.gerve.internal.mixture.Points;

/**
 * The soft border between a cluster and a neighbour that overlaps it. Labels cut both off there,
 * which pushes their peaks apart; two Gaussians along their discriminant share the rows out
 * instead.
 *
 * @param line gives the place along that discriminant, in pooled deviations, less {@code origin}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
record Border(Body neighbour, double[] line, double origin, Bell own, Bell other) {
  /** Clusters further apart than this many deviations do not overlap; nearer ones have one mode. */
  private static final double FARTHEST = 6.5;

  private static final double NEAREST = 2.4;
  private static final int MOST_NEIGHBOURS = 4;
  private static final int EM_STEPS = 40;

  /** A weighted Gaussian on the line. */
  record Bell(double mass, double mean, double variance) {
    double log(double t) {
      return Math.log(mass) - Math.log(variance) / 2 - (t - mean) * (t - mean) / (2 * variance);
    }

    double slope(double t) {
      return (mean - t) / variance;
    }
  }

  /** The borders of one of some clusters. */
  static List<Border> of(int cluster, List<Body> bodies, Kernel kernel) {
    Body body = bodies.get(cluster);
    double[] distances =
        bodies.stream().mapToDouble(b -> body.shape().squaredDistance(b.shape().mean())).toArray();
    return IntStream.of(Order.ascending(distances))
        .filter(c -> c != cluster)
        .limit(MOST_NEIGHBOURS)
        .boxed()
        .flatMap(c -> between(body, bodies.get(c), kernel).stream())
        .toList();
  }

  private static Optional<Border> between(Body body, Body neighbour, Kernel kernel) {
    double[] gap = Algebra.minus(neighbour.shape().mean(), body.shape().mean());
    double[] discriminant = Algebra.times(2, body.shape().convolved(neighbour.shape()).solve(gap));
    double apart = Math.sqrt(Algebra.dot(discriminant, gap));
    if (!(apart > NEAREST && apart < FARTHEST)) {
      return Optional.empty();
    }
    double[] line = Algebra.times(1 / apart, discriminant);
    double origin = Algebra.dot(line, body.shape().mean()) + apart / 2;
    Slice both = new Slice(body.copies());
    for (Points points : List.of(body.members(), neighbour.members())) {
      double[] places = points.project(kernel, line);
      for (int i = 0; i < places.length; i++) {
        both.add(places[i] - origin, points.weight(i));
      }
    }
    Bell own = new Bell(body.members().total(), -apart / 2, 1);
    Bell other = new Bell(neighbour.members().total(), apart / 2, 1);
    Border border = new Border(neighbour, line, origin, own, other);
    for (int step = 0; step < EM_STEPS; step++) {
      border = border.refitted(both);
    }
    // Where two bells do not describe the pair, they wander off.
    boolean stayed =
        Math.abs(border.own.mean + apart / 2) < 1
            && Math.abs(border.other.mean - apart / 2) < 1
            && border.logOdds(-apart / 2) < -1.5;
    return stayed ? Optional.of(border) : Optional.empty();
  }

  private Border refitted(Slice both) {
    double[][] sums = new double[2][3];
    double constant = logOdds(0);
    double linear = slope(0);
    double quadratic = (1 / own.variance - 1 / other.variance) / 2;
    for (int bin = 0; bin < Slice.BINS; bin++) {
      if (both.weight(bin) > 0) {
        double t = Slice.place(bin);
        double mine = both.weight(bin) / (1 + Math.exp(constant + t * (linear + t * quadratic)));
        double[] powers = {1, t, t * t};
        Algebra.add(sums[0], mine, powers);
        Algebra.add(sums[1], both.weight(bin) - mine, powers);
      }
    }
    return new Border(neighbour, line, origin, bell(sums[0]), bell(sums[1]));
  }

  private static Bell bell(double[] sums) {
    double mean = sums[1] / sums[0];
    return new Bell(sums[0], mean, Math.max(0.01, sums[2] / sums[0] - mean * mean));
  }

  /** The log odds that a row at a place along the line is the neighbour's. */
  double logOdds(double t) {
    return other.log(t) - own.log(t);
  }

  double slope(double t) {
    return other.slope(t) - own.slope(t);
  }

  /** Sets those log odds for a tile. */
  void logOdds(Kernel kernel, int n, double[][] tile, double[] out) {
    kernel.project(n, tile, line, -origin, out);
    double constant = logOdds(0);
    double linear = slope(0);
    double quadratic = (1 / own.variance - 1 / other.variance) / 2;
    for (int i = 0; i < n; i++) {
      out[i] = constant + out[i] * (linear + out[i] * quadratic);
    }
  }

  /** The share of the cluster's rows whose side is in doubt. */
  double overlap() {
    double doubt = 0;
    double total = 0;
    for (double z = -4; z <= 4; z += 0.25) {
      double density = Math.exp(-z * z / 2);
      doubt += density / (1 + Math.exp(-logOdds(own.mean + z * Math.sqrt(own.variance))));
      total += density;
    }
    return doubt / total;
  }
}
