package org.gerve.internal.mixture;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;

/**
 * Weighs the claims of some shapes with {@link StudentT} on the points of a tile. Each thread needs
 * its own.
 *
 * <p>A t's density is a power of its stretch, 1 + distance² / degrees, and the power is the same
 * for all. So the claims are compared as their roots, with neither an exponential nor a logarithm.
 */
public final class Responsibilities {
  /** A claim below this share of the best is dropped, which lets the kernels skip the point. */
  private static final double NEGLIGIBLE = 1e-3;

  /**
   * A log density that is lowered by this, and not by its peak, is this multiple of the stretch.
   */
  private static final double OFFSET = -StudentT.DEGREES / 2.0;

  /** Keeps the products of a factor and a squared distance finite. */
  private static final double LARGEST_LOG_FACTOR = 300;

  private final Kernel kernel;
  private final Gaussian[] shapes;

  /** The root of each shape's height, as a divisor of the highest one's. */
  private final double[] factors;

  private final double[][] terms;
  private final double[] best = new double[TILE];
  private final double[] winners = new double[TILE];
  private final double[] total = new double[TILE];
  private int[] claimants = new int[0];
  private int n;

  /** For so many shapes, of which up to {@code atOnce} compete for a tile. */
  public Responsibilities(Kernel kernel, int shapes, int atOnce) {
    this.kernel = kernel;
    this.shapes = new Gaussian[shapes];
    factors = new double[shapes];
    terms = new double[atOnce][TILE];
  }

  /** Sets the shapes and their masses. */
  public void set(Gaussian[] next, double[] masses) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int p = 0; p < shapes.length; p++) {
      shapes[p] = next[p];
      factors[p] = Math.log(masses[p] + Double.MIN_NORMAL) + next[p].logPeak();
      highest = Math.max(highest, factors[p]);
    }
    double power = StudentT.power(shapes[0].dimension());
    for (int p = 0; p < shapes.length; p++) {
      factors[p] = Math.exp(Math.min(LARGEST_LOG_FACTOR, (highest - factors[p]) / power));
    }
  }

  /** Works out what the other methods then tell of the first n points of a tile. */
  public void weigh(int n, double[][] tile, int[] claimants) {
    this.n = n;
    this.claimants = claimants;
    Arrays.fill(best, 0, n, -Double.MAX_VALUE);
    Arrays.fill(winners, 0, n, 0);
    for (int c = 0; c < claimants.length; c++) {
      Gaussian shape = shapes[claimants[c]];
      double[] own = terms[c % terms.length];
      shape.logDensity(kernel, n, tile, OFFSET - shape.logPeak(), own);
      kernel.keepBest(n, own, factors[claimants[c]], claimants[c], best, winners);
    }
  }

  /**
   * Sets the shape that has the best claim to each of so many points, from an index on, or -1 if
   * its squared distance is beyond a reach.
   */
  public void owners(int count, double reach, int[] into, int from) {
    double floor = OFFSET - reach / 2;
    for (int i = 0; i < count; i++) {
      int owner = (int) winners[i];
      into[from + i] = best[i] > floor * factors[owner] ? owner : -1;
    }
  }

  /**
   * Shares the weight of the points within a reach out as the t's EM does: by the claims, and over
   * the stretch, scaled so that a t's own points keep their weight on average. All the claimants
   * must have fitted in at once.
   *
   * @param masses receives each claimant's total
   * @return each claimant's weights, until the next call
   */
  public double[][] share(double[] weights, double reach, double[] masses) {
    int halves = StudentT.DEGREES + shapes[0].dimension();
    Arrays.fill(total, 0, n, Double.MIN_NORMAL);
    for (int c = 0; c < claimants.length; c++) {
      kernel.addPowers(n, terms[c], factors[claimants[c]], best, halves, NEGLIGIBLE, total);
    }
    invert(weights, OFFSET * halves / StudentT.DEGREES, OFFSET - reach / 2);
    for (int c = 0; c < claimants.length; c++) {
      masses[c] = kernel.multiply(n, terms[c], total);
    }
    return terms;
  }

  private void invert(double[] weights, double scale, double floor) {
    for (int i = 0; i < n; i++) {
      boolean reached = best[i] > floor * factors[(int) winners[i]];
      total[i] = reached ? scale * weights[i] / (best[i] * total[i]) : 0;
    }
  }
}
