package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gerve.input.Schedule;
import org.gerve.input.Settings;
import org.gerve.internal.fit.Climber;
import org.gerve.internal.fit.Climber.Peak;
import org.gerve.internal.fit.Meeting;
import org.gerve.internal.fit.Mixture;
import org.gerve.internal.fit.Plan;
import org.gerve.internal.fit.Planner;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.tree.Term;
import org.gerve.internal.view.Points;
import org.gerve.internal.view.Rows;
import org.gerve.internal.view.Sampler;
import org.hipparchus.util.MathArrays;

/**
 * The highest peaks over a background. An overcomplete mixture starts on dense points and anneals
 * to a positive temperature, at which components on weak peaks spread out and are pruned. The rest
 * settle on the peaks of the density at the bandwidth, and the highest of those are the hotspots.
 */
record HotspotSearch(
    Points points,
    Resampling resampling,
    int wanted,
    double radius,
    List<Resolved> elbow,
    Planner.Fitted fitted,
    List<Peak> peaks)
    implements Search.OfPeaks {
  private static final int STEPS = 30;
  private static final double TOLERANCE = 0.02;
  private static final double POLISH = 1e-3;

  /** As in the paper, a component of ten times its least volume has found no peak. */
  private static final double PRUNE_VOLUMES = 10;

  private static final double RADIUS_BANDWIDTHS = 2;

  /** The elbow's temperatures fall by this factor, at most so many times. */
  private static final double LOG_RUNG = Math.log(1.5);

  private static final int MOST_RUNGS = 24;
  private static final int RUNGS_PAST_ELBOW = 3;

  static HotspotSearch run(Rows rows, Settings given, Seed seed, Workers workers) {
    Points points = new Sampler(rows, seed, workers).all().compacted();
    List<Resolved> elbow = new ArrayList<>();
    int wanted = given.get(Settings.HOTSPOTS);
    Settings settings =
        new Planner(given, rows.frame(), rows.axes()).floor().isPresent()
            ? given
            : given.with(Settings.BANDWIDTH, Bandwidth.choose(points, rows.axes(), workers));
    Planner planner = new Planner(settings, rows.frame(), rows.axes());
    var defaults = new Planner.Defaults(Math.max(3 * wanted, wanted + 20), STEPS, TOLERANCE);
    boolean hasTemperature =
        settings.find(Settings.TEMPERATURE).isPresent()
            || settings.get(Settings.SCHEDULE) == Schedule.NONE;
    Planner.Prepared prepared = planner.prepare(points, defaults, seed, workers);
    if (hasTemperature) {
      prepared = prepared.stoppingAt(prepared.plan().cooling().logStop());
    } else {
      prepared = prepared.stoppingAt(findElbow(points, prepared, elbow, seed, workers));
    }
    Planner.Fitted fitted = planner.fit(points, prepared, seed, workers);
    List<Peak> peaks = highest(points, fitted, workers);
    if (peaks.isEmpty()) {
      throw Meeting.nothingLeft();
    }
    double bandwidth = Math.sqrt(prepared.plan().family().floor());
    double radius = settings.find(Settings.RADIUS).orElse(RADIUS_BANDWIDTHS * bandwidth);
    return new HotspotSearch(
        points, Resampling.of(rows, settings), wanted, radius, elbow, fitted, peaks);
  }

  /**
   * The highest log temperature that resolves all the peaks that the coldest run ranks highest.
   * Each temperature that is tried is added to the elbow.
   */
  private static double findElbow(
      Points points, Planner.Prepared prepared, List<Resolved> elbow, Seed seed, Workers workers) {
    Planner.Prepared cold = prepared.stoppingAt(Double.NEGATIVE_INFINITY);
    List<Peak> targets = highest(points, Planner.anneal(points, cold, seed, workers), workers);
    if (targets.isEmpty()) {
      throw Meeting.nothingLeft();
    }
    double distance = Meeting.mergeDistance(prepared.plan());
    double top = targets.get(0).logSum() - Math.log(points.total());
    double chosen = Double.NEGATIVE_INFINITY;
    for (int rung = 0, last = MOST_RUNGS; rung <= last; rung++) {
      workers.report("Finding the elbow", rung, MOST_RUNGS);
      double logTemperature = top - rung * LOG_RUNG;
      Planner.Prepared warm = prepared.stoppingAt(logTemperature);
      Planner.Fitted run = Planner.anneal(points, warm, seed, workers);
      List<Peak> found = highest(points, run, workers);
      int resolved = (int) targets.stream().filter(t -> isNear(t, found, distance)).count();
      elbow.add(new Resolved(logTemperature, survivors(run).size(), resolved));
      if (resolved == targets.size() && Double.isInfinite(chosen)) {
        chosen = logTemperature;
        last = rung + RUNGS_PAST_ELBOW;
      }
    }
    return chosen;
  }

  private static List<Integer> survivors(Planner.Fitted run) {
    Plan plan = run.prepared().plan();
    double widest =
        Planner.widened(
            plan.family().floor(), PRUNE_VOLUMES, run.prepared().start().component(0).dimension());
    return Meeting.survivors(run.annealed().mixture(), plan.settings(), widest);
  }

  private static List<Peak> highest(Points data, Planner.Fitted run, Workers workers) {
    Plan plan = run.prepared().plan();
    Mixture mixture = run.annealed().mixture();
    List<Integer> kept = survivors(run);
    List<Peak> reached =
        workers.map(
            kept.size(),
            (worker, k) -> {
              double[] mean = mixture.component(kept.get(k)).mean();
              Gaussian cold = Gaussian.isotropic(mean, plan.family().floor());
              return Climber.climb(data, cold, POLISH, worker);
            });
    reached.sort(Comparator.comparingDouble(Peak::logSum).reversed());
    int wanted = plan.settings().get(Settings.HOTSPOTS);
    List<Peak> distinct = new ArrayList<>();
    for (Peak peak : reached) {
      if (distinct.size() < wanted && !isNear(peak, distinct, Meeting.mergeDistance(plan))) {
        distinct.add(peak);
      }
    }
    return distinct;
  }

  private static boolean isNear(Peak peak, List<Peak> others, double distance) {
    return others.stream()
        .anyMatch(other -> MathArrays.distance(peak.location(), other.location()) <= distance);
  }

  @Override
  public Partition partition() {
    List<Term> terms = new ArrayList<>();
    for (Peak peak : peaks) {
      terms.add(new Term(terms.size(), 1.0 / peaks.size(), peak.kernel()));
    }
    return Partition.flat(terms, OptionalDouble.of(radius));
  }

  @Override
  public Gaussian anchor(int cluster) {
    return peaks.get(cluster).kernel();
  }

  @Override
  public Peak locate(int cluster, Points members, Workers workers) {
    return peaks.get(cluster);
  }

  @Override
  public Optional<Double> count(int cluster) {
    return Optional.of(points.weightWithin(peaks.get(cluster).location(), radius));
  }

  /** A hotspot is lost if it melts at the stopping temperature, or others overtake it. */
  @Override
  public List<double[]> refit(Seed seed, Workers worker) {
    Points resample = resampling.apply(points, seed);
    if (resample.total() == 0) {
      return List.of();
    }
    Planner.Fitted run = Planner.anneal(resample, fitted.prepared(), seed, worker);
    return highest(resample, run, worker).stream().map(Peak::location).toList();
  }

  @Override
  public double refitWork() {
    // A component at the bandwidth sees a small part of the rows.
    return fitted.work(points) / 8;
  }

  @Override
  public List<String> notes() {
    return peaks.size() == wanted
        ? List.of()
        : List.of(
            "Of the %s hotspots asked for, %s were resolved. A smaller bandwidth resolves more."
                .formatted(wanted, peaks.size()));
  }
}
