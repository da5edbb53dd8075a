package org.gerve.internal.modes;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.table.Row;
import org.gerve.internal.table.Table;
import org.gerve.internal.transform.Features;
import org.gerve.internal.transform.Rows;
import org.gerve.internal.transform.View;
import org.gerve.internal.transform.Warp;
import org.jspecify.annotations.Nullable;

/**
 * Describes a cluster of wide data in all its columns, by one pass over its rows. The mode is their
 * mean under the peak's kernel, which is wide enough never to rest on a single row.
 */
public final class Census {
  private final Table table;
  private final View view;
  private final double[] peak;
  private final Row row;
  private final Features.Entries entries = new Features.Entries();

  /** Weighted sums along each axis, where a value that is not added is zero. */
  private static final class AxisSums {
    final double[] gaps;
    final double[] first;
    final double[] second;
    double weight;
    double squaredWeights;

    AxisSums(int dimension) {
      gaps = new double[dimension];
      first = new double[dimension];
      second = new double[dimension];
    }

    void count(double rowWeight) {
      weight += rowWeight;
      squaredWeights += rowWeight * rowWeight;
    }

    void add(int axis, double x, double rowWeight) {
      if (Double.isNaN(x)) {
        gaps[axis] += rowWeight;
      } else {
        first[axis] += rowWeight * x;
        second[axis] += rowWeight * x * x;
      }
    }

    boolean knows(int axis) {
      return weight - gaps[axis] > 1e-9 * weight;
    }

    double mean(int axis) {
      return knows(axis) ? first[axis] / (weight - gaps[axis]) : 0;
    }

    double variance(int axis) {
      double squares = knows(axis) ? second[axis] / (weight - gaps[axis]) : 0;
      return Math.max(0, squares - mean(axis) * mean(axis));
    }

    /** The effective number of rows that have a value. */
    double rows(int axis) {
      return knows(axis) ? weight * (weight - gaps[axis]) / squaredWeights : 1;
    }
  }

  private Census(Rows rows, double[] peak) {
    table = rows.table();
    view = rows.view();
    this.peak = peak;
    row = new Row(table.data());
  }

  /**
   * The portrait of some rows.
   *
   * @param members their points on the measured axes, with the weights that count
   * @param kernel centred on the peak
   * @param local the covariance of the points under that kernel
   */
  public static Portrait of(
      Rows rows, int[] which, Points members, Gaussian kernel, double[][] local, Workers workers) {
    Census census = new Census(rows, kernel.mean());
    int d = rows.frame().dimension();
    AxisSums all = new AxisSums(d);
    AxisSums near = new AxisSums(d);
    double[] distances = new double[which.length];
    Arrays.setAll(
        distances,
        i -> members.weight(i) > 0 ? kernel.squaredDistance(members.point(i)) : Double.MAX_VALUE);
    double nearest = Arrays.stream(distances).min().orElse(0);
    for (int i = 0; i < which.length; i++) {
      workers.checkCancelled();
      double weight = members.weight(i);
      census.add(which[i], weight, all, weight * Math.exp((nearest - distances[i]) / 2), near);
    }
    double[] means = IntStream.range(0, d).mapToDouble(all::mean).toArray();
    double[][] covariance =
        rows.frame().width() > Shape.MOST_WHOLE
            ? null
            : census.covariance(which, members, means, workers.kernel());
    return census.portrait(all, near, covariance, local);
  }

  private void read(int index) {
    view.features().list(row.read(table.data(), index), entries);
    for (int k = 0; view.frame().cycles() > 0 && k < entries.size; k++) {
      int a = entries.axes[k];
      if (a < view.frame().cycles()) {
        entries.values[k] = view.frame().unwound(a, entries.values[k], peak[a]);
      }
    }
  }

  private void add(int index, double weight, AxisSums all, double nearWeight, AxisSums near) {
    read(index);
    all.count(weight);
    near.count(nearWeight);
    for (int k = 0; k < entries.size; k++) {
      int a = entries.axes[k];
      all.add(a, entries.values[k], weight);
      near.add(a, view.features().warps().get(a).apply(entries.values[k]), nearWeight);
    }
  }

  private double[][] covariance(int[] which, Points members, double[] means, Kernel kernel) {
    Moments moments = new Moments(means, true);
    for (int t = 0; t < members.tiles(); t++) {
      double[][] tile = new double[means.length][members.length(t)];
      for (int i = t * TILE; i < Math.min(which.length, (t + 1) * TILE); i++) {
        read(which[i]);
        for (int k = 0; k < entries.size; k++) {
          int a = entries.axes[k];
          tile[a][i % TILE] = Double.isNaN(entries.values[k]) ? means[a] : entries.values[k];
        }
      }
      moments.add(kernel, members.length(t), tile, members.weights(t));
    }
    return moments.covariance();
  }

  private Portrait portrait(
      AxisSums all, AxisSums near, double @Nullable [][] covariance, double[][] local) {
    Features features = view.features();
    double[] place = view.lift(peak);
    double[] explained = Objects.requireNonNull(view.subspace()).liftDiagonal(local, 0);
    double[] errors = new double[place.length];
    for (int a = 0; a < place.length; a++) {
      Warp warp = features.warps().get(a);
      place[a] = near.knows(a) ? warp.invert(near.mean(a)) : place[a];
      double rest = Math.max(0, near.variance(a) - explained[a] * Math.pow(features.norm(a), 2));
      errors[a] = rest / near.rows(a) / Math.pow(warp.slope(place[a]), 2);
    }
    double[] variances = IntStream.range(0, place.length).mapToDouble(all::variance).toArray();
    return new Portrait(place, variances, covariance, errors);
  }
}
