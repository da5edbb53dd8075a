package org.gerve.internal.stability;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.gerve.input.Settings;
import org.gerve.internal.math.Algebra;

/**
 * Matches a refit's modes to the baseline's. As in the paper, coordinates are z-scored by the
 * baseline modes, and mode k accepts a match within clip(η·nearest neighbour, τ_min, τ_max).
 *
 * <p>One or two modes give no z-scores in most directions, and the paper's clips are for a plane.
 * So no axis has a unit below the clusters' own spread, distances are per two dimensions, and τ_max
 * is at least the cluster's own radius. Nor has any a unit above the search's bound, or the gates
 * of hotspots in two cities would each hold a whole city.
 */
public final class Gates {
  private final List<double[]> modes;
  private final double[] weights;
  private final double[] gates;

  /** Gates around modes whose rows have the given variances along each axis. */
  public Gates(
      List<double[]> modes, List<double[]> variances, OptionalDouble mostUnit, Settings settings) {
    this.modes = modes;
    int d = modes.get(0).length;
    weights = new double[d];
    for (int a = 0; a < d; a++) {
      int axis = a;
      double mean = modes.stream().mapToDouble(m -> m[axis]).average().orElseThrow();
      double between =
          modes.stream().mapToDouble(m -> Math.pow(m[axis] - mean, 2)).average().orElseThrow();
      double within = variances.stream().mapToDouble(v -> v[axis]).average().orElseThrow();
      double unit =
          Math.max(
              mostUnit.isEmpty() ? between : Math.min(between, Math.pow(mostUnit.getAsDouble(), 2)),
              within);
      weights[a] = unit > 0 ? Math.min(1, 2.0 / d) / unit : 0;
    }
    gates = new double[modes.size()];
    for (int k = 0; k < gates.length; k++) {
      double nearest = Double.MAX_VALUE;
      for (int j = 0; j < gates.length; j++) {
        nearest = j == k ? nearest : Math.min(nearest, distance(modes.get(k), modes.get(j)));
      }
      double radius = Math.sqrt(Algebra.dot(weights, variances.get(k)));
      double widest = Math.max(settings.get(Settings.GATE_MAX), radius);
      gates[k] =
          Math.max(
              settings.get(Settings.GATE_MIN),
              Math.min(widest, settings.get(Settings.GATE) * nearest));
    }
  }

  private double distance(double[] x, double[] y) {
    double squares = 0;
    for (int a = 0; a < x.length; a++) {
      squares += weights[a] * (x[a] - y[a]) * (x[a] - y[a]);
    }
    return Math.sqrt(squares);
  }

  /** For each baseline mode, the index of its match among the found modes, or -1. */
  public int[] match(List<double[]> found) {
    // Every pair outside a gate costs the same, so that a stray mode cannot displace a match.
    double miss = 2 * Arrays.stream(gates).sum() + 1;
    double[][] cost = new double[gates.length][Math.max(gates.length, found.size())];
    for (int k = 0; k < gates.length; k++) {
      Arrays.fill(cost[k], miss);
      for (int j = 0; j < found.size(); j++) {
        double distance = distance(modes.get(k), found.get(j));
        cost[k][j] = distance <= gates[k] ? distance : miss;
      }
    }
    int[] matches = Assignment.solve(cost);
    Arrays.setAll(matches, k -> cost[k][matches[k]] < miss ? matches[k] : -1);
    return matches;
  }
}
