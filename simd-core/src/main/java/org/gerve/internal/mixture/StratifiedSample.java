package org.gerve.internal.mixture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Seed;

/**
 * The rows that the default search sees, so that the table is read for it only once. Their order is
 * random and owes nothing to the table's, and each point's key is its index.
 *
 * @param peers per point, the number of points in its stratum
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record StratifiedSample(Sample all, int[] peers) {
  /** A small or remote group is sampled up to about this many rows. */
  private static final double GROUP_ROWS = 48;

  /** The share of so many rows that a sample takes: all, unless it would save a third. */
  static double rate(double size, int rows) {
    return rows < 1.5 * size ? 1 : size / rows;
  }

  /** The chance that a row of a stratum is drawn: the rate, or more if the stratum is small. */
  static double chance(double rate, int stratumSize) {
    return Math.min(1, Math.max(rate, GROUP_ROWS / stratumSize));
  }

  /**
   * About so many of the points at some indices, with small strata sampled more densely and weights
   * to match. They keep their keys.
   */
  public Sample draw(int size, int[] among, Seed seed) {
    double rate = rate(size, among.length);
    int[] drawn =
        IntStream.of(among).filter(i -> seed.uniform(i) < chance(rate, peers[i])).toArray();
    double[] weights = new double[drawn.length];
    Arrays.setAll(weights, i -> all.points().weight(drawn[i]) / chance(rate, peers[drawn[i]]));
    double unit = evidenceUnit(weights);
    return new Sample(
        all.points().select(drawn).reweighted(i -> 1 / (unit * chance(rate, peers[drawn[i]]))),
        all.axes());
  }

  /**
   * The unit in which weights sum to the effective size of Kish (1965, Survey Sampling, Wiley),
   * capped so that a few huge ones cannot wreck it.
   */
  static double evidenceUnit(double[] weights) {
    double cap = Order.select(weights.clone(), (int) Math.round(0.99 * (weights.length - 1)));
    double sum = 0;
    double squares = 0;
    for (double weight : weights) {
      double capped = Math.min(1, weight / cap);
      sum += capped;
      squares += capped * capped;
    }
    return cap * squares / sum;
  }
}
