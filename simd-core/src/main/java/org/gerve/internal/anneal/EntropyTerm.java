package org.gerve.internal.anneal;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Moments;
import org.hipparchus.util.MathArrays;

/**
 * One component's Monte Carlo share of the entropy H = -∫ q log q over the box. Differentiating
 * gives the integrand u = log q + 1 inside the box and 0 outside; the 1 matters only at the edge.
 * Each component keeps one instance for its buffers.
 */
final class EntropyTerm {
  /** A component that adds less than e^-25 to q at every draw is left out of it. */
  private static final double NEGLIGIBLE = 25;

  private final Draws draws;
  private final Box box;
  private final double[][][] points;
  private final double[][] integrand;
  private final double[] inside;
  private double[][] terms = new double[0][];
  private double meanIntegrand;
  private double meanLogDensity;

  EntropyTerm(Draws draws, Box box, int dimension) {
    this.draws = draws;
    this.box = box;
    int length = Kernel.padded(used(0));
    points = new double[draws.tiles()][dimension][length];
    integrand = new double[draws.tiles()][length];
    inside = new double[length];
  }

  /** The moments E_k[(u - ū)·(1, δ, δδᵀ)]. Centring u removes noise and leaves the gradient. */
  Moments estimate(Mixture q, int k, boolean full, Kernel kernel) {
    Gaussian own = q.component(k);
    double reach = draws.reach() * Math.sqrt(q.varianceBound(k));
    List<Integer> near = near(q, k, reach);
    if (terms.length < near.size()) {
      terms = new double[near.size()][inside.length];
    }
    boolean clipped = !box.holds(own.mean(), reach);
    double sum = 0;
    double within = 0;
    for (int t = 0; t < points.length; t++) {
      int length = Kernel.padded(used(t));
      own.colour(kernel, length, draws.tile(t), points[t]);
      for (int n = 0; n < near.size(); n++) {
        int j = near.get(n);
        q.component(j).logDensity(kernel, length, points[t], q.logWeight(j) + 1, terms[n]);
      }
      double[] u = integrand[t];
      kernel.logSumExp(length, terms, near.size(), u);
      Arrays.fill(u, used(t), inside.length, 0);
      if (clipped) {
        box.zeroOutside(points[t], u);
        Arrays.fill(inside, 1);
        Arrays.fill(inside, used(t), inside.length, 0);
        box.zeroOutside(points[t], inside);
      }
      within += clipped ? Algebra.sum(inside) : used(t);
      sum += Algebra.sum(u);
    }
    meanIntegrand = sum / draws.count();
    meanLogDensity = (sum - within) / draws.count();

    Moments moments = new Moments(own.mean(), full);
    for (int t = 0; t < points.length; t++) {
      double[] u = integrand[t];
      for (int i = used(t) - 1; i >= 0; i--) {
        u[i] -= meanIntegrand;
      }
      moments.add(kernel, Kernel.padded(used(t)), points[t], u);
    }
    // Centring on the sample's own mean costs one antithetic pair of freedom.
    moments.scale(1.0 / Math.max(2, draws.count() - 2));
    return moments;
  }

  private int used(int t) {
    return Math.min(TILE, draws.count() - t * TILE);
  }

  private List<Integer> near(Mixture q, int k, double reach) {
    Gaussian own = q.component(k);
    double least = q.logWeight(k) + own.logPeak() - 0.5 * draws.reach() * draws.reach();
    List<Integer> near = new ArrayList<>();
    for (int j = 0; j < q.size(); j++) {
      Gaussian other = q.component(j);
      double gap = Math.max(0, MathArrays.distance(own.mean(), other.mean()) - reach);
      double most = q.logWeight(j) + other.logPeak() - 0.5 * gap * gap / q.varianceBound(j);
      if (most > least - NEGLIGIBLE) {
        near.add(j);
      }
    }
    return near;
  }

  /** E_k[u] of the last estimate: minus the derivative of H in the component's weight. */
  double meanIntegrand() {
    return meanIntegrand;
  }

  /** E_k[log q inside the box] of the last estimate, so that H = -Σ π_k of these. */
  double meanLogDensity() {
    return meanLogDensity;
  }
}
