package org.gerve.internal.valleys;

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

  /** A copy with one more value. */
  Sums with(double x, double weight) {
    Sums sums = without(new Sums());
    sums.add(x, weight);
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
    return Math.max(0, second / mass - mean() * mean());
  }
}
