package org.gerve.internal.hotspots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.input.Start;
import org.gerve.internal.anneal.Climber;
import org.gerve.internal.anneal.Climber.Peak;
import org.gerve.internal.anneal.DensePoints;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Bins;
import org.gerve.internal.mixture.KdTree;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.stability.Resampling;
import org.gerve.internal.table.Names;
import org.gerve.internal.transform.Axes;
import org.gerve.internal.transform.Rows;
import org.hipparchus.util.MathArrays;

/**
 * The kernel density in which hotspots are sought: one tree of the rows, and the bins that are cut
 * from it for the annealing and its refits.
 *
 * @param settings with the bandwidth filled in
 * @param starts the dense points, highest first; none if the settings ask for another start
 * @param points the bins, laid out for the kernels
 */
public record Terrain(
    Significance significance,
    Settings settings,
    double bandwidth,
    List<double[]> starts,
    Bins bins,
    Points points) {
  /** A climb ends at a step of this many bandwidths. */
  public static final double POLISH = 1e-3;

  /** Of three starts per hotspot, those beyond so many spare ones must have a chance to count. */
  private static final int SPARE = 20;

  private static final double RADIUS_BANDWIDTHS = 2;

  /** In bandwidths: the widest bin, which narrows the kernel by about 1%, so near to a start. */
  private static final double BIN = 0.8;

  private static final double NEAR = 3;

  /** The widest bin of the last climb, which is as good as one on the rows. */
  private static final double FINE_BIN = 0.2;

  /** The automatic bandwidth may be doubled or halved: so many sizes in all. */
  private static final int LOOKS = 4;

  /** Another size is taken if it shows over so many times the significant hotspots. */
  private static final double CLEARLY_MORE = 1.5;

  /** One coordinate with more than this share of a hotspot's weight is worth a note. */
  private static final double PILE = 0.5;

  private static final int LEAST_PILE = 10;

  public static Terrain of(Rows rows, Settings given, Workers workers) {
    workers.report("Indexing", 0, 1);
    KdTree tree = KdTree.of(rows, workers);
    if (tree.size() == 0) {
      throw new GerveException(
          "No row with weight has a value in a column that varies. Give some that do.");
    }
    Optional<Double> floor = new Planner(given, rows.frame(), rows.axes()).floor();
    Significance significance =
        new Significance(
            tree,
            Resampling.of(rows, given),
            rows.frame().solid(),
            step(rows),
            floor.isPresent() ? 1 : LOOKS,
            1 - given.get(Settings.CONFIDENCE));
    Look look =
        floor.isPresent()
            ? Look.at(Math.sqrt(floor.get()), significance, given, workers)
            : choose(significance, rows.viewpoint().measured(), given, workers);
    double bandwidth = look.bandwidth;
    boolean startsDense =
        List.of(Start.AUTO, Start.DENSE).contains(given.get(Settings.START))
            && given.find(Settings.START_MEANS).isEmpty();
    Bins bins = new Bins();
    if (startsDense) {
      tree.visit(look.starts, NEAR * bandwidth, BIN * bandwidth, bins);
    } else {
      tree.visit(BIN * bandwidth, bins);
    }
    return new Terrain(
        significance,
        floor.isPresent() ? given : given.with(Settings.BANDWIDTH, bandwidth),
        bandwidth,
        startsDense ? look.starts : List.of(),
        bins,
        bins.points().compacted());
  }

  /** The dense points at one bandwidth. */
  private record Look(double bandwidth, List<double[]> starts) {
    static Look at(double bandwidth, Significance test, Settings settings, Workers workers) {
      int wanted = settings.get(Settings.HOTSPOTS);
      int most = settings.find(Settings.K).orElse(components(settings));
      List<double[]> starts = DensePoints.find(test.tree(), most, bandwidth, workers);
      int count = starts.size();
      while (count > settings.find(Settings.K).orElse(wanted + SPARE)
          && test.isFarBelow(starts.get(count - 1), starts.get(wanted - 1), bandwidth)) {
        count--;
      }
      return new Look(bandwidth, starts.subList(0, count));
    }

    /** The peak near a start, roughly. */
    private double[] climb(KdTree tree, double[] start, Workers worker) {
      Bins bins = new Bins();
      tree.visit(start, (Math.sqrt(start.length) + NEAR) * bandwidth, bandwidth / 2, bins);
      Gaussian kernel = Gaussian.isotropic(start, bandwidth * bandwidth);
      return Climber.climb(bins.points(), kernel, 0.05, worker).location();
    }

    /** How many of the highest peaks are significant. */
    long significant(Significance test, Settings settings, Workers workers) {
      List<double[]> peaks = new ArrayList<>();
      for (double[] peak :
          workers.map(starts.size(), (w, p) -> climb(test.tree(), starts.get(p), w))) {
        if (peaks.stream().allMatch(other -> MathArrays.distance(other, peak) > bandwidth)) {
          peaks.add(peak);
        }
      }
      int wanted = settings.get(Settings.HOTSPOTS);
      return test.test(peaks, wanted, bandwidth, radius(settings, bandwidth), workers).stream()
          .filter(Finding::significant)
          .count();
    }
  }

  public static int components(Settings settings) {
    int wanted = settings.get(Settings.HOTSPOTS);
    return Math.max(3 * wanted, wanted + SPARE);
  }

  /**
   * The bandwidth that suits the density as a whole can break up its spots, or smooth away a small
   * one.
   */
  private static Look choose(Significance test, Axes axes, Settings settings, Workers workers) {
    KdTree tree = test.tree();
    double best = Bandwidth.choose(tree, axes.spreads(), test.step(), workers);
    // Near the bound for one smooth peak, a ring would leave the map and a corner seem a hotspot.
    double widest = Math.max(best, Bandwidth.widest(tree, axes.spreads()) / 2);
    double[] sizes =
        DoubleStream.of(best, 2 * best, best / 2, best / 4, best / 8)
            .filter(h -> h >= test.step() && h <= widest)
            .limit(LOOKS)
            .toArray();
    int wanted = settings.get(Settings.HOTSPOTS);
    Look chosen = Look.at(best, test, settings, workers);
    long shown = chosen.significant(test, settings, workers);
    for (int i = 1; i < sizes.length && CLEARLY_MORE * shown < wanted; i++) {
      workers.report("Trying other bandwidths", i, sizes.length);
      Look look = Look.at(sizes[i], test, settings, workers);
      long count = look.significant(test, settings, workers);
      if (count > CLEARLY_MORE * shown) {
        chosen = look;
        shown = count;
      }
    }
    return chosen;
  }

  /** The coarsest step to which the rows were rounded. */
  private static double step(Rows rows) {
    double[] steps = rows.viewpoint().measured().steps();
    return IntStream.range(0, steps.length)
        .filter(
            a ->
                rows.frame().projection() != null
                    || rows.table().column(rows.frame().column(a)).isGrid())
        .mapToDouble(a -> steps[a])
        .max()
        .orElse(0);
  }

  private static double radius(Settings settings, double bandwidth) {
    return settings.find(Settings.RADIUS).orElse(RADIUS_BANDWIDTHS * bandwidth);
  }

  public double radius() {
    return radius(settings, bandwidth);
  }

  public Points resample(Seed seed) {
    return significance.evidence().apply(points, bins, seed);
  }

  /** Whether a peak lies among bins that are fine. A coarse one is a peak by itself. */
  public boolean resolves(Peak peak) {
    return starts.isEmpty()
        || starts.stream()
            .anyMatch(start -> MathArrays.distance(start, peak.location()) <= 2 * NEAR * bandwidth);
  }

  /** The peak of the rows that a peak of the bins stands for. */
  public Peak polish(Peak rough, Workers worker) {
    Bins fine = new Bins();
    significance
        .tree()
        .visit(List.of(rough.location()), NEAR * bandwidth, FINE_BIN * bandwidth, fine);
    Peak peak = Climber.climb(fine.points(), rough.kernel(), POLISH, worker);
    Globe globe = significance.globe();
    // A mean of places lies a little under the ground.
    return globe == null
        ? peak
        : new Peak(
            peak.kernel().at(globe.surface(peak.location())),
            peak.logSum(),
            peak.local(),
            peak.converged());
  }

  /** Tests the hotspots. The starts stand for the peaks that were not asked for. */
  public List<Finding> test(List<double[]> hotspots, Workers workers) {
    List<double[]> peaks = new ArrayList<>(hotspots);
    starts.stream()
        .filter(start -> hotspots.stream().allMatch(h -> MathArrays.distance(h, start) > radius()))
        .forEach(peaks::add);
    return significance.test(peaks, hotspots.size(), bandwidth, radius(), workers);
  }

  /**
   * A geocoder that fails may give the middle of a town, which no rule can tell from an address.
   */
  public Optional<String> noteOnPiles(List<double[]> hotspots) {
    List<String> piled =
        IntStream.range(0, hotspots.size())
            .filter(c -> isPile(hotspots.get(c)))
            .mapToObj(Integer::toString)
            .toList();
    return piled.isEmpty() || !settings.get(Settings.GEO)
        ? Optional.empty()
        : Optional.of(
            "Hotspots whose rows mostly share one coordinate: %s. If that is a geocoder's default, mark it as missing."
                .formatted(Names.list(piled)));
  }

  private boolean isPile(double[] place) {
    KdTree tree = significance.tree();
    double least = PILE * tree.within(place, radius())[0];
    boolean[] found = new boolean[1];
    tree.visit(
        place,
        bandwidth,
        0,
        (point, weight, squares) ->
            found[0] |= weight > least && weight * weight >= LEAST_PILE * squares);
    return found[0];
  }
}
