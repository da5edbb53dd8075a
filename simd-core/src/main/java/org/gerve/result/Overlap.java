package org.gerve.result;

/**
 * Whether two solid ellipsoids meet. With shape matrices A and B and centres δ apart, they do
 * exactly when δ' (A / (1 - s) + B / s)⁻¹ δ ≤ 1 for every s between 0 and 1. That function is
 * concave, and a plain sum in the basis in which A and B are both diagonal.
 */
final class Overlap {
  /** Each step keeps two thirds of the interval, so these reach the precision of a double. */
  private static final int STEPS = 80;

  private Overlap() {}

  static boolean exists(double[][] first, double[][] second, double[] offset) {
    int d = offset.length;
    double[][] sum = new double[d][d];
    for (int a = 0; a < d; a++) {
      // Most pairs are far apart, and their bounding boxes settle it.
      if (Math.abs(offset[a]) > Math.sqrt(first[a][a]) + Math.sqrt(second[a][a])) {
        return false;
      }
      for (int b = 0; b < d; b++) {
        sum[a][b] = first[a][b] + second[a][b];
      }
    }
    Whitening whitening = new Whitening(sum);
    Spectrum shares = new Spectrum(whitening.apply(first));
    double[] gaps = shares.components(whitening.apply(offset));
    double low = 0;
    double high = 1;
    for (int step = 0; step < STEPS; step++) {
      double third = (high - low) / 3;
      double left = separation(shares.values, gaps, low + third);
      double right = separation(shares.values, gaps, high - third);
      if (left > 1 || right > 1) {
        return false;
      }
      if (left < right) {
        low += third;
      } else {
        high -= third;
      }
    }
    return true;
  }

  private static double separation(double[] shares, double[] gaps, double s) {
    double total = 0;
    for (int a = 0; a < gaps.length; a++) {
      double share = Math.min(shares[a], 1);
      total += gaps[a] * gaps[a] / (share / (1 - s) + (1 - share) / s);
    }
    return total;
  }
}
