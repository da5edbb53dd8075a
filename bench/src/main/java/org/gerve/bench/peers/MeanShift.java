package org.gerve.bench.peers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gaussian mean shift in the plane, sharing no code with GERVE. So that a million rows are
 * affordable, rows within one cell of a fine grid act from their centroid.
 */
public final class MeanShift {
  private static final double CELLS_PER_DEVIATION = 6;
  private static final int MOST_STEPS = 500;
  private static final double SETTLED = 1e-5;

  /** A row whose kernel exponent is this far below zero weighs less than 3e-9. */
  private static final double NEGLIGIBLE = 20;

  private record Cell(long x, long y) {
    @Override
    public int hashCode() {
      return Long.hashCode(x * 1_000_003 + y);
    }
  }

  private final double variance;
  private final double[] xs;
  private final double[] ys;
  private final double[] counts;

  /** Prepares for a kernel of the given variance. */
  public MeanShift(double[][] rows, double variance) {
    this.variance = variance;
    double width = Math.sqrt(variance) / CELLS_PER_DEVIATION;
    Map<Cell, double[]> cells = new HashMap<>();
    for (double[] row : rows) {
      Cell cell = new Cell(Math.round(row[0] / width), Math.round(row[1] / width));
      double[] sums = cells.computeIfAbsent(cell, unused -> new double[3]);
      sums[0] += row[0];
      sums[1] += row[1];
      sums[2]++;
    }
    List<double[]> sorted =
        cells.values().stream().sorted(Comparator.comparingDouble(s -> s[0] / s[2])).toList();
    xs = sorted.stream().mapToDouble(sums -> sums[0] / sums[2]).toArray();
    ys = sorted.stream().mapToDouble(sums -> sums[1] / sums[2]).toArray();
    counts = sorted.stream().mapToDouble(sums -> sums[2]).toArray();
  }

  /** The peak of the kernel density estimate that each start climbs to. */
  public double[][] climb(double[][] starts) {
    return Arrays.stream(starts).map(this::climb).toArray(double[][]::new);
  }

  private double[] climb(double[] start) {
    double x = start[0];
    double y = start[1];
    double factor = 0.5 / variance;
    double reach = Math.sqrt(NEGLIGIBLE / factor);
    for (int step = 0; step < MOST_STEPS; step++) {
      double total = 0;
      double shiftX = 0;
      double shiftY = 0;
      int first = Arrays.binarySearch(xs, x - reach);
      for (int i = first < 0 ? -first - 1 : first; i < xs.length && xs[i] < x + reach; i++) {
        double dx = xs[i] - x;
        double dy = ys[i] - y;
        double exponent = factor * (dx * dx + dy * dy);
        if (exponent < NEGLIGIBLE) {
          double weight = counts[i] * Math.exp(-exponent);
          total += weight;
          shiftX += weight * dx;
          shiftY += weight * dy;
        }
      }
      if (Math.hypot(shiftX, shiftY) <= SETTLED * total) {
        break;
      }
      x += shiftX / total;
      y += shiftY / total;
    }
    return new double[] {x, y};
  }
}
