package org.gerve.internal.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.transform.Axes;
import org.gerve.internal.transform.Viewpoint;

/**
 * The rows from which every search draws its sample, so that the table is read for that only once.
 * They are in an order that is random and owes nothing to the table's. Immutable.
 */
public final class Reservoir {
  /** A small or remote group is sampled up to about this many rows. */
  private static final double GROUP_ROWS = 48;

  private final Points points;
  private final int[] peers;
  private final Viewpoint viewpoint;

  /** Holds points, each with the number of those that share its stratum. */
  Reservoir(Points points, int[] peers, Viewpoint viewpoint) {
    this.points = points;
    this.peers = peers;
    this.viewpoint = viewpoint;
  }

  public int size() {
    return points.size();
  }

  public int dimension() {
    return points.dimension();
  }

  /** See {@link Viewpoint#hasClasses}. */
  public boolean hasClasses() {
    return viewpoint.hasClasses();
  }

  public Axes axes() {
    return viewpoint.searched();
  }

  /** The share of so many rows that a sample takes: all, unless it would save a third. */
  static double rate(int size, int rows) {
    return rows < 1.5 * size ? 1 : (double) size / rows;
  }

  /** The chance that a row of a stratum is drawn: the rate, or more if the stratum is small. */
  static double chance(double rate, int stratumSize) {
    return Math.min(1, Math.max(rate, GROUP_ROWS / stratumSize));
  }

  /**
   * About so many rows, with small strata sampled more densely and weights to match.
   *
   * @param leftOut the share of the rows that is set aside first, at random
   */
  public Sample draw(int size, double leftOut, Seed seed) {
    double rate = rate(size, (int) Math.round((1 - leftOut) * size()));
    Seed draws = seed.of("draw");
    int[] drawn = new int[size()];
    int count = 0;
    for (int i = 0; i < drawn.length; i++) {
      drawn[count] = i;
      count += draws.uniform(i) < (1 - leftOut) * chance(rate, peers[i]) ? 1 : 0;
    }
    // Of very few rows, chance could leave none.
    double[] weights = new double[Math.max(1, count)];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = points.weight(drawn[i]) / chance(rate, peers[drawn[i]]);
    }
    double unit = evidenceUnit(weights);
    Seed noise = seed.of("dither");
    Points sample = new Points(weights.length, dimension());
    for (int i = 0; i < weights.length; i++) {
      double[] point = points.point(drawn[i]);
      viewpoint.ties().spread(point, drawn[i], noise);
      sample.set(i, point, weights[i] / unit, i);
    }
    return new Sample(sample, axes());
  }

  /**
   * The unit in which weights sum to the effective size of Kish (1965, Survey Sampling, Wiley),
   * capped so that a few huge ones cannot wreck it.
   */
  private static double evidenceUnit(double[] weights) {
    double cap = Order.select(weights.clone(), (int) Math.round(0.99 * (weights.length - 1)));
    double sum = 0;
    double squares = 0;
    for (double weight : weights) {
      double capped = Math.min(1, weight / cap);
      sum += capped;
      squares += capped * capped;
    }
    return cap * squares / sum;
  }

  /** A sample of up to some size from so many of the rows nearest to one of them. */
  public Reservoir around(int row, int count, int size, Workers workers) {
    KMeans cell = new KMeans(points, List.of(points.point(row)), workers);
    double[] distances = new double[size()];
    Arrays.setAll(distances, cell::squaredDistance);
    double farthest = Order.select(distances.clone(), count - 1);
    int[] kept =
        IntStream.range(0, size()).filter(i -> distances[i] <= farthest).limit(size).toArray();
    return new Reservoir(points.select(kept), Groups.at(peers, kept), viewpoint);
  }
}
