package org.gerve.internal.modes;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;

/**
 * One pass over a cluster's rows: a {@link Slice} along each whitened axis, of the rows that are
 * near the centre along all the others. Where the axes are independent, that nearness costs no
 * bias.
 *
 * @param wide under a kernel of some variance across the axis
 * @param narrow under one of half that variance
 * @param local the moments of the whitened rows under the wide kernel
 */
record Slices(List<Slice> wide, List<Slice> narrow, Moments local) {
  /** Rows with less weight than this change nothing. */
  private static final double NEGLIGIBLE = 1e-7;

  /**
   * Slices a cluster and its neighbours' share of it.
   *
   * @param whitener per axis, its direction
   */
  static Slices of(
      Body body,
      List<Border> borders,
      double[][] whitener,
      double[] center,
      double width,
      Workers workers) {
    int d = center.length;
    Slices slices =
        new Slices(
            Stream.generate(() -> new Slice(body.copies())).limit(d).toList(),
            Stream.generate(() -> new Slice(body.copies())).limit(d).toList(),
            new Moments(new double[d], true));
    Kernel kernel = workers.kernel();
    double[][] white = new double[d][TILE];
    List<Points> sources = new ArrayList<>(List.of(body.members()));
    borders.forEach(border -> sources.add(border.neighbour().members()));
    for (Points points : sources) {
      for (int t = 0; t < points.tiles(); t++) {
        workers.checkCancelled();
        for (int a = 0; a < d; a++) {
          kernel.project(
              points.length(t),
              points.tile(t),
              whitener[a],
              -Algebra.dot(whitener[a], center),
              white[a]);
        }
        slices.add(points.length(t), white, shares(points, t, borders, kernel), width, kernel);
      }
    }
    return slices;
  }

  /** The part of each row's weight that is the cluster's. */
  private static double[] shares(Points points, int t, List<Border> borders, Kernel kernel) {
    if (borders.isEmpty()) {
      return points.weights(t);
    }
    double[][] terms = new double[1 + borders.size()][TILE];
    for (int b = 0; b < borders.size(); b++) {
      borders.get(b).logOdds(kernel, points.length(t), points.tile(t), terms[1 + b]);
    }
    kernel.normalise(points.length(t), terms, terms.length, points.weights(t), new double[TILE]);
    return terms[0];
  }

  private void add(int n, double[][] white, double[] shares, double width, Kernel kernel) {
    int d = white.length;
    double[] logs = new double[TILE];
    double[] across = new double[TILE];
    double[] near = new double[TILE];
    kernel.logDensityDiagonal(
        n, white, new double[d], Algebra.filled(d, 1 / Math.sqrt(width)), 0, logs);
    kernel.exp(n, logs, 0, shares, near);
    local.add(kernel, n, white, near);
    double[] ones = Algebra.filled(TILE, 1);
    for (int a = 0; a < d; a++) {
      double[] along = white[a];
      for (int i = 0; i < n; i++) {
        across[i] = Math.min(0, logs[i] + along[i] * along[i] / (2 * width));
      }
      kernel.exp(n, across, 0, ones, near);
      for (int i = 0; i < n; i++) {
        if (near[i] > NEGLIGIBLE) {
          wide.get(a).add(along[i], shares[i] * near[i]);
          narrow.get(a).add(along[i], shares[i] * near[i] * near[i]);
        }
      }
    }
  }

  /** The fewest rows that any wide slice is worth. */
  double rows() {
    return wide.stream().mapToDouble(Slice::rows).min().orElse(0);
  }
}
