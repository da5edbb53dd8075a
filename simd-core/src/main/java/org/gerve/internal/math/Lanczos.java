package org.gerve.internal.math;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * The largest eigenvalues of a symmetric matrix that is known only by its products, by the method
 * of Lanczos (1950), Journal of Research of the National Bureau of Standards 45:255-282, with every
 * vector kept orthogonal to all before it.
 */
public final class Lanczos {
  /** The steps beyond two for each eigenvalue that is wanted. */
  private static final int SPARE_STEPS = 24;

  /** A product that leaves less than this share of itself has exhausted its subspace. */
  private static final double EXHAUSTED = 1e-9;

  /** An eigenvalue and its unit vector. */
  @SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
  public record Eigenpair(double value, double[] vector) {}

  private Lanczos() {}

  /** Up to so many eigenpairs, the largest first. */
  public static List<Eigenpair> leading(
      int dimension, int wanted, UnaryOperator<double[]> matrix, Seed seed) {
    SplittableRandom random = seed.random();
    int steps = (int) Math.min(dimension, 2L * wanted + SPARE_STEPS);
    double[][] basis = new double[steps][];
    double[][] small = new double[steps][steps];
    double[] next = new double[dimension];
    double scale = 0;
    for (int k = 0; k < steps; k++) {
      if (length(next) <= EXHAUSTED * scale) {
        next = random.doubles(dimension, -1, 1).toArray();
        orthogonalise(next, basis, k);
      }
      basis[k] = Algebra.times(1 / length(next), next);
      next = matrix.apply(basis[k]);
      scale = Math.max(scale, length(next));
      double[] along = orthogonalise(next, basis, k + 1);
      for (int l = 0; l <= k; l++) {
        small[k][l] = along[l];
        small[l][k] = along[l];
      }
    }
    return Arrays.stream(steps == 0 ? small : Algebra.eigenvectors(small))
        .limit(wanted)
        .map(mix -> new Eigenpair(Algebra.dot(mix, Algebra.times(small, mix)), combine(basis, mix)))
        .toList();
  }

  /**
   * Takes a vector's parts along the first of some orthonormal ones out of it, and returns their
   * lengths. A second pass removes what rounding left.
   */
  public static double[] orthogonalise(double[] vector, double[][] basis, int count) {
    double[] along = new double[count];
    for (int pass = 0; pass < 2; pass++) {
      for (int l = 0; l < count; l++) {
        double part = Algebra.dot(vector, basis[l]);
        along[l] += part;
        Algebra.add(vector, -part, basis[l]);
      }
    }
    return along;
  }

  private static double[] combine(double[][] basis, double[] mix) {
    double[] sum = new double[basis[0].length];
    for (int k = 0; k < mix.length; k++) {
      Algebra.add(sum, mix[k], basis[k]);
    }
    return sum;
  }

  private static double length(double[] vector) {
    return Math.sqrt(Algebra.dot(vector, vector));
  }
}
