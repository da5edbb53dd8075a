package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.internal.fit.DataTerm;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.support.Workers;
import org.gerve.internal.view.Axes;
import org.gerve.internal.view.Points;

/**
 * The hotspots' bandwidth: the widest whose kernel density predicts each point from the rest nearly
 * as well as any.
 */
final class Bandwidth {
  private static final int PROBES = 2000;
  private static final double RUNG = 1.2;
  private static final int MOST_RUNGS = 40;
  private static final int PATIENCE = 3;

  /** The share of a flat background, without which a few isolated points would decide. */
  private static final double BACKGROUND = 0.1;

  /** Peaks need more smoothing than the density does, so this share of the best gain is enough. */
  private static final double ENOUGH = 0.8;

  private Bandwidth() {}

  static double choose(Points points, Axes axes, Workers workers) {
    int d = points.dimension();
    double spread = Arrays.stream(axes.spreads()).max().orElseThrow();
    double step = Arrays.stream(axes.steps()).max().orElseThrow();
    // Scott's rule suits one smooth peak, so with some room it bounds the search from above.
    double start = Math.max(step, RUNG * spread * Math.pow(points.size(), -1.0 / (d + 4)));
    double logFlat = 0;
    for (double axis : axes.spreads()) {
      logFlat -= Math.log(4 * Math.max(axis, start));
    }
    int probes = Math.min(PROBES, points.size());
    int[] at = new int[probes];
    Arrays.setAll(at, p -> (int) ((long) p * points.size() / probes));
    // Points at the very same place are left out with the probe, or ties would win outright.
    double[] tied = new double[probes];
    workers.run(probes, (w, p) -> tied[p] = points.weightWithin(points.point(at[p]), 0));

    List<Double> scores = new ArrayList<>();
    int best = 0;
    for (int rung = 0; rung <= Math.min(MOST_RUNGS, best + PATIENCE); rung++) {
      workers.report("Choosing the bandwidth", rung, MOST_RUNGS);
      double bandwidth = Math.max(step, start / Math.pow(RUNG, rung));
      scores.add(score(points, at, tied, bandwidth, logFlat, workers));
      best = scores.get(rung) > scores.get(best) ? rung : best;
    }
    double enough = scores.get(0) + ENOUGH * (scores.get(best) - scores.get(0));
    int widest = 0;
    while (scores.get(widest) < enough) {
      widest++;
    }
    return Math.max(step, start / Math.pow(RUNG, widest));
  }

  private static double score(
      Points points, int[] at, double[] tied, double bandwidth, double logFlat, Workers workers) {
    Gaussian shape = Gaussian.isotropic(points.point(0), bandwidth * bandwidth);
    double logScale = shape.logPeak() - Math.log(points.total()) - logFlat;
    double[] scores = new double[at.length];
    workers.run(
        at.length,
        (worker, p) -> {
          double logSum =
              DataTerm.of(points, shape.at(points.point(at[p])), false, worker).logSum();
          double others = Math.exp(logSum - shape.logPeak()) - tied[p] * (1 + 1e-9);
          double ratio = others > 0 ? Math.exp(Math.min(700, Math.log(others) + logScale)) : 0;
          scores[p] = points.weight(at[p]) * Math.log(BACKGROUND + (1 - BACKGROUND) * ratio);
        });
    return Arrays.stream(scores).sum();
  }
}
