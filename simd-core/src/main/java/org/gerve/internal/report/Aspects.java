package org.gerve.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.gerve.internal.table.Factor;
import org.gerve.internal.table.Factors;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.View;
import org.gerve.internal.transform.Warp;
import org.gerve.result.Mode;

/**
 * Where some groups of rows lie, and how they spread, in each aspect: first the measured columns,
 * then every category as a column of zeros and ones. A group is one mode or several.
 */
final class Aspects {
  /** The variance of a category that a group always or never has: that of a share of 1%. */
  private static final double LEAST_VARIANCE = 0.01;

  private final View view;
  private final Frame frame;
  private final int measured;

  /** Per category, its factor and its level. */
  private final List<int[]> categories = new ArrayList<>();

  /** Per group and aspect; a skewed column is taken on its log scale. NaN where it is unknown. */
  private final double[][] centers;

  private final double[][] variances;

  Aspects(View view, List<List<Mode>> groups) {
    this.view = view;
    frame = view.frame();
    measured = frame.dimension();
    Factors factors = view.factors();
    for (int f = 0; f < factors.size(); f++) {
      Factor factor = factors.all().get(f);
      // That no column of a one-hot block is on has no name.
      for (int level = factor.columns().length > 1 ? 1 : 0; level < factor.levels(); level++) {
        categories.add(new int[] {f, level});
      }
    }
    centers = new double[groups.size()][size()];
    variances = new double[groups.size()][size()];
    for (int g = 0; g < centers.length; g++) {
      addMeasurements(groups.get(g), centers[g], variances[g]);
      addCategories(groups.get(g), centers[g], variances[g]);
    }
  }

  private void addMeasurements(List<Mode> group, double[] center, double[] variance) {
    double weight = 0;
    for (Mode mode : group) {
      double[] location = mode.location();
      double[] spread = mode.spread();
      boolean first = weight == 0;
      weight += mode.size() + Double.MIN_NORMAL;
      double share = (mode.size() + Double.MIN_NORMAL) / weight;
      for (int a = 0; a < measured; a++) {
        double at = place(a, location[frame.column(a)]);
        double deviation = place(a, location[frame.column(a)] + spread[frame.column(a)]) - at;
        double offset = first ? at : offset(a, center[a], at);
        center[a] += share * offset;
        variance[a] =
            (1 - share) * (variance[a] + share * offset * offset) + share * deviation * deviation;
      }
    }
  }

  private void addCategories(List<Mode> group, double[] center, double[] variance) {
    Factors factors = view.factors();
    for (Mode mode : group) {
      double known = 0;
      for (int i = 0; i < categories.size(); i++) {
        int f = categories.get(i)[0];
        known = i > 0 && categories.get(i - 1)[0] == f ? known : mode.tally().known(f);
        if (known > 0) {
          double count = mode.tally().counts()[factors.start(f) + categories.get(i)[1]];
          center[measured + i] += mode.size() * (count / known);
          variance[measured + i] += mode.size();
        }
      }
    }
    for (int a = measured; a < size(); a++) {
      center[a] /= variance[a];
      variance[a] = Math.max(LEAST_VARIANCE, center[a] * (1 - center[a]));
    }
  }

  private double place(int axis, double cell) {
    Warp warp = view.features().warps().get(axis);
    double x = frame.coordinate(axis, cell);
    if (warp.rate() == 0) {
      return x;
    }
    double z = warp.offset() + warp.rate() * x;
    return Math.copySign(Math.log(Math.abs(z) + Math.sqrt(1 + z * z)), z);
  }

  private double offset(int aspect, double from, double to) {
    return (isCyclic(aspect) ? frame.unwound(aspect, to, from) : to) - from;
  }

  int size() {
    return measured + categories.size();
  }

  boolean isCyclic(int aspect) {
    return aspect < frame.cycles();
  }

  boolean isCategory(int aspect) {
    return aspect >= measured;
  }

  /** Whether an aspect is that a flag is off, which says less than that another is on. */
  boolean isAbsence(int aspect) {
    return isCategory(aspect)
        && categories.get(aspect - measured)[1] == 0
        && factor(aspect) instanceof Factor.Flags;
  }

  /** A number that the aspects of one variable share. */
  int variable(int aspect) {
    return isCategory(aspect) ? measured + categories.get(aspect - measured)[0] : aspect;
  }

  private Factor factor(int aspect) {
    return view.factors().all().get(categories.get(aspect - measured)[0]);
  }

  /** How far one group lies above another, in deviations of the difference between their rows. */
  double lead(int aspect, int group, int other) {
    double offset = offset(aspect, centers[other][aspect], centers[group][aspect]);
    // Groups that are constant in a column differ there by rounding, or else entirely.
    double lead = offset / Math.sqrt(variances[group][aspect] + variances[other][aspect] + 1e-12);
    return Double.isNaN(lead) ? 0 : lead;
  }

  /** A group's place in an aspect, in the user's terms. */
  Trait trait(int aspect, int group, Trait.Kind kind) {
    double center = centers[group][aspect];
    if (isCategory(aspect)) {
      int level = categories.get(aspect - measured)[1];
      Factor factor = factor(aspect);
      int i = factor.columns().length > 1 ? level - 1 : 0;
      return new Trait(kind, factor.columns()[i], factor.name(i, level), center);
    }
    Warp warp = view.features().warps().get(aspect);
    double x = warp.rate() == 0 ? center : (Math.sinh(center) - warp.offset()) / warp.rate();
    x = isCyclic(aspect) ? frame.unwound(aspect, x, 0) : x;
    int j = frame.column(aspect);
    return new Trait(kind, j, "", frame.center(j) + frame.scale(j) * x);
  }
}
