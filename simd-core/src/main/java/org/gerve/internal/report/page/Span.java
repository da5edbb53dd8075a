package org.gerve.internal.report.page;

import java.util.Arrays;

/** A stretch of one axis. */
record Span(double low, double high) {
  /** Holds nothing, and vanishes in a union. */
  static final Span EMPTY = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** Six standard deviations of a Gaussian lie within this many interquartile ranges of its box. */
  private static final double FENCE = 4;

  static Span around(double center, double reach) {
    return new Span(center - reach, center + reach);
  }

  /** The span of the finite values. */
  static Span of(double... values) {
    var finite = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return new Span(finite.getMin(), finite.getMax());
  }

  /** The span of the finite values, without far outliers. */
  static Span ofBulk(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return EMPTY;
    }
    Span box = trimmed(sorted, 0.25);
    box = box.length() > 0 ? box : trimmed(sorted, 0.02);
    Span fence = box.length() > 0 ? box.widened(FENCE) : trimmed(sorted, 0);
    return of(Arrays.stream(sorted).filter(fence::holds).toArray());
  }

  private static Span trimmed(double[] sorted, double share) {
    int cut = (int) (share * sorted.length);
    return new Span(sorted[cut], sorted[sorted.length - 1 - cut]);
  }

  double length() {
    return high - low;
  }

  double center() {
    return 0.5 * low + 0.5 * high;
  }

  boolean holds(double x) {
    return x >= low && x <= high;
  }

  Span union(Span other) {
    return new Span(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** With a share of its length added at each end. */
  Span widened(double share) {
    return new Span(low - share * length(), high + share * length());
  }

  /** With a margin, and long enough to draw even if it was empty or a single value. */
  Span padded() {
    if (low > high) {
      return new Span(0, 1);
    }
    if (length() > 1e-14 * Math.abs(center())) {
      return widened(0.05);
    }
    return around(center(), center() == 0 ? 1 : 0.1 * Math.abs(center()));
  }
}
