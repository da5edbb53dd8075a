package org.gerve.internal.stability;

import org.gerve.internal.math.Algebra;

/** The refits' matches of one mode, as a running mean and scatter. */
public final class Cloud {
  /** A mode that fewer refits find again has no interval. */
  public static final int FEWEST_MATCHES = 4;

  private final double[][] scatter;
  private double[] mean;
  private int matches;

  public Cloud(int dimension) {
    mean = new double[dimension];
    scatter = new double[dimension][dimension];
  }

  public void add(double[] match) {
    double[] offset = Algebra.minus(match, mean);
    matches++;
    mean = Algebra.plus(mean, 1.0 / matches, offset);
    double share = (matches - 1.0) / matches;
    for (int a = 0; a < offset.length; a++) {
      for (int b = 0; b < offset.length; b++) {
        scatter[a][b] += share * (offset[a] * offset[b]);
      }
    }
  }

  public int matches() {
    return matches;
  }

  /** The sample covariance of the matches, of which there must be two or more. */
  public double[][] covariance() {
    return Algebra.times(1.0 / (matches - 1), scatter);
  }
}
