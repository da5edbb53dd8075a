package org.gerve.internal.refine;

/** Weighted sums of values along a line. */
final class Sums {
  int count;
  double mass;
  private double first;
  private double second;

  void add(double x, double weight) {
    count += weight > 0 ? 1 : 0;
    mass += weight;
    first += weight * x;
    second += weight * x * x;
  }

  Sums plus(int sign, Sums other) {
    Sums sum = new Sums();
    sum.count = count + sign * other.count;
    sum.mass = mass + sign * other.mass;
    sum.first = first + sign * other.first;
    sum.second = second + sign * other.second;
    return sum;
  }

  double mean() {
    return first / mass;
  }

  double variance() {
    return Math.max(0, second / mass - mean() * mean());
  }
}
