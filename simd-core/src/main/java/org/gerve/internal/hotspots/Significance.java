package org.gerve.internal.hotspots;

import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.hotspots.Ring.Arc;
import org.gerve.internal.hotspots.Ring.Patch;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.KdTree;
import org.gerve.internal.stability.Resampling;
import org.hipparchus.special.Beta;
import org.jspecify.annotations.Nullable;

/**
 * Whether the disc about a peak holds more rows than its surroundings explain. Given their sum, the
 * disc's count is binomial (Przyborowski and Wilenski 1940, Homogeneity of results in testing
 * samples from Poisson series, Biometrika 31:313-323). As with the significant curvature of Duong,
 * Cowling, Koch and Wand (2008, Feature significance for multivariate kernel density estimation,
 * Computational Statistics and Data Analysis 52:4225-4242), the peak must stand out in every
 * direction, so that the edge of a map, a coast or a slope is none.
 *
 * @param globe on whose surface the rows lie, if the points are in space
 * @param step to which the coordinates were rounded
 * @param looks how many bandwidths could have been searched
 * @param level the probability with which a map of no hotspots may show any
 */
record Significance(
    KdTree tree, Resampling evidence, @Nullable Globe globe, double step, int looks, double level) {
  /** So many of the ring's sectors fit beside a straight edge, and into a square corner. */
  private static final int SIDE = 7;

  private static final int CORNER = 3;

  /**
   * A straight line through the log densities of the ring's inner and outer parts lies this many
   * times their difference higher in the disc than in the whole ring.
   */
  private static final double EXTRAPOLATION = 1.6;

  /** A ring is even unless a side or corner holds so many standard errors more than its share. */
  private static final double UNEVEN_SIDE = 2.8;

  private static final double UNEVEN_CORNER = 3.5;

  /** Without this bound on what a trend explains, any round cluster would explain itself away. */
  private static final double MOST_TREND = 2;

  /**
   * A disc of r steps holds up to 1 + this / r^1.5 times the lattice points that its area would.
   */
  private static final double LATTICE = 0.6;

  /** Two peaks are separate if the density between them falls to this share of the lower. */
  private static final double DIP = 0.6;

  private static final double FAR_BELOW = 5;
  private static final int DIP_STEPS = 8;
  private static final int PROBES = 500;

  /** Tests the first so many of some peaks. The others only keep their rows out of the rings. */
  List<Finding> test(
      List<double[]> peaks, int tested, double bandwidth, double radius, Workers workers) {
    double places = places(radius, workers);
    List<Core> discs =
        workers.map(
            peaks.size(),
            (worker, p) ->
                new Core(
                    peaks.get(p),
                    tree.within(peaks.get(p), radius),
                    Ring.of(tree, peaks.get(p), radius, globe)));
    double lattice = 1 + LATTICE * Math.pow(step / radius, 1.5);
    List<Core> prominent =
        discs.stream()
            .filter(
                disc ->
                    searched(tail(disc, withoutNeighbour(disc.ring), lattice), places, true)
                        <= level)
            .toList();
    return workers.map(
        Math.min(tested, discs.size()),
        (worker, p) -> {
          Core disc = discs.get(p);
          List<double[]> others =
              prominent.stream()
                  .map(Core::center)
                  .filter(other -> disc.ring.meets(other))
                  .filter(other -> areSeparate(disc.center, other, bandwidth))
                  .toList();
          return find(disc, others, lattice, places);
        });
  }

  /**
   * An even ring is the background. Of an uneven one, the disc must outdo the fullest side, and the
   * fullest corner too; but a map has far fewer corners than places. The fewer cells there are to
   * go by, the more readily their slope is believed.
   */
  private Finding find(Core disc, List<double[]> others, double lattice, double places) {
    Arc ring = disc.ring.fullest(Ring.ALL, others);
    Arc side = disc.ring.fullest(SIDE, others);
    Arc corner = disc.ring.fullest(CORNER, others);
    boolean even =
        surplus(disc, side, ring) < UNEVEN_SIDE && surplus(disc, corner, ring) < UNEVEN_CORNER;
    double pValue =
        even
            ? searched(tail(disc, ring.whole(), lattice * trend(disc, ring, 2)), places, true)
            : Math.max(
                searched(tail(disc, side.whole(), lattice * trend(disc, side, 0)), places, true),
                searched(
                    tail(disc, corner.whole(), lattice * trend(disc, corner, 1)),
                    Math.sqrt(places),
                    false));
    Patch background = (even ? ring : side).whole();
    // Half an observation keeps the excess over an empty ring finite.
    double expected =
        background.volume() > 0
            ? Math.max(background.weight(), unit(disc) / 2) / background.volume()
            : disc.sums[0];
    return new Finding(disc.sums[0], expected, pValue, pValue <= level);
  }

  /** By how many standard errors an arc holds more than its share of a ring. */
  private double surplus(Core disc, Arc arc, Arc ring) {
    double share = arc.whole().volume() / ring.whole().volume();
    double variance = share * (1 - share) * ring.whole().weight() * unit(disc);
    return variance > 0
        ? (arc.whole().weight() - share * ring.whole().weight()) / Math.sqrt(variance)
        : 0;
  }

  /** A ring less its fullest corner, where a far higher hotspot may stand. */
  private static Patch withoutNeighbour(Ring ring) {
    Patch corner = ring.fullest(CORNER, List.of()).whole();
    return ring.whole().plus(new Patch(-corner.weight(), -corner.volume()));
  }

  @SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
  private record Core(double[] center, double[] sums, Ring ring) {}

  /** How many discs it takes to cover the rows: each row is its share of the disc about it. */
  private double places(double radius, Workers workers) {
    int[] probes = tree.probes(PROBES);
    double[] shares = new double[probes.length];
    workers.run(
        probes.length,
        (worker, p) ->
            shares[p] = tree.weight(probes[p]) / tree.within(tree.point(probes[p]), radius)[0]);
    return Math.max(1, Algebra.sum(shares) * tree.size() / probes.length);
  }

  /** The weight of one observation: by the disc alone if its weights are the more unequal. */
  private double unit(Core disc) {
    double weight = disc.sums[0] + disc.ring.whole().weight();
    double overall = evidence.unit(weight, disc.sums[1] + disc.ring.squaredWeights());
    return disc.sums[0] > 0
        ? Math.max(overall, evidence.unit(disc.sums[0], disc.sums[1]))
        : weight > 0 ? overall : 1;
  }

  /** The chance of so full a disc, were it denser than a patch only by a factor. */
  private double tail(Core disc, Patch patch, double factor) {
    // One observation is there because the peak was sought where rows are.
    double count = disc.sums[0] / unit(disc) - 1;
    double others = Math.max(0, patch.weight()) / unit(disc);
    double share = factor / (factor + patch.volume());
    return count > share * (count + others) && count > 0
        ? Beta.regularizedBeta(share, count, others + 1)
        : 1;
  }

  /** The factor by which an arc's slope, less so many standard errors, lifts the disc above it. */
  private double trend(Core disc, Arc arc, double errors) {
    if (arc.inner().volume() == 0 || arc.outer().volume() == 0) {
      return 1;
    }
    double inner = arc.inner().weight() / unit(disc) + 0.5;
    double outer = arc.outer().weight() / unit(disc) + 0.5;
    double slope = Math.log(inner / arc.inner().volume() * arc.outer().volume() / outer);
    double sure = Math.max(0, slope - errors * Math.sqrt(1 / inner + 1 / outer));
    return Math.min(MOST_TREND, Math.exp(EXTRAPOLATION * sure));
  }

  /**
   * The chance of so small a tail at any of so many places. A disc that slides finds about z^d
   * times as many high peaks as discs side by side do, of which the observation that was set aside
   * has paid for about the root (Worsley, Evans, Marrett and Neelin 1992, A three-dimensional
   * statistical analysis for CBF activation studies in human brain, Journal of Cerebral Blood Flow
   * and Metabolism 12:900-918).
   */
  private double searched(double tail, double places, boolean slides) {
    double logTail = Math.log(Math.max(Double.MIN_NORMAL, tail));
    double squaredZ = Math.max(1, -2 * logTail - Math.log(2 * Math.PI * Math.max(1, -2 * logTail)));
    int d = globe == null ? tree.dimension() : 2;
    // No search can tell more discs apart than there are rows to centre them on, squared.
    double logPeaks =
        Math.min(
            Math.log(places) + (slides ? d * Math.log(squaredZ) / 4 : 0),
            2 * Math.log(tree.size()));
    return tail >= 1 ? 1 : -Math.expm1(-Math.exp(Math.log(looks) + logPeaks + logTail));
  }

  /** Whether the density at one place is lower than at another by more than any resample undoes. */
  boolean isFarBelow(double[] low, double[] high, double bandwidth) {
    double[] sums = tree.within(low, 2 * bandwidth);
    double lower = tree.kernelSum(low, bandwidth, 1, true);
    double higher = tree.kernelSum(high, bandwidth, 1, true);
    return higher - lower
        > FAR_BELOW * Math.sqrt((higher + lower) * evidence.unit(sums[0], sums[1]));
  }

  private boolean areSeparate(double[] one, double[] other, double bandwidth) {
    double[] way = Algebra.minus(other, one);
    double[] heights =
        IntStream.rangeClosed(0, DIP_STEPS)
            .mapToObj(i -> Algebra.plus(one, (double) i / DIP_STEPS, way))
            .map(point -> globe == null ? point : globe.surface(point))
            .mapToDouble(point -> tree.kernelSum(point, bandwidth, 1, true))
            .toArray();
    double lower = Math.min(heights[0], heights[DIP_STEPS]);
    return IntStream.range(1, DIP_STEPS).anyMatch(i -> heights[i] < DIP * lower);
  }
}
