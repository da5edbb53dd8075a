package org.gerve.internal.mixture;

import java.util.Arrays;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Moments;

/** A roughly convex set of a sample's points, and the Gaussian fitted to it. Immutable. */
public final class Piece {
  /**
   * Two Gaussians must gain this many nats a row over one before a shape counts as bent. A small
   * piece answers for four times its own rows at most, or a wide field would swallow a tight group.
   */
  private static final double BENT = 0.07;

  /**
   * A point beyond this squared distance per dimension, and as many dimensions more, is a stray.
   */
  private static final double REACH = 10;

  private final int[] members;
  private final Points rows;
  private final Moments moments;
  private final Gaussian shape;
  private final double[] variances;

  private Piece(int[] members, Points rows, Moments moments, Gaussian shape) {
    this.members = members;
    this.rows = rows;
    this.moments = moments;
    this.shape = shape;
    variances = new double[rows.dimension()];
    Arrays.setAll(variances, a -> shape.covariance(a, a));
  }

  static Piece fit(int[] members, Points rows, Moments moments, Shrinkage shrinkage) {
    return new Piece(members, rows, moments, shrinkage.fit(moments).shape());
  }

  /** The indices of its points in the sample. */
  public int[] members() {
    return members;
  }

  /** Its points, in the order of {@link #members}. */
  public Points rows() {
    return rows;
  }

  public Moments moments() {
    return moments;
  }

  public Gaussian shape() {
    return shape;
  }

  public double mass() {
    return moments.weight();
  }

  public double[] mean() {
    return shape.mean();
  }

  /** The squared distance beyond which a point is a stray. */
  static double reach(int dimension) {
    return REACH * (dimension + REACH);
  }

  public boolean reaches(double[] point) {
    return shape.squaredDistance(point) < reach(point.length);
  }

  /**
   * Whether two Gaussians describe their own points clearly better than one describes them all,
   * after paying for the labels and, as BIC does, for the parameters. Cutting a log-concave shape
   * gains nothing by this measure, so it holds only where the union is bent, skewed or far apart.
   */
  public static boolean isBent(Piece a, Piece b, Shrinkage shrinkage) {
    Shrinkage.Fit union = shrinkage.fit(a.moments.union(b.moments));
    double mass = a.mass() + b.mass();
    Shrinkage.Fit x = shrinkage.fitLike(a.moments, union);
    Shrinkage.Fit y = shrinkage.fitLike(b.moments, union);
    double extra =
        Math.max(a.mean().length, x.parameters() + y.parameters() - union.parameters()) + 1;
    double gain =
        score(a.mass(), x.shape()) + score(b.mass(), y.shape()) - score(mass, union.shape());
    return gain - extra / 2 * Math.log(mass + 1)
        > BENT * Math.min(mass, 4 * Math.min(a.mass(), b.mass()));
  }

  private static double score(double mass, Gaussian shape) {
    return mass * (Math.log(mass) + shape.logPeak());
  }

  /**
   * How much two shapes differ wherever they lie: the covariance term of the distance of
   * Bhattacharyya (1943), Bulletin of the Calcutta Mathematical Society 35:99-109.
   */
  public double shapeDistance(Piece other) {
    double apart = (shape.logPeak() + other.shape.logPeak()) / 2;
    return apart - shape.convolved(other.shape).logPeak() - variances.length * Math.log(2) / 2;
  }

  /** The distance between two means, in the sum of both deviations along a separating direction. */
  public double separation(Piece other) {
    double[] direction = Algebra.minus(other.mean(), mean());
    Arrays.setAll(direction, a -> direction[a] / (variances[a] + other.variances[a]));
    double deviations = deviation(direction) + other.deviation(direction);
    return deviations > 0
        ? Algebra.dot(Algebra.minus(other.mean(), mean()), direction) / deviations
        : 0;
  }

  /** Where the two Gaussians agree best: between round pieces the middle, at a bend the corner. */
  public double[] junction(Piece other) {
    double[] gap = Algebra.minus(other.mean(), mean());
    return Algebra.plus(mean(), 1, shape.multiply(shape.convolved(other.shape).solve(gap)));
  }

  /** The log of its mass times its density at its mean. */
  public double logHeight() {
    return Math.log(mass()) + shape.logPeak();
  }

  /** The deviation of its dot products with a direction. */
  private double deviation(double[] direction) {
    return Math.sqrt(Algebra.dot(direction, shape.multiply(direction)));
  }
}
