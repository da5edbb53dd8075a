package org.gerve.internal.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.input.Weights;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.hipparchus.util.MathArrays;

/** The paper's pruning and merging: which components are left, and which of them have met. */
public final class Meeting {
  /** By default, means within this many of the smallest deviations have met. */
  private static final double MERGE_DEVIATIONS = 0.5;

  private Meeting() {}

  /** The components that are neither starved of weight nor wider than {@code widest}. */
  public static List<Integer> survivors(Mixture mixture, Settings settings, double widest) {
    // A fixed weight says where a component started, not whether it has vanished.
    boolean learned = settings.get(Settings.WEIGHTS) == Weights.LEARNED;
    double lightest = learned ? settings.get(Settings.PRUNE_WEIGHT) : 0;
    double limit = settings.find(Settings.PRUNE_VARIANCE).orElse(widest);
    return IntStream.range(0, mixture.size())
        .filter(k -> mixture.weight(k) >= lightest && isWithin(mixture.component(k), limit))
        .boxed()
        .toList();
  }

  private static boolean isWithin(Gaussian component, double variance) {
    return component.varianceBound() <= variance
        || (!component.isDiagonal()
            && Algebra.largestEigenvalue(component.covariance()) <= variance);
  }

  public static double mergeDistance(Plan plan) {
    return plan.settings()
        .find(Settings.MERGE_DISTANCE)
        .orElse(MERGE_DEVIATIONS * Math.sqrt(plan.family().floor()));
  }

  /** The indices of the means, grouped by chains of steps no longer than the distance. */
  public static List<List<Integer>> groups(List<double[]> means, double distance) {
    List<List<Integer>> groups = new ArrayList<>();
    boolean[] open = new boolean[means.size()];
    Arrays.fill(open, true);
    for (int first = 0; first < open.length; first++) {
      if (open[first]) {
        List<Integer> group = new ArrayList<>(List.of(first));
        open[first] = false;
        for (int reached = 0; reached < group.size(); reached++) {
          double[] from = means.get(group.get(reached));
          for (int k = first; k < open.length; k++) {
            if (open[k] && MathArrays.distance(from, means.get(k)) <= distance) {
              open[k] = false;
              group.add(k);
            }
          }
        }
        groups.add(group);
      }
    }
    return groups;
  }

  /** The surviving components, grouped by where they have met. */
  public static List<List<Integer>> of(Mixture mixture, Plan plan) {
    List<Integer> kept = survivors(mixture, plan.settings(), Double.POSITIVE_INFINITY);
    List<double[]> means = kept.stream().map(k -> mixture.component(k).mean()).toList();
    return groups(means, mergeDistance(plan)).stream()
        .map(group -> group.stream().map(kept::get).toList())
        .toList();
  }

  public static GerveException nothingLeft() {
    return new GerveException(
        "Pruning left no component. Lower the temperature or prune.weight, or raise prune.variance.");
  }
}
