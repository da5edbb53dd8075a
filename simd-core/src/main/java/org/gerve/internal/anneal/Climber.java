package org.gerve.internal.anneal;

import java.util.Arrays;
import java.util.Optional;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.transform.View;

/**
 * The cold end of the fit: one component of fixed covariance, at temperature zero, moved to the
 * maximum of its data term. That is the paper's Variant A, whose normalised step is mean shift. The
 * curvature comes from the same sums, so where it is safe the step is lengthened to Newton's.
 */
public final class Climber {
  private static final int MOST_STEPS = 200;

  /** Taking this share of the curvature keeps a Newton step finite where the peak is flat. */
  private static final double BOLDEST = 0.995;

  private Climber() {}

  /**
   * A peak of the data smoothed by a kernel.
   *
   * @param kernel centred on the peak
   * @param logSum the log of Σ w·kernel(x) there
   * @param local the kernel-weighted moments of the points, from the last step
   */
  public record Peak(Gaussian kernel, double logSum, Moments local, boolean converged) {
    public double[] location() {
      return kernel.mean();
    }

    /** The covariance of the points under the kernel. */
    public double[][] within() {
      int d = kernel.dimension();
      return local.weight() > 0 ? local.covariance() : new double[d][d];
    }

    /**
     * The same peak on a globe's plane, if it lies in space. Its height is then per square metre.
     */
    public Peak measured(View view) {
      Globe solid = view.frame().solid();
      if (solid == null) {
        return this;
      }
      double[] up = solid.directions(location())[2];
      Gaussian flat = view.measure(kernel);
      return new Peak(
          flat,
          logSum + view.frame().logThickness(Algebra.dot(up, kernel.multiply(up))),
          Moments.of(flat.mean(), view.measure(location(), within(), 1)),
          converged);
    }

    /** The negative Hessian of the smoothed log density: S - S C S, with C the local covariance. */
    public double[][] curvature() {
      int d = kernel.dimension();
      double[][] within = within();
      // Solving row by row, twice, keeps a diagonal kernel's cost at d².
      double[][] half = Arrays.stream(within).map(kernel::solve).toArray(double[][]::new);
      double[][] curvature = kernel.precision();
      for (int a = 0; a < d; a++) {
        int column = a;
        double[] pull = kernel.solve(Arrays.stream(half).mapToDouble(row -> row[column]).toArray());
        curvature[a] = Algebra.minus(curvature[a], pull);
      }
      return curvature;
    }
  }

  /** The density and curvature where another fit, converged or not, has left the kernel. */
  public static Peak inspect(Points points, Gaussian kernel, boolean converged, Workers workers) {
    DataTerm term = term(points, kernel, workers);
    return new Peak(kernel, term.logSum(), term.moments(), converged);
  }

  /** Climbs until a step is shorter than {@code tolerance} deviations of the kernel. */
  public static Peak climb(Points points, Gaussian start, double tolerance, Workers workers) {
    Gaussian kernel = start;
    DataTerm term = term(points, kernel, workers);
    for (int step = 0; step < MOST_STEPS && !term.isEmpty(); step++) {
      workers.checkCancelled();
      Gaussian next = kernel.at(newtonTarget(kernel, term.moments()));
      if (kernel.squaredDistance(next.mean()) < tolerance * tolerance) {
        return new Peak(next, term.logSum(), term.moments(), true);
      }
      DataTerm nextTerm = term(points, next, workers);
      if (nextTerm.logSum() < term.logSum()) {
        // Mean shift never goes downhill.
        next = kernel.at(term.moments().mean());
        nextTerm = term(points, next, workers);
      }
      kernel = next;
      term = nextTerm;
    }
    return new Peak(kernel, term.logSum(), term.moments(), false);
  }

  private static DataTerm term(Points points, Gaussian kernel, Workers workers) {
    return DataTerm.of(points, kernel, kernel.dimension() <= Moments.MOST_FULL_DIMENSIONS, workers);
  }

  /** Newton's step is Σ (Σ - C)⁻¹ times the mean shift. It stays within one deviation. */
  private static double[] newtonTarget(Gaussian kernel, Moments local) {
    double[] shift = Algebra.minus(local.mean(), kernel.mean());
    return slack(kernel, local)
        .map(concave -> Algebra.plus(kernel.mean(), 1, kernel.multiply(concave.solve(shift))))
        .filter(target -> kernel.squaredDistance(target) < 1)
        .orElseGet(local::mean);
  }

  /** Σ - C as a Gaussian's covariance, if the density is concave enough for it to be one. */
  private static Optional<Gaussian> slack(Gaussian kernel, Moments local) {
    if (local.isFull()) {
      return Gaussian.tryFull(
          kernel.mean(), Algebra.plus(kernel.covariance(), -BOLDEST, local.covariance()));
    }
    double[] variances = new double[kernel.dimension()];
    Arrays.setAll(variances, a -> kernel.covariance(a, a) - BOLDEST * local.variance(a));
    return Arrays.stream(variances).allMatch(variance -> variance > 0)
        ? Optional.of(Gaussian.diagonal(kernel.mean(), variances))
        : Optional.empty();
  }
}
