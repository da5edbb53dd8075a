package org.gerve.internal.anneal;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.List;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;

/**
 * A component's view of the data: Σ w·q_k(x), and the moments of the points under those weights.
 * The sums carry their scale as a logarithm, so nothing underflows in any dimension.
 */
public final class DataTerm {
  /** A tile whose densest point adds less than e^-30 of the sum so far is skipped. */
  private static final double NEGLIGIBLE = 30;

  private static final int TILES_PER_TASK = 128;

  private final Moments moments;
  private double logScale = Double.NEGATIVE_INFINITY;

  private DataTerm(Moments moments) {
    this.moments = moments;
  }

  /** The term of one component, with full or diagonal second moments about its mean. */
  public static DataTerm of(Points points, Gaussian component, boolean full, Workers workers) {
    if (points.tiles() <= TILES_PER_TASK || points.isCompacted()) {
      return of(points, 0, points.tiles(), component, full, workers.kernel());
    }
    List<DataTerm> parts =
        workers.map(
            (points.tiles() + TILES_PER_TASK - 1) / TILES_PER_TASK,
            (worker, task) -> {
              int from = task * TILES_PER_TASK;
              int to = Math.min(points.tiles(), from + TILES_PER_TASK);
              return of(points, from, to, component, full, worker.kernel());
            });
    DataTerm total = new DataTerm(new Moments(component.mean(), full));
    for (DataTerm part : parts) {
      if (!part.isEmpty()) {
        total.raiseScale(part.logScale);
        total.moments.add(Math.exp(part.logScale - total.logScale), part.moments);
      }
    }
    return total;
  }

  private static DataTerm of(
      Points points, int from, int to, Gaussian component, boolean full, Kernel kernel) {
    DataTerm term = new DataTerm(new Moments(component.mean(), full));
    double[] logs = new double[TILE];
    double[] weights = new double[TILE];
    double[] gaps = new double[to - from];
    int nearest = 0;
    for (int t = 0; t < gaps.length; t++) {
      gaps[t] = points.squaredGap(from + t, component.mean());
      nearest = gaps[t] < gaps[nearest] ? t : nearest;
    }
    double falloff = points.isCompacted() ? 0.5 / component.varianceBound() : 0;
    double floor = Double.NEGATIVE_INFINITY;
    // Starting at the nearest tile raises the floor early, so that far tiles fall below it.
    for (int visited = 0, t = nearest; visited < gaps.length; visited++, t++) {
      t = t == gaps.length ? 0 : t;
      if (component.logPeak() - falloff * gaps[t] < floor) {
        continue;
      }
      int n = points.length(from + t);
      component.logDensity(kernel, n, points.tile(from + t), 0, logs);
      double top = kernel.max(n, logs);
      if (top > floor) {
        term.raiseScale(top);
        kernel.exp(n, logs, term.logScale, points.weights(from + t), weights);
        term.moments.add(kernel, n, points.tile(from + t), weights);
        floor = term.logScale + Math.log(Math.min(1, term.moments.weight())) - NEGLIGIBLE;
      }
    }
    return term;
  }

  private void raiseScale(double log) {
    if (log > logScale) {
      moments.scale(Math.exp(logScale - log));
      logScale = log;
    }
  }

  /** Whether no point with weight is within the component's reach. */
  public boolean isEmpty() {
    return !(moments.weight() > Double.MIN_NORMAL);
  }

  /** The log of Σ w·q_k(x). */
  public double logSum() {
    return isEmpty() ? Double.NEGATIVE_INFINITY : logScale + Math.log(moments.weight());
  }

  /** The moments, up to a common factor. */
  public Moments moments() {
    return moments;
  }
}
