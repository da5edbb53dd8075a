package org.gerve.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.HeavyTails;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.tree.Term;
import org.gerve.internal.view.Frame;
import org.gerve.internal.view.Reduction;
import org.hipparchus.util.MathArrays;

/**
 * Labels and densities of single rows. Missing coordinates are integrated out or, under a
 * reduction, take their expected values.
 *
 * @param density a Gaussian mixture of the rows, whose terms are owned by the clusters
 */
public record Predictor(Frame frame, Reduction reduction, Partition partition, List<Term> density) {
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
    return point.placed && point.isWithin(partition)
        ? partition.probabilities(term -> point.logTerm(term, partition.heavyTails()))
        : new double[partition.size()];
  }

  public double logDensity(double[] row) {
    return observe(row).logDensity(density);
  }

  public double[] logDensityPerCluster(double[] row) {
    Observed point = observe(row);
    double[] logs = new double[partition.size()];
    for (int c = 0; c < logs.length; c++) {
      int cluster = c;
      List<Term> own = density.stream().filter(term -> term.owner() == cluster).toList();
      logs[c] = point.logDensity(own) - Math.log(own.stream().mapToDouble(Term::weight).sum());
    }
    return logs;
  }

  private Observed observe(double[] row) {
    double[] point = new double[frame.dimension()];
    frame.toPoint(row, point);
    int[] known = known(point);
    double logVolume = 0;
    for (int axis : known) {
      logVolume += Math.log(frame.scale(frame.column(axis)));
    }
    Reduction.Reduced reduced = reduction.reduce(point);
    boolean placed = frame.reaches(point) && (known.length > 0 || point.length == 0);
    return new Observed(reduced.point(), reduced.logResidual() - logVolume, placed);
  }

  private static int[] known(double[] point) {
    return IntStream.range(0, point.length).filter(a -> !Double.isNaN(point[a])).toArray();
  }

  /** The coordinates that a row has on the searched axes. */
  private static final class Observed {
    final int[] axes;
    final double[] values;

    /** Takes a log density on those axes to the data's own units. */
    final double logFactor;

    final boolean placed;

    Observed(double[] point, double logFactor, boolean placed) {
      axes = known(point);
      values = select(point);
      this.logFactor = logFactor;
      this.placed = placed;
    }

    /** A row that lacks a coordinate cannot be placed within any radius. */
    boolean isWithin(Partition rule) {
      return rule.radius().isEmpty()
          || rule.terms().stream()
              .map(term -> term.shape().mean())
              .filter(mean -> mean.length == values.length)
              .anyMatch(mean -> MathArrays.distance(values, mean) <= rule.radius().getAsDouble());
    }

    double logDensity(List<Term> terms) {
      return Algebra.logSumExp(terms.stream().mapToDouble(t -> logTerm(t, false)).toArray())
          + logFactor;
    }

    double logTerm(Term term, boolean heavyTails) {
      Gaussian shape = marginal(term.shape());
      double logWeight = Math.log(term.weight());
      double gaussian = logWeight + shape.logDensity(values);
      return heavyTails
          ? HeavyTails.of(logWeight + shape.logPeak(), axes.length, gaussian)
          : gaussian;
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
