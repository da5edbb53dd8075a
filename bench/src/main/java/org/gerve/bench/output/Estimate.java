package org.gerve.bench.output;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/** A figure with its 95% interval. The limits are NaN if one value stands behind the figure. */
public record Estimate(double value, double low, double high) {
  private static final double TAIL = 0.025;

  /** The mean, with Student's t interval, which stops at 0 if no value is negative. */
  public static <T> Estimate mean(Collection<T> items, ToDoubleFunction<? super T> measure) {
    double[] values = items.stream().mapToDouble(measure).toArray();
    int n = values.length;
    double mean = Arrays.stream(values).average().orElseThrow();
    if (n == 1) {
      return new Estimate(mean, Double.NaN, Double.NaN);
    }
    double variance = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / (n - 1);
    double reach =
        new TDistribution(n - 1).inverseCumulativeProbability(1 - TAIL) * Math.sqrt(variance / n);
    boolean signed = Arrays.stream(values).anyMatch(x -> x < 0);
    return new Estimate(mean, signed ? mean - reach : Math.max(0, mean - reach), mean + reach);
  }

  /** The median, between order statistics; below six values the interval is their range. */
  public static <T> Estimate median(Collection<T> items, ToDoubleFunction<? super T> measure) {
    double[] values = items.stream().mapToDouble(measure).sorted().toArray();
    int n = values.length;
    double median = (values[(n - 1) / 2] + values[n / 2]) / 2;
    if (n == 1) {
      return new Estimate(median, Double.NaN, Double.NaN);
    }
    int rank = Math.max(1, new BinomialDistribution(n, 0.5).inverseCumulativeProbability(TAIL));
    return new Estimate(median, values[rank - 1], values[n - rank]);
  }

  public boolean hasInterval() {
    return !Double.isNaN(low);
  }

  @Override
  public String toString() {
    String figure = Table.number(value);
    return hasInterval() && low != high
        ? figure + " [" + Table.number(low) + ", " + Table.number(high) + "]"
        : figure;
  }
}
