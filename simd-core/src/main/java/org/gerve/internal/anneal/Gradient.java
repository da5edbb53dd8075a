package org.gerve.internal.anneal;

import org.gerve.internal.math.Moments;
import org.jspecify.annotations.Nullable;

/**
 * What one component contributes to the objective L = mean q(x) + ω·H(q) and to its gradient.
 *
 * @param logDensity the log of f_k = mean q_k(x)
 * @param entropy the moments of {@link EntropyTerm}, or null where the temperature is negligible
 */
record Gradient(double logDensity, DataTerm data, @Nullable Moments entropy) {
  /** Steps are cut off at e^100: far beyond any bound, yet their squares stay finite. */
  private static final double LARGEST_LOG_STEP = 100;

  /**
   * The moments m = ρ·(data - ω·entropy). For ρ = 1, ∂L/∂μ_k = π_k S m₁ and ∂L/∂Σ_k = π_k (S m₂ S -
   * m₀ S) / 2.
   */
  Moments scaled(double logRate, double logTemperature) {
    Moments m = data.moments().emptyCopy();
    if (!data.isEmpty()) {
      m.add(1 / data.moments().weight(), data.moments());
      m.scale(step(logRate, logDensity));
    }
    if (entropy != null) {
      m.add(-step(logRate, logTemperature), entropy);
    }
    return m;
  }

  /** The product of a rate and a density, both given as logarithms. */
  static double step(double logRate, double logDensity) {
    return logDensity == Double.NEGATIVE_INFINITY
        ? 0
        : Math.exp(Math.min(LARGEST_LOG_STEP, logRate + logDensity));
  }
}
