package org.gerve.internal.modes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.points.Frame;
import org.gerve.internal.support.Algebra;
import org.hipparchus.util.MathArrays;

/** Labels and densities of single rows. Missing coordinates are integrated out. */
public final class Predictor {
  private final Frame frame;
  private final Partition partition;
  private final List<Piece> density;
  private final int clusters;

  public Predictor(Frame frame, Partition partition, List<Piece> density, int clusters) {
    this.frame = frame;
    this.partition = partition;
    this.density = density;
    this.clusters = clusters;
  }

  /** The first cluster of highest probability, or {@link Partition#NONE} if all are zero. */
  public static int mostProbable(double[] probabilities) {
    int best = Partition.NONE;
    for (int c = 0; c < probabilities.length; c++) {
      if (probabilities[c] > (best < 0 ? 0 : probabilities[best])) {
        best = c;
      }
    }
    return best;
  }

  public double[] probabilities(double[] row) {
    Observed point = observe(row);
    double[] shares = new double[clusters];
    if (!point.reached || point.isBlank() || !point.isWithin(partition)) {
      return shares;
    }
    double[] terms = point.logTerms(partition.pieces());
    double total = Algebra.logSumExp(terms);
    for (int p = 0; p < terms.length; p++) {
      shares[Math.max(0, partition.pieces().get(p).cluster())] += Math.exp(terms[p] - total);
    }
    // Far out, rounding in the huge log terms would leave the sum off 1.
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, c -> shares[c] / sum);
    return shares;
  }

  public double logDensity(double[] row) {
    Observed point = observe(row);
    return Algebra.logSumExp(point.logTerms(density)) - point.logVolume;
  }

  public double[] logDensityPerCluster(double[] row) {
    Observed point = observe(row);
    double[] logs = new double[clusters];
    for (int c = 0; c < clusters; c++) {
      int cluster = c;
      List<Piece> own = density.stream().filter(piece -> piece.cluster() == cluster).toList();
      double share = own.stream().mapToDouble(Piece::weight).sum();
      logs[c] = Algebra.logSumExp(point.logTerms(own)) - Math.log(share) - point.logVolume;
    }
    return logs;
  }

  private Observed observe(double[] row) {
    double[] point = new double[frame.dimension()];
    frame.toPoint(row, point);
    return new Observed(point);
  }

  /** The coordinates that a row has. */
  private final class Observed {
    final int[] axes;
    final double[] values;
    final double logVolume;
    final boolean reached;

    Observed(double[] point) {
      axes = IntStream.range(0, point.length).filter(a -> !Double.isNaN(point[a])).toArray();
      values = select(point);
      reached = frame.reaches(point);
      double volume = 0;
      for (int axis : axes) {
        volume += Math.log(frame.scale(frame.column(axis)));
      }
      logVolume = volume;
    }

    boolean isBlank() {
      return axes.length == 0 && frame.dimension() > 0;
    }

    boolean isWithin(Partition rule) {
      if (Double.isInfinite(rule.radius())) {
        return true;
      }
      // A row that lacks a coordinate cannot be placed within any radius.
      return axes.length == frame.dimension()
          && rule.pieces().stream().anyMatch(p -> distance(p.shape().mean()) <= rule.radius());
    }

    double distance(double[] other) {
      return MathArrays.distance(values, other);
    }

    double[] logTerms(List<Piece> pieces) {
      double[] terms = new double[pieces.size()];
      for (int p = 0; p < terms.length; p++) {
        Piece piece = pieces.get(p);
        terms[p] = Math.log(piece.weight()) + marginal(piece.shape()).logDensity(values);
      }
      return terms;
    }

    private Gaussian marginal(Gaussian shape) {
      if (axes.length == shape.dimension()) {
        return shape;
      }
      double[][] covariance = new double[axes.length][axes.length];
      for (int a = 0; a < axes.length; a++) {
        for (int b = 0; b <= a; b++) {
          covariance[a][b] = shape.covariance(axes[a], axes[b]);
        }
      }
      return Gaussian.full(select(shape.mean()), covariance);
    }

    private double[] select(double[] point) {
      double[] chosen = new double[axes.length];
      Arrays.setAll(chosen, a -> point[axes[a]]);
      return chosen;
    }
  }
}
