package org.gerve.internal.anneal;

import java.util.Arrays;
import org.gerve.input.Covariance;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Moments;

/**
 * The natural-gradient step of one component within a covariance family. With S = Σ⁻¹ and the
 * moments m = ρ·(data - ω·entropy) of {@link Gradient}:
 *
 * <pre>
 * G = S m₂ S - m₀ S      S ← S - G + G Σ G / 2      μ ← μ + Σ_new S m₁
 * </pre>
 *
 * The quadratic term keeps S positive definite for any step. Then come clipping and projection.
 *
 * @param floor the smallest eigenvalue of a covariance
 * @param ceiling the largest
 * @param meanClip the longest move of a mean
 * @param covarianceClip the largest Frobenius change of a covariance
 * @param means where the means must stay
 */
public record Family(
    Covariance kind,
    double floor,
    double ceiling,
    double meanClip,
    double covarianceClip,
    Box means) {

  boolean needsFullMoments() {
    return kind == Covariance.FULL;
  }

  Gaussian step(Gaussian old, Moments m, boolean frozen) {
    Gaussian shape =
        switch (frozen ? Covariance.FIXED : kind) {
          case FIXED -> old;
          case FULL -> fullStep(old, m);
          case DIAGONAL, ISOTROPIC -> diagonalStep(old, m);
        };
    double[] move = shape.multiply(old.solve(m.first()));
    double share = clip(Math.sqrt(Algebra.dot(move, move)), meanClip);
    return shape.at(means.project(Algebra.plus(old.mean(), share, move)));
  }

  private Gaussian diagonalStep(Gaussian old, Moments m) {
    int d = old.dimension();
    double[] relative = new double[d];
    Arrays.setAll(relative, a -> m.second(a, a) / old.covariance(a, a) - m.weight());
    if (kind == Covariance.ISOTROPIC) {
      Arrays.fill(relative, Arrays.stream(relative).sum() / d);
    }
    double[] change = new double[d];
    for (int a = 0; a < d; a++) {
      double variance = old.covariance(a, a);
      change[a] = bounded(variance / growth(relative[a])) - variance;
    }
    double share = clip(Math.sqrt(Algebra.dot(change, change)), covarianceClip);
    double[] variances = new double[d];
    Arrays.setAll(variances, a -> bounded(old.covariance(a, a) + share * change[a]));
    return Gaussian.diagonal(old.mean(), variances);
  }

  /** The factor on a precision s, whose gradient step is g = relative·s. */
  private static double growth(double relative) {
    return 1 - relative + 0.5 * relative * relative;
  }

  private Gaussian fullStep(Gaussian old, Moments m) {
    double[][] covariance = old.covariance();
    double[][] precision = old.precision();
    double[][] g = Algebra.plus(Algebra.sandwich(precision, m.second()), -m.weight(), precision);
    double[][] next =
        Algebra.plus(Algebra.plus(precision, -1, g), 0.5, Algebra.sandwich(g, covariance));
    double[][] target = Algebra.mapEigenvalues(next, s -> s > 0 ? bounded(1 / s) : ceiling);
    double[][] change = Algebra.plus(target, -1, covariance);
    double share = clip(Algebra.norm(change), covarianceClip);
    return Gaussian.full(old.mean(), share == 1 ? target : Algebra.plus(covariance, share, change));
  }

  /** The Frobenius change of a precision matrix, relative to the old one. */
  static double precisionChange(Gaussian old, Gaussian next) {
    double[][] before = compactPrecision(old, old.isDiagonal() && next.isDiagonal());
    double[][] after = compactPrecision(next, old.isDiagonal() && next.isDiagonal());
    return Algebra.norm(Algebra.plus(after, -1, before)) / Algebra.norm(before);
  }

  private static double[][] compactPrecision(Gaussian shape, boolean diagonal) {
    double[] ones = Algebra.filled(shape.dimension(), 1);
    return diagonal ? new double[][] {shape.solve(ones)} : shape.precision();
  }

  private double bounded(double variance) {
    return Math.max(floor, Math.min(ceiling, variance));
  }

  private static double clip(double length, double limit) {
    return length > limit ? limit / length : 1;
  }
}
