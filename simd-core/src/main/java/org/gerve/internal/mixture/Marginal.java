package org.gerve.internal.mixture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;

/** The coordinates that a point has. Those that are NaN are integrated out of every shape. */
public final class Marginal {
  private final int[] axes;
  private final double[] values;
  private final int width;
  private final Map<Gaussian, Gaussian> shapes;

  /**
   * Shares the factored shapes between points that have the same gaps. Each thread needs its own.
   */
  public static final class Cache {
    /** The patterns times the squared dimension stay within this. */
    private static final int CELLS = 1 << 16;

    private final Map<BitSet, Map<Gaussian, Gaussian>> patterns = new HashMap<>();

    public Marginal of(double[] point) {
      BitSet gaps = new BitSet();
      for (int a = 0; a < point.length; a++) {
        gaps.set(a, Double.isNaN(point[a]));
      }
      if ((long) patterns.size() * point.length * point.length > CELLS) {
        patterns.clear();
      }
      return new Marginal(point, patterns.computeIfAbsent(gaps, unseen -> new HashMap<>()));
    }
  }

  public Marginal(double[] point) {
    this(point, new HashMap<>());
  }

  private Marginal(double[] point, Map<Gaussian, Gaussian> shapes) {
    this.shapes = shapes;
    width = point.length;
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

  /** The number of axes, with the unknown ones. */
  int width() {
    return width;
  }

  /** A shape on those axes alone. */
  public Gaussian of(Gaussian shape) {
    return axes.length == shape.dimension() ? shape : shapes.computeIfAbsent(shape, this::factor);
  }

  private Gaussian factor(Gaussian shape) {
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
