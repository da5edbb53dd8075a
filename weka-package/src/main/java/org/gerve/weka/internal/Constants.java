package org.gerve.weka.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.gerve.result.Model;

/**
 * The numeric columns that never varied in training. The core's density leaves them out, but Weka
 * compares the densities of models fitted to different classes, so they count here as they do in
 * its EM.
 */
public record Constants(List<Constant> columns) {
  /** EM's default minStdDev. */
  private static final double WIDTH = 1e-6;

  private static final double PEAK = -Math.log(WIDTH * Math.sqrt(2 * Math.PI));

  /**
   * A deeper fall would round the other columns' terms away, and they must still decide for an
   * instance that misses the constant of every class.
   */
  private static final double DEEPEST_FALL = 1e6;

  /** The value that one of the core's columns always had. */
  public record Constant(int column, double value) {}

  public Constants {
    columns = List.copyOf(columns);
  }

  public static Constants of(Model model) {
    double[] bandwidth = model.run().bandwidth();
    double[] location = model.modes().get(0).location();
    return new Constants(
        IntStream.range(0, bandwidth.length)
            .filter(j -> bandwidth[j] == 0 && !model.isCategorical(j))
            .mapToObj(j -> new Constant(j, location[j]))
            .toList());
  }

  /** What these columns add to a row's log density. A missing cell adds nothing. */
  public double logDensity(double[] row) {
    double sum = 0;
    for (Constant constant : columns) {
      // The core takes values that differ only by rounding for one.
      double gap = Math.abs(row[constant.column()] - constant.value());
      double z = Math.max(0, gap - 4 * Math.ulp(constant.value())) / WIDTH;
      sum += Double.isNaN(z) ? 0 : PEAK - Math.min(z * z / 2, DEEPEST_FALL);
    }
    return sum;
  }
}
