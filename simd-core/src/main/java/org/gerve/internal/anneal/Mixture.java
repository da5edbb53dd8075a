package org.gerve.internal.anneal;

import java.util.Arrays;
import java.util.List;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;

/** The variational mixture q = Σ π_k q_k. Immutable. */
public final class Mixture {
  private final List<Gaussian> components;
  private final double[] logWeights;
  private final double[] varianceBounds;

  /** A mixture whose weights are proportional to the exponentials of the logits. */
  public Mixture(List<Gaussian> components, double[] logits) {
    this.components = List.copyOf(components);
    double logTotal = Algebra.logSumExp(logits);
    logWeights = new double[logits.length];
    Arrays.setAll(logWeights, k -> logits[k] - logTotal);
    varianceBounds = new double[logits.length];
    Arrays.setAll(varianceBounds, k -> components.get(k).varianceBound());
  }

  public int size() {
    return components.size();
  }

  public Gaussian component(int k) {
    return components.get(k);
  }

  double varianceBound(int k) {
    return varianceBounds[k];
  }

  public double logWeight(int k) {
    return logWeights[k];
  }

  public double weight(int k) {
    return Math.exp(logWeights[k]);
  }
}
