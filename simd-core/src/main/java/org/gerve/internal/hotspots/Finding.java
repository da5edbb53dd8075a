package org.gerve.internal.hotspots;

/**
 * How a hotspot stands out from its surroundings. Weights are relative to the heaviest row's.
 *
 * @param count the weight within the radius
 * @param expected the weight there at the density of the surroundings' fuller side
 * @param pValue allows for the search over the whole map
 */
public record Finding(double count, double expected, double pValue, boolean significant) {
  public double ratio() {
    return expected > 0 ? count / expected : 1;
  }
}
