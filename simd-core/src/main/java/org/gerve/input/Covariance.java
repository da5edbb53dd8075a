package org.gerve.input;

/** The covariance family of the mixture's components. */
public enum Covariance {
  /** Any ellipsoid. */
  FULL,
  /** One variance per column. */
  DIAGONAL,
  /** One variance for all columns. */
  ISOTROPIC,
  /** Never updated; without entropy this is Gaussian mean shift. */
  FIXED
}
