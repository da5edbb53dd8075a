package org.gerve.internal.hotspots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.KdTree;

/**
 * The hotspots' bandwidth: the widest whose kernel density predicts each point from the rest nearly
 * as well as any.
 */
final class Bandwidth {
  private static final int PROBES = 2000;
  private static final double RUNG = 1.2;
  private static final int MOST_RUNGS = 120;
  private static final int PATIENCE = 3;
  private static final double BOX = 1.5;

  /** The share of a flat background, without which a few isolated points would decide. */
  private static final double BACKGROUND = 0.1;

  /** The rows at one place have at most this share of the say, since none predicts the others. */
  private static final double MOST_TIED = 0.02;

  /** Peaks need more smoothing than the density does, so this share of the best gain is enough. */
  private static final double ENOUGH = 0.8;

  /**
   * The gain is that over a kernel so many rungs wider than the best, about five times. Over a flat
   * map it would grow with the empty land between two cities.
   */
  private static final int GAIN_RUNGS = 9;

  private final KdTree tree;
  private final int[] probes;
  private final double[] says;
  private final double[] spreads;
  private final double start;

  private Bandwidth(KdTree tree, double[] spreads, double start) {
    this.tree = tree;
    this.spreads = spreads;
    this.start = start;
    probes = tree.probes(PROBES);
    says = new double[probes.length];
    Arrays.setAll(
        says,
        p ->
            tree.weight(probes[p])
                * Math.min(1, MOST_TIED * tree.total() / tree.within(tree.point(probes[p]), 0)[0]));
  }

  /**
   * Chooses the bandwidth.
   *
   * @param spreads of the rows along each measured axis
   * @param step to which they were rounded, below which every tie would be a peak
   */
  static double choose(KdTree tree, double[] spreads, double step, Workers workers) {
    double start = widest(tree, spreads);
    return start <= step ? step : new Bandwidth(tree, spreads, start).descend(step, workers);
  }

  /** Scott's rule suits one smooth peak, so with some room it bounds the bandwidth from above. */
  static double widest(KdTree tree, double[] spreads) {
    double spread = Arrays.stream(spreads).max().orElseThrow();
    return RUNG * spread * Math.pow(tree.size(), -1.0 / (spreads.length + 4));
  }

  private double descend(double step, Workers workers) {
    List<Double> scores = new ArrayList<>();
    int best = 0;
    for (int rung = 0; rung <= Math.min(MOST_RUNGS, best + PATIENCE); rung++) {
      workers.report("Choosing the bandwidth", rung, MOST_RUNGS);
      scores.add(score(Math.max(step, start / Math.pow(RUNG, rung)), workers));
      best = scores.get(rung) > scores.get(best) ? rung : best;
    }
    int widest = Math.max(0, best - GAIN_RUNGS);
    double enough = scores.get(widest) + ENOUGH * (scores.get(best) - scores.get(widest));
    while (widest < best && scores.get(widest) < enough) {
      widest++;
    }
    // Between the rungs, so that where the ladder starts hardly matters.
    double above =
        widest == 0
            ? 0
            : (scores.get(widest) - enough) / (scores.get(widest) - scores.get(widest - 1));
    return Math.max(step, start / Math.pow(RUNG, widest - above));
  }

  private double score(double bandwidth, Workers workers) {
    double logScale =
        Arrays.stream(spreads)
                .map(s -> Math.log(4 * Math.max(s, start) / (Math.sqrt(2 * Math.PI) * bandwidth)))
                .sum()
            - Math.log(tree.total());
    double[] scores = new double[probes.length];
    workers.run(
        probes.length,
        (worker, p) -> {
          // Points at the very same place are left out with the probe, or ties would win outright.
          double others = tree.kernelSum(tree.point(probes[p]), bandwidth, BOX, false);
          double ratio = Math.exp(Math.min(700, Math.log(others) + logScale));
          scores[p] = says[p] * Math.log(BACKGROUND + (1 - BACKGROUND) * ratio);
        });
    return Algebra.sum(scores);
  }
}
