package org.gerve.internal.modes;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gerve.internal.support.Algebra;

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

  private Pearson() {}

  /** The mode of the fit about a centre, if it has one within a bandwidth and a half. */
  static Optional<Slice.Estimator> mode(Slice slice, double bandwidth, double center) {
    double[][] system = new double[UNKNOWNS][UNKNOWNS + 1];
    visit(slice, center, bandwidth, (bin, terms) -> add(system, slice.weight(bin), terms));
    DMatrixRMaj inverse = CommonOps_DDRM.extract(new DMatrixRMaj(system), 0, UNKNOWNS, 0, UNKNOWNS);
    if (!CommonOps_DDRM.invert(inverse)) {
      return Optional.empty();
    }
    double[][] solver = inverse.get2DData();
    double[] fit =
        Algebra.times(solver, Arrays.stream(system).mapToDouble(row -> row[UNKNOWNS]).toArray());
    if (!(fit[1] > 0 && Math.abs(fit[0]) < FARTHEST)) {
      return Optional.empty();
    }
    double[] influence = new double[Slice.BINS];
    visit(
        slice,
        center,
        bandwidth,
        (bin, terms) -> {
          for (int r = 0; r < UNKNOWNS; r++) {
            double residual = terms[r][UNKNOWNS] - Algebra.dot(fit, terms[r]);
            influence[bin] += bandwidth * solver[0][r] * residual;
          }
        });
    return Optional.of(new Slice.Estimator(center + bandwidth * fit[0], influence));
  }

  private static void add(double[][] system, double weight, double[][] terms) {
    for (int r = 0; r < UNKNOWNS; r++) {
      Algebra.add(system[r], weight, terms[r]);
    }
  }

  /** Takes a bin's part in each equation: the factors of m, b₀, b₁ and b₂, and the right side. */
  private interface Visitor {
    void accept(int bin, double[][] terms);
  }

  private static void visit(Slice slice, double center, double bandwidth, Visitor visitor) {
    double[][] terms = new double[UNKNOWNS][UNKNOWNS + 1];
    double[] bell = new double[Slice.BINS];
    Slice.kernel(center, bandwidth, bell);
    for (int bin = 0; bin < Slice.BINS; bin++) {
      double x = (Slice.place(bin) - center) / bandwidth;
      if (slice.weight(bin) > 0 && Math.abs(x) < REACH) {
        double g = bell[bin];
        double lower = 0;
        for (int r = 0; r < UNKNOWNS; r++) {
          double slope = r * lower - x * g;
          terms[r][0] = g;
          terms[r][1] = slope;
          terms[r][2] = x * slope + g;
          terms[r][3] = x * (x * slope + 2 * g);
          terms[r][4] = x * g;
          lower = g;
          g *= x;
        }
        visitor.accept(bin, terms);
      }
    }
  }
}
