package org.gerve.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.junit.jupiter.api.Test;

class MarginalTest {
  private static final double GAP = Double.NaN;

  private static Term term(double weight, double scale) {
    double[][] covariance = {{4, 1, 0.5}, {1, 9, 2}, {0.5, 2, 1}};
    return new Term(
        0, weight, Gaussian.full(new double[] {1, 2, 3}, Algebra.times(scale, covariance)));
  }

  private static double logNormal(double offset, double variance) {
    return -offset * offset / (2 * variance) - Math.log(2 * Math.PI * variance) / 2;
  }

  @Test
  void aCacheKeepsPointsPatternsAndShapesApart() {
    Marginal.Cache cache = new Marginal.Cache();
    Term narrow = term(1, 1);
    Term wide = term(0.5, 2);
    for (double x : new double[] {0, 5}) {
      assertThat(cache.of(new double[] {x, GAP, GAP}).logTerm(narrow))
          .isCloseTo(logNormal(x - 1, 4), within(1e-12));
      assertThat(cache.of(new double[] {GAP, x, GAP}).logTerm(narrow))
          .isCloseTo(logNormal(x - 2, 9), within(1e-12));
      assertThat(cache.of(new double[] {GAP, x, GAP}).logTerm(wide))
          .isCloseTo(Math.log(0.5) + logNormal(x - 2, 18), within(1e-12));
    }
  }
}
