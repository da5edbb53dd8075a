package org.gerve.internal.modes;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gerve.internal.math.Algebra;

/**
 * The mode of a slice whose log density has, near it, the slope -(x - m) / (b₀ + b₁x + b₂x²). That
 * is the system of Pearson (1895, Phil. Trans. R. Soc. A 186:343-414), which holds the normal,
 * gamma, beta and t and comes close to the log-normal. So a wide kernel can be used without
 * drifting to the mean.
 *
 * <p>Integrating by parts against g = xʳ·kernel gives equations that are linear in the four
 * numbers: E[(q·g)′ + m·g] = E[x·g], with q the denominator.
 */
final class Pearson {
  private static final int UNKNOWNS = 4;
  private static final double FARTHEST = 1.5;

  /** The kernel counts up to so many bandwidths. */
  private static final double REACH = 6;

  private static final int POWERS = 2 * UNKNOWNS - 1;

  /** Per equation, the factors of m, b₀, b₁ and b₂, as polynomials in x under the kernel. */
  private static final double[][][] FACTORS = factors();

  private Pearson() {}

  /** The mode of the fit about a centre, if it has one within a bandwidth and a half. */
  static Optional<Slice.Estimator> mode(Slice slice, double bandwidth, double center) {
    double[] bell = new double[Slice.BINS];
    Slice.kernel(center, bandwidth, bell);
    int first = Slice.firstAbove(center - REACH * bandwidth);
    int end = Slice.firstAbove(center + REACH * bandwidth);
    double[] moments = new double[POWERS];
    for (int bin = first; bin < end; bin++) {
      double x = (Slice.place(bin) - center) / bandwidth;
      double term = slice.weight(bin) * bell[bin];
      for (int k = 0; k < POWERS; k++) {
        moments[k] += term;
        term *= x;
      }
    }
    DMatrixRMaj inverse =
        new DMatrixRMaj(
            Arrays.stream(FACTORS)
                .map(row -> Algebra.times(row, moments))
                .toArray(double[][]::new));
    if (!CommonOps_DDRM.invert(inverse)) {
      return Optional.empty();
    }
    double[][] solver = inverse.get2DData();
    double[] fit = Algebra.times(solver, Arrays.copyOfRange(moments, 1, 1 + UNKNOWNS));
    if (!(fit[1] > 0 && Math.abs(fit[0]) < FARTHEST)) {
      return Optional.empty();
    }
    double[] pull = pull(solver[0], fit);
    double[] influence = new double[Slice.BINS];
    for (int bin = first; bin < end; bin++) {
      double x = (Slice.place(bin) - center) / bandwidth;
      double value = 0;
      for (int k = POWERS - 1; k >= 0; k--) {
        value = value * x + pull[k];
      }
      influence[bin] = bandwidth * bell[bin] * value;
    }
    return Optional.of(new Slice.Estimator(center + bandwidth * fit[0], influence));
  }

  /** The polynomial by which a row moves the mode: its residual in each equation, solved for m. */
  private static double[] pull(double[] solver, double[] fit) {
    double[] pull = new double[POWERS];
    for (int r = 0; r < UNKNOWNS; r++) {
      pull[r + 1] += solver[r];
      for (int unknown = 0; unknown < UNKNOWNS; unknown++) {
        Algebra.add(pull, -solver[r] * fit[unknown], FACTORS[r][unknown]);
      }
    }
    return pull;
  }

  private static double[][][] factors() {
    double[][][] factors = new double[UNKNOWNS][UNKNOWNS][POWERS];
    for (int r = 0; r < UNKNOWNS; r++) {
      factors[r][0][r] = 1;
      for (int j = 0; j < UNKNOWNS - 1; j++) {
        // The derivative of xⁿ·kernel is (n·xⁿ⁻¹ - xⁿ⁺¹)·kernel.
        int n = r + j;
        factors[r][1 + j][Math.max(0, n - 1)] = n;
        factors[r][1 + j][n + 1] = -1;
      }
    }
    return factors;
  }
}
