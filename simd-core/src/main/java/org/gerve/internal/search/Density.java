package org.gerve.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Marginal;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.table.Chunk;
import org.gerve.internal.table.Row;
import org.gerve.internal.table.Tally;
import org.gerve.internal.transform.Rows;
import org.gerve.internal.transform.View;

/**
 * The density of a row in the user's units: a mixture in which each term is a Gaussian on the
 * straight axes, times a wrapped normal on each cyclic one, times its cluster's shares of the
 * categories.
 */
public final class Density {
  /** A normal that is wrapped so many times either way is flat long before it is cut off. */
  private static final int TURNS = 3;

  private static final double WIDEST_ANGLE = 3;

  private final View view;
  private final List<Term> terms;
  private final List<Term> straight;

  /** Per cluster, and first for the background, the log probability of a row's levels. */
  private final List<ToDoubleFunction<int[]>> levels;

  /**
   * The density of some terms.
   *
   * @param terms on the searched axes, owned by the clusters
   * @param tallies one per cluster, or none if the view has no factors
   */
  public Density(View view, List<Term> terms, List<Tally> tallies) {
    this.view = view;
    this.terms = terms;
    double[] kept = new double[view.dimension()];
    Arrays.setAll(kept, a -> a >= view.frame().cycles() && a < view.measured() ? 0 : Double.NaN);
    Marginal marginal = new Marginal(kept);
    straight =
        terms.stream().map(t -> new Term(t.owner(), t.weight(), marginal.of(t.shape()))).toList();
    levels =
        Stream.concat(Stream.of(Tally.empty(view.factors())), tallies.stream())
            .map(tally -> view.factors().summing(tally.logProbabilities()))
            .toList();
  }

  View view() {
    return view;
  }

  public List<Term> terms() {
    return terms;
  }

  /** Whether a view's density is that of the terms as they are. */
  static boolean isGaussian(View view) {
    return view.frame().cycles() == 0 && view.factors().size() == 0;
  }

  /** Each term's log weight plus its log density, short of the view's log factor. */
  double[] logTerms(Row row, double[] point) {
    Marginal known =
        new Marginal(Arrays.copyOfRange(point, view.frame().cycles(), view.measured()));
    double[] ofLevels = new double[levels.size()];
    if (view.factors().size() > 0) {
      int[] code = view.factors().code(row);
      Arrays.setAll(ofLevels, c -> levels.get(c).applyAsDouble(code));
    }
    double[] logs = new double[terms.size()];
    for (int t = 0; t < logs.length; t++) {
      logs[t] = known.logTerm(straight.get(t));
      logs[t] += view.factors().size() > 0 ? ofLevels[1 + terms.get(t).owner()] : 0;
      for (int a = 0; a < view.frame().cycles(); a++) {
        logs[t] += Double.isNaN(point[a]) ? 0 : logWrapped(terms.get(t).shape(), a, point);
      }
    }
    return logs;
  }

  /** The wrapped normal whose mean cosine and sine are the shape's. */
  private double logWrapped(Gaussian shape, int axis, double[] point) {
    double radius = view.frame().radius(axis);
    int sine = view.measured() + axis;
    double resultant = Math.hypot(shape.mean()[axis], shape.mean()[sine]) / radius;
    double least =
        (shape.covariance(axis, axis) + shape.covariance(sine, sine)) / (radius * radius);
    double variance =
        Math.min(WIDEST_ANGLE * WIDEST_ANGLE, Math.max(least, -2 * Math.log(resultant)));
    double gap = view.angle(point, axis) - view.angle(shape.mean(), axis);
    double[] turns = new double[2 * TURNS + 1];
    Arrays.setAll(turns, k -> -Math.pow(gap + 2 * Math.PI * (k - TURNS), 2) / (2 * variance));
    return Algebra.logSumExp(turns) - Math.log(2 * Math.PI * variance) / 2 - Math.log(radius);
  }

  /** The weighted mean of the log density over the rows that have a place. */
  double logLikelihood(Rows rows, Workers workers) {
    if (isGaussian(view)) {
      List<Term> oneCluster = terms.stream().map(term -> term.ownedBy(0)).toList();
      return Labels.of(rows, Partition.flat(oneCluster, OptionalDouble.empty()), workers)
          .logLikelihood();
    }
    double[] total = new double[2];
    Chunk.fold(
        workers,
        rows.size(),
        (worker, chunk) -> sum(rows, chunk),
        part -> Algebra.add(total, 1, part));
    return total[0] / total[1];
  }

  /** The weighted sum of the log densities, and the weight. */
  private double[] sum(Rows rows, Chunk chunk) {
    Rows.Cursor cursor = rows.cursor();
    double[] sums = new double[2];
    for (int row = chunk.from(); row < chunk.to(); row++) {
      if (cursor.moveTo(row)) {
        double log = Algebra.logSumExp(logTerms(cursor.cells(), cursor.observed()));
        sums[0] += rows.weight(row) * (log + cursor.logFactor());
        sums[1] += rows.weight(row);
      }
    }
    return sums;
  }
}
