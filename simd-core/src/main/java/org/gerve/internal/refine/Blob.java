package org.gerve.internal.refine;

import java.util.Arrays;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Moments;

/** A roughly convex set of the sample's points, and the Gaussian fitted to it. Immutable. */
final class Blob {
  final int[] members;
  final Moments moments;
  final Gaussian shape;
  private final double parameters;

  Blob(int[] members, Moments moments, Shrinkage shrinkage) {
    this.members = members;
    this.moments = moments;
    Shrinkage.Fit fit = shrinkage.fit(moments);
    shape = fit.shape();
    parameters = fit.parameters();
  }

  double mass() {
    return moments.weight();
  }

  double[] mean() {
    return shape.mean();
  }

  Blob union(Blob other, Shrinkage shrinkage) {
    int[] both = Arrays.copyOf(members, members.length + other.members.length);
    System.arraycopy(other.members, 0, both, members.length, other.members.length);
    return new Blob(both, moments.union(other.moments), shrinkage);
  }

  /**
   * How much better two Gaussians describe their own points than one describes them all, after
   * paying for the labels and, as BIC does, for the parameters. Cutting a log-concave shape gains
   * nothing by this measure, so it is positive only where the union is bent, skewed or far apart.
   */
  static double gain(Blob a, Blob b, Blob union) {
    double extra = Math.max(a.mean().length, a.parameters + b.parameters - union.parameters) + 1;
    return a.score() + b.score() - union.score() - 0.5 * extra * Math.log(union.mass() + 1);
  }

  private double score() {
    return mass() * (Math.log(mass()) + shape.logPeak());
  }

  /** The distance between two means, in the sum of both deviations along a separating direction. */
  double separation(Blob other) {
    double[] gap = Algebra.minus(other.mean(), mean());
    double[] direction = new double[gap.length];
    for (int a = 0; a < gap.length; a++) {
      direction[a] = gap[a] / (shape.covariance(a, a) + other.shape.covariance(a, a));
    }
    return separationAlong(other, direction);
  }

  double separationAlong(Blob other, double[] direction) {
    double deviations = deviation(direction) + other.deviation(direction);
    return deviations > 0
        ? Algebra.dot(Algebra.minus(other.mean(), mean()), direction) / deviations
        : 0;
  }

  /** Where the two Gaussians agree best: between round blobs the middle, at a bend the corner. */
  double[] junction(Blob other) {
    double[] gap = Algebra.minus(other.mean(), mean());
    return Algebra.plus(mean(), 1, shape.multiply(shape.convolved(other.shape).solve(gap)));
  }

  private double deviation(double[] direction) {
    return Math.sqrt(Algebra.dot(direction, shape.multiply(direction)));
  }
}
