package org.gerve.internal.math;

import java.util.stream.IntStream;
import org.gerve.internal.kernel.Kernel;

/** Plain weighted sums of 1, δ and δδᵀ (or its diagonal), where δ is a point less a centre. */
public final class Moments {
  /** Above this dimension full moments cost too much, and only diagonal ones are kept. */
  public static final int MOST_FULL_DIMENSIONS = 160;

  private final double[] center;
  private final boolean full;
  private final double[] sums;

  public Moments(double[] center, boolean full) {
    int d = center.length;
    this.center = center;
    this.full = full;
    this.sums = new double[1 + d + (full ? d * (d + 1) / 2 : d)];
  }

  /** The full sums of a unit weight with this mean and covariance. */
  public static Moments of(double[] mean, double[][] covariance) {
    Moments moments = new Moments(mean, true);
    moments.sums[0] = 1;
    for (int a = 0, at = 1 + mean.length; a < mean.length; at += ++a) {
      System.arraycopy(covariance[a], 0, moments.sums, at, a + 1);
    }
    return moments;
  }

  /** Zero sums of the same kind about the same centre. */
  public Moments emptyCopy() {
    return new Moments(center, full);
  }

  public void add(Kernel kernel, int n, double[][] tile, double[] weights) {
    if (full) {
      kernel.addMomentsFull(n, tile, center, weights, sums);
    } else {
      kernel.addMomentsDiagonal(n, tile, center, weights, sums);
    }
  }

  /** Adds a multiple of other sums of the same kind about the same centre. */
  public void add(double factor, Moments other) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * other.sums[i];
    }
  }

  /** The sums over both sets of points, about this one's centre. */
  public Moments union(Moments other) {
    return union(other, Algebra.minus(other.center, center));
  }

  /** As {@link #union}, with the other points first moved so that the two means coincide. */
  public Moments pooled(Moments other) {
    double[] between = Algebra.minus(other.mean(), mean());
    return union(other, Algebra.minus(Algebra.minus(other.center, center), between));
  }

  private Moments union(Moments other, double[] offset) {
    Moments union = emptyCopy();
    union.add(1, this);
    union.add(1, other);
    int d = center.length;

    double[] first = other.first();
    for (int a = 0, at = 1 + d; a < d; a++) {
      union.sums[1 + a] += other.weight() * offset[a];
      for (int b = full ? 0 : a; b <= a; b++) {
        union.sums[at++] +=
            offset[a] * first[b] + first[a] * offset[b] + other.weight() * offset[a] * offset[b];
      }
    }
    return union;
  }

  public boolean isFull() {
    return full;
  }

  /** A copy with every weight multiplied by a factor. */
  public Moments times(double factor) {
    Moments copy = emptyCopy();
    copy.add(factor, this);
    return copy;
  }

  public void scale(double factor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] *= factor;
    }
  }

  /** The sum of the weights. */
  public double weight() {
    return sums[0];
  }

  /** The sum of δ. */
  public double[] first() {
    double[] first = new double[center.length];
    System.arraycopy(sums, 1, first, 0, first.length);
    return first;
  }

  /** One entry of the sum of δδᵀ; zero off the diagonal unless the sums are full. */
  public double second(int a, int b) {
    int start = 1 + center.length;
    if (!full) {
      return a == b ? sums[start + a] : 0;
    }
    int row = Math.max(a, b);
    return sums[start + row * (row + 1) / 2 + Math.min(a, b)];
  }

  /** The sum of δδᵀ. */
  public double[][] second() {
    double[][] second = new double[center.length][center.length];
    for (int a = 0; a < center.length; a++) {
      for (int b = 0; b < center.length; b++) {
        second[a][b] = second(a, b);
      }
    }
    return second;
  }

  /** The weighted mean of the points. */
  public double[] mean() {
    return Algebra.plus(center, 1 / weight(), first());
  }

  /** The weighted variance of the points along an axis. */
  public double variance(int axis) {
    double shift = sums[1 + axis] / weight();
    return Math.max(0, second(axis, axis) / weight() - shift * shift);
  }

  /** The weighted sum of the points' squared distances from their mean. */
  public double scatter() {
    return weight() * IntStream.range(0, center.length).mapToDouble(this::variance).sum();
  }

  /** The lower triangle of {@link #covariance}, row by row. The sums must be full. */
  public double[] packedCovariance() {
    int d = center.length;
    double[] packed = new double[sums.length - 1 - d];
    double scale = 1 / weight();
    for (int a = 0, row = 0; a < d; row += ++a) {
      double shift = sums[1 + a] * scale;
      for (int b = 0; b < a; b++) {
        packed[row + b] = (sums[1 + d + row + b] - shift * sums[1 + b]) * scale;
      }
      packed[row + a] = variance(a);
    }
    return packed;
  }

  /** The weighted covariance of the points about their mean. */
  public double[][] covariance() {
    int d = center.length;
    double[] shift = Algebra.times(1 / weight(), first());
    double[][] covariance = new double[d][d];
    for (int a = 0; a < d; a++) {
      covariance[a][a] = variance(a);
      for (int b = 0; full && b < a; b++) {
        covariance[a][b] = second(a, b) / weight() - shift[a] * shift[b];
        covariance[b][a] = covariance[a][b];
      }
    }
    return covariance;
  }
}
