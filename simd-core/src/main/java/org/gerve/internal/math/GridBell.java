package org.gerve.internal.math;

/**
 * A Gaussian bell on an even grid. Its ratios are a geometric series, so it takes few exponentials.
 */
public final class GridBell {
  private static final double NEGLIGIBLE = 1e-290;

  private GridBell() {}

  /** Sets {@code out[i] = exp(-(i - center)² / (2 variance))}. */
  public static void fill(double center, double variance, double[] out) {
    int top = (int) Math.max(0, Math.min(out.length - 1, Math.rint(center)));
    double gap = top - center;
    double decay = Math.exp(-1 / variance);
    out[top] = Math.exp(-gap * gap / (2 * variance));
    for (int way = -1; way <= 1; way += 2) {
      double value = out[top];
      double ratio = Math.exp(-(1 + 2 * way * gap) / (2 * variance));
      for (int i = top + way; i >= 0 && i < out.length; i += way) {
        // Products of subnormal numbers are slow.
        if (value > NEGLIGIBLE) {
          value *= ratio;
          ratio *= decay;
        } else {
          value = 0;
        }
        out[i] = value;
      }
    }
  }
}
