package org.gerve.internal.cluster;

import static org.gerve.internal.kernel.Kernel.TILE;

import org.gerve.internal.mixture.Points;

/** Weighted sums of values along a line. */
final class Sums {
  double mass;
  private double first;
  private double second;

  void add(double x, double weight) {
    mass += weight;
    first += weight * x;
    second += weight * x * x;
  }

  /** The sums of some points' places along a line, less an origin. */
  static Sums of(Points points, double[] places, double origin) {
    double mass = 0;
    double first = 0;
    double second = 0;
    for (int t = 0; t < points.tiles(); t++) {
      double[] weights = points.weights(t);
      for (int i = points.count(t) - 1; i >= 0; i--) {
        double x = places[t * TILE + i] - origin;
        mass += weights[i];
        first += weights[i] * x;
        second += weights[i] * x * x;
      }
    }
    Sums sums = new Sums();
    sums.mass = mass;
    sums.first = first;
    sums.second = second;
    return sums;
  }

  /** The sums less some of their values. */
  Sums without(Sums part) {
    Sums rest = new Sums();
    rest.mass = mass - part.mass;
    rest.first = first - part.first;
    rest.second = second - part.second;
    return rest;
  }

  double mean() {
    return first / mass;
  }

  double variance() {
    double variance = (second - first * mean()) / mass;
    return variance < 0 ? 0 : variance;
  }
}
