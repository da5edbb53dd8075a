package org.gerve.internal.tree;

import java.util.Arrays;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.support.Algebra;

/** The coordinates that a point has. Those that are NaN are integrated out of every shape. */
public final class Marginal {
  private final int[] axes;
  private final double[] values;

  public Marginal(double[] point) {
    int[] known = new int[point.length];
    int count = 0;
    for (int a = 0; a < point.length; a++) {
      known[count] = a;
      count += Double.isNaN(point[a]) ? 0 : 1;
    }
    axes = Arrays.copyOf(known, count);
    values = Algebra.at(point, axes);
  }

  /** The number of coordinates. */
  public int dimension() {
    return axes.length;
  }

  /** A shape on those axes alone. */
  public Gaussian of(Gaussian shape) {
    if (axes.length == shape.dimension()) {
      return shape;
    }
    double[][] covariance = new double[axes.length][axes.length];
    for (int a = 0; a < axes.length; a++) {
      for (int b = 0; b <= a; b++) {
        covariance[a][b] = shape.covariance(axes[a], axes[b]);
      }
    }
    return Gaussian.full(Algebra.at(shape.mean(), axes), covariance);
  }

  /** A term's log weight plus its log density at the point. */
  public double logTerm(Term term) {
    return Math.log(term.weight()) + of(term.shape()).logDensity(values);
  }

  /** The squared Mahalanobis distance from a shape that is on those axes. */
  double squaredDistance(Gaussian marginal) {
    return marginal.squaredDistance(values);
  }

  /** The squared distance from a term's mean, in units of a variance for each axis. */
  double squaredGap(Term term, double[] variances) {
    double squares = 0;
    for (int a = 0; a < axes.length; a++) {
      double gap = values[a] - term.shape().mean()[axes[a]];
      squares += gap * gap / variances[axes[a]];
    }
    return squares;
  }
}
