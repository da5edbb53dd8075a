package org.gerve.result;

/**
 * The linear map under which a covariance becomes the identity. It works on the correlations, so
 * the columns' units do not matter. A direction without variance keeps a sliver of it, so that a
 * flat ellipsoid still holds the points of its own plane after rounding.
 */
final class Whitening {
  /** An eigenvalue of a correlation matrix below this is rounding noise. */
  private static final double FLAT = 1e-12;

  private final double[] deviations;
  private final Spectrum correlation;

  Whitening(double[][] covariance) {
    int d = covariance.length;
    deviations = new double[d];
    for (int j = 0; j < d; j++) {
      deviations[j] = Math.sqrt(covariance[j][j]);
    }
    double[][] scaled = new double[d][d];
    for (int a = 0; a < d; a++) {
      for (int b = 0; b < d; b++) {
        boolean varies = deviations[a] > 0 && deviations[b] > 0;
        scaled[a][b] = varies ? covariance[a][b] / deviations[a] / deviations[b] : 0;
      }
    }
    correlation = new Spectrum(scaled);
  }

  /** The number of directions in which there is variance. */
  int rank() {
    int rank = 0;
    for (double value : correlation.values) {
      rank += value > FLAT ? 1 : 0;
    }
    return rank;
  }

  /** Whether an offset is zero in every constant column, which {@link #apply} leaves out. */
  boolean reaches(double[] offset) {
    for (int j = 0; j < offset.length; j++) {
      if (deviations[j] == 0 && offset[j] != 0) {
        return false;
      }
    }
    return true;
  }

  double[] apply(double[] offset) {
    double[] scaled = new double[offset.length];
    for (int j = 0; j < offset.length; j++) {
      scaled[j] = deviations[j] > 0 ? offset[j] / deviations[j] : 0;
    }
    double[] white = correlation.components(scaled);
    for (int a = 0; a < white.length; a++) {
      white[a] /= Math.sqrt(Math.max(correlation.values[a], FLAT));
    }
    return white;
  }

  /** Another covariance in the whitened coordinates. */
  double[][] apply(double[][] covariance) {
    int d = covariance.length;
    double[][] half = new double[d][d];
    for (int a = 0; a < d; a++) {
      double[] column = apply(covariance[a]);
      for (int b = 0; b < d; b++) {
        half[b][a] = column[b];
      }
    }
    double[][] white = new double[d][];
    for (int a = 0; a < d; a++) {
      white[a] = apply(half[a]);
      for (int b = 0; b < a; b++) {
        white[b][a] = white[a][b];
      }
    }
    return white;
  }
}
