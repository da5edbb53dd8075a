package org.gerve.result;

import org.gerve.input.Internal;

/** How far a hotspot stands above the background around it, and whether chance could do that. */
public final class Excess {
  private final double expected;
  private final double ratio;
  private final double pValue;
  private final boolean significant;

  @Internal
  public Excess(double expected, double ratio, double pValue, boolean significant) {
    this.expected = expected;
    this.ratio = ratio;
    this.pValue = pValue;
    this.significant = significant;
  }

  /**
   * The weight that would lie within the radius at the density of the surroundings' fuller side.
   */
  public double expected() {
    return expected;
  }

  /** {@link Mode#count} over {@link #expected}. */
  public double ratio() {
    return ratio;
  }

  /** The chance of so clear a hotspot anywhere on a map that has only a smooth background. */
  public double pValue() {
    return pValue;
  }

  /** Whether {@link #pValue} is at most 1 less the {@code confidence} setting. */
  public boolean significant() {
    return significant;
  }
}
