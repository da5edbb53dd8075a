package org.gerve.internal.mixture;

import org.gerve.internal.kernel.Kernel;

/**
 * Turns a Gaussian's log density into that of Student's t with the same centre and scale, up to a
 * constant that depends on the dimension alone. Real clusters have heavier tails than a Gaussian,
 * under which the widest piece would claim the outskirts of all its neighbours. See Peel and
 * McLachlan (2000), Robust mixture modelling using the t distribution, Statistics and Computing
 * 10:339-348.
 */
public final class StudentT {
  /** The usual choice (Lange, Little and Taylor 1989, JASA 84:881-896). */
  static final int DEGREES = 4;

  private StudentT() {}

  /**
   * The term of one point.
   *
   * @param top the Gaussian term at the centre
   */
  public static double of(double top, int dimension, double gaussian) {
    return top - power(dimension) * Math.log(stretch(top, gaussian));
  }

  /**
   * Converts a tile's terms in place.
   *
   * @param stretches receives 1 + distance² / degrees
   */
  public static void apply(
      Kernel kernel, int n, double top, int dimension, double[] terms, double[] stretches) {
    for (int i = 0; i < n; i++) {
      stretches[i] = stretch(top, terms[i]);
    }
    kernel.log(n, stretches, terms);
    double power = power(dimension);
    for (int i = 0; i < n; i++) {
      terms[i] = top - power * terms[i];
    }
  }

  /** The squared distance behind a stretch. */
  public static double squaredDistance(double stretch) {
    return (stretch - 1) * DEGREES;
  }

  private static double stretch(double top, double gaussian) {
    return 1 + (top - gaussian) * (2.0 / DEGREES);
  }

  static double power(int dimension) {
    return (DEGREES + dimension) / 2.0;
  }
}
