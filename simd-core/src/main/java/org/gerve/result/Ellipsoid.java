package org.gerve.result;

import org.gerve.input.Internal;

/**
 * A confidence region for the location of a mode. Its axes are in the data's units; for longitude
 * and latitude they are in metres east and north of the centre.
 */
public final class Ellipsoid {
  private final double[] center;
  private final double[][] covariance;
  private final int samples;
  private final double level;
  private final boolean geographic;

  /**
   * @param covariance of the matched bootstrap modes; constant columns have zero rows
   * @param samples how many matched modes are behind the covariance
   */
  @Internal
  public Ellipsoid(
      double[] center, double[][] covariance, int samples, double level, boolean geographic) {
    this.center = center;
    this.covariance = covariance;
    this.samples = samples;
    this.level = level;
    this.geographic = geographic;
  }

  /** The mode, in the data's columns. */
  public double[] center() {
    return center.clone();
  }

  /** The covariance of the matched bootstrap modes. */
  public double[][] covariance() {
    return Mode.copy(covariance);
  }

  /** The confidence level. */
  public double level() {
    return level;
  }

  int samples() {
    return samples;
  }

  boolean geographic() {
    return geographic;
  }
}
