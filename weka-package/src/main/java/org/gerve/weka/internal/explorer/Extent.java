package org.gerve.weka.internal.explorer;

import java.util.Arrays;

/** The stretch of an axis that the plot opens on. */
record Extent(double low, double high) {
  /** The share of the values at each end that may be left out of view. */
  private static final double TAIL = 0.02;

  /** The tails are left out if they would squeeze the rest into less than this share of an axis. */
  private static final double SQUEEZED = 0.1;

  /** All the values, or their bulk if a few lie so far off that the rest would coincide. */
  static Extent of(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new Extent(0, 0);
    }
    int tail = (int) (TAIL * sorted.length);
    Extent all = new Extent(sorted[0], sorted[sorted.length - 1]);
    Extent bulk = new Extent(sorted[tail], sorted[sorted.length - 1 - tail]);
    if (bulk.length() == 0 || bulk.length() >= SQUEEZED * all.length()) {
      return all;
    }
    Extent near = new Extent(bulk.low - bulk.length(), bulk.high + bulk.length());
    double[] kept = Arrays.stream(sorted).filter(near::contains).toArray();
    return new Extent(kept[0], kept[kept.length - 1]);
  }

  double length() {
    return high - low;
  }

  boolean contains(double value) {
    return value >= low && value <= high;
  }
}
