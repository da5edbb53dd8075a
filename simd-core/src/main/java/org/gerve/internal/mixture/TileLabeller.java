package org.gerve.internal.mixture;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.List;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;

/** Applies a {@link Partition} to a tile of points at a time. Each thread needs its own. */
public final class TileLabeller {
  private final Partition partition;
  private final Kernel kernel;
  private final double[][] terms;
  private final double[][] leaves;
  private final double[][] shares;
  private final double[][] sides = new double[2][TILE];
  private final double[] ones = Algebra.filled(TILE, 1);
  private final double[] scratch = new double[TILE];
  private final double[] logDensities = new double[TILE];
  private final double[] best = new double[TILE];
  private final double[] owner = new double[TILE];
  private final double[] nearest = new double[TILE];
  private final double[] total = new double[TILE];
  private final double[] background = new double[TILE];
  private int n;

  public TileLabeller(Partition partition, Kernel kernel) {
    this.partition = partition;
    this.kernel = kernel;
    terms = new double[partition.terms().size()][TILE];
    leaves = new double[partition.clusters().size()][TILE];
    shares = new double[partition.size()][TILE];
  }

  /** The cluster of each point. */
  public int[] label(Points points) {
    int[] labels = new int[points.size()];
    for (int t = 0; t < points.tiles(); t++) {
      label(points.length(t), points.tile(t));
      for (int i = t * TILE; i < Math.min(labels.length, (t + 1) * TILE); i++) {
        labels[i] = cluster(i % TILE);
      }
    }
    return labels;
  }

  /** Works out what the other methods then tell of a tile's first so many points. */
  public void label(int length, double[][] tile) {
    n = length;
    shareOut(tile);
    partition.divisions().forEach(division -> divide(division, tile));
    for (double[] share : shares) {
      Arrays.fill(share, 0);
    }
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      int cluster = partition.clusters().get(leaf);
      if (cluster != Partition.NONE) {
        raise(shares[cluster], leaves[leaf]);
      }
    }
    Arrays.fill(best, -1);
    Arrays.fill(total, 0);
    for (int c = 0; c < shares.length; c++) {
      kernel.keepBest(n, shares[c], 1, c, best, owner);
      add(total, shares[c]);
    }
    double horizon = Partition.horizon(tile.length);
    for (int i = 0; partition.heavyTails() && i < n; i++) {
      if (StudentT.squaredDistance(nearest[i]) > horizon) {
        labelAlone(tile, i);
      } else if (background[i] > best[i]) {
        owner[i] = Partition.NONE;
      }
    }
    partition.radius().ifPresent(radius -> dropBeyond(radius, tile));
  }

  private void labelAlone(double[][] tile, int i) {
    double[] shares = partition.probabilities(Arrays.stream(tile).mapToDouble(x -> x[i]).toArray());
    owner[i] = Partition.mostProbable(shares);
    best[i] = Arrays.stream(shares).max().orElseThrow();
    total[i] = 1;
  }

  private void shareOut(double[][] tile) {
    List<Term> all = partition.terms();
    for (int t = 0; t < terms.length; t++) {
      gaussian(all.get(t), tile, terms[t]);
    }
    if (partition.heavyTails()) {
      kernel.logSumExp(n, terms, terms.length, logDensities);
      for (int t = 0; t < terms.length; t++) {
        widenTails(all.get(t), terms[t]);
        for (int i = 0; i < n; i++) {
          nearest[i] = t == 0 || scratch[i] < nearest[i] ? scratch[i] : nearest[i];
        }
      }
    }
    kernel.normalise(n, terms, terms.length, ones, partition.heavyTails() ? scratch : logDensities);
    Arrays.fill(background, 0);
    for (double[] leaf : leaves) {
      Arrays.fill(leaf, 0);
    }
    for (int t = 0; t < terms.length; t++) {
      int leaf = all.get(t).owner();
      add(leaf == Partition.NONE ? background : leaves[leaf], terms[t]);
    }
  }

  private void divide(Partition.Division division, double[][] tile) {
    List<Term> both = List.of(division.first(), division.second());
    for (int side = 0; side < 2; side++) {
      gaussian(both.get(side), tile, sides[side]);
      if (partition.heavyTails()) {
        widenTails(both.get(side), sides[side]);
      }
    }
    double[] first = leaves[division.first().owner()];
    double[] second = leaves[division.second().owner()];
    for (int i = 0; i < n; i++) {
      double lead = sides[0][i] - sides[1][i];
      double lesser = first[i] * Math.exp(-Math.abs(lead));
      second[i] = lead < 0 ? first[i] : lesser;
      first[i] = lead < 0 ? lesser : first[i];
    }
  }

  private void gaussian(Term term, double[][] tile, double[] out) {
    term.shape().logDensity(kernel, n, tile, Math.log(term.weight()), out);
  }

  private void widenTails(Term term, double[] logs) {
    double top = Math.log(term.weight()) + term.shape().logPeak();
    StudentT.apply(kernel, n, top, term.shape().dimension(), logs, scratch);
  }

  private void dropBeyond(double radius, double[][] tile) {
    double[] unit = Algebra.filled(tile.length, 1);
    Arrays.fill(nearest, Double.NEGATIVE_INFINITY);
    for (Term term : partition.terms()) {
      kernel.logDensityDiagonal(n, tile, term.shape().mean(), unit, 0, scratch);
      raise(nearest, scratch);
    }
    for (int i = 0; i < n; i++) {
      owner[i] = Math.sqrt(-2 * nearest[i]) <= radius ? owner[i] : Partition.NONE;
    }
  }

  private void add(double[] sum, double[] values) {
    for (int i = 0; i < n; i++) {
      sum[i] += values[i];
    }
  }

  private void raise(double[] top, double[] values) {
    for (int i = 0; i < n; i++) {
      top[i] = Math.max(top[i], values[i]);
    }
  }

  public int cluster(int i) {
    return (int) owner[i];
  }

  public double probability(int i) {
    return best[i] / total[i];
  }

  /** The log density under the partition's terms, taken as Gaussians. */
  public double logDensity(int i) {
    return logDensities[i];
  }
}
