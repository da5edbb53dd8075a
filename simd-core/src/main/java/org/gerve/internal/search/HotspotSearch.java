package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.gerve.input.Schedule;
import org.gerve.input.Settings;
import org.gerve.internal.anneal.Climber;
import org.gerve.internal.anneal.Climber.Peak;
import org.gerve.internal.anneal.Meeting;
import org.gerve.internal.anneal.Mixture;
import org.gerve.internal.anneal.Plan;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.hotspots.Finding;
import org.gerve.internal.hotspots.Terrain;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.transform.Rows;
import org.hipparchus.util.MathArrays;

/**
 * The highest peaks over a background. An overcomplete mixture starts on dense points and anneals
 * to a positive temperature, at which components on weak peaks spread out and are pruned. The rest
 * settle on the peaks of the density at the bandwidth, and the highest of those are the hotspots.
 * Every run sees the rows through one set of bins, which are fine only around the starts.
 */
record HotspotSearch(
    Rows rows,
    Terrain terrain,
    double radius,
    List<Outcome.Resolved> elbow,
    Planner.Fitted fitted,
    List<Peak> peaks,
    List<Finding> findings,
    List<String> notes)
    implements PeakSearch {
  private static final int STEPS = 30;
  private static final double TOLERANCE = 0.02;

  /** As in the paper, a component of ten times its least volume has found no peak. */
  private static final double PRUNE_VOLUMES = 10;

  /** The paper's hotspots are spread over about so many bandwidths, which its gates suit. */
  private static final double MATCHING_BANDWIDTHS = 20;

  /** The elbow's temperatures fall by this factor, at most so many times. */
  private static final double LOG_RUNG = Math.log(1.5);

  private static final int MOST_RUNGS = 24;
  private static final int RUNGS_PAST_ELBOW = 3;

  static HotspotSearch run(Rows rows, Settings given, Seed seed, Workers workers) {
    Terrain terrain = Terrain.of(rows, given, workers);
    Settings settings = terrain.settings();
    Points points = terrain.points();
    Planner planner = new Planner(settings, rows.frame(), rows.axes(), terrain.starts());
    var defaults = new Planner.Defaults(Terrain.components(settings), STEPS, TOLERANCE);
    boolean hasTemperature =
        settings.find(Settings.TEMPERATURE).isPresent()
            || settings.get(Settings.SCHEDULE) == Schedule.NONE;
    Planner.Prepared prepared = planner.prepare(points, defaults, seed, workers);
    List<Outcome.Resolved> elbow = new ArrayList<>();
    if (hasTemperature) {
      prepared = prepared.stoppingAt(prepared.plan().cooling().logStop());
    } else {
      prepared = prepared.stoppingAt(findElbow(terrain, prepared, elbow, seed, workers));
    }
    Planner.Fitted fitted = planner.fit(points, prepared, seed, workers);
    int wanted = settings.get(Settings.HOTSPOTS);
    // Bins can swap two peaks of nearly one height, so more than are wanted go on to the rows.
    List<Peak> rough = highest(terrain, points, fitted, 2 * wanted, workers);
    List<Peak> exact =
        workers.map(rough.size(), (worker, p) -> terrain.polish(rough.get(p), worker));
    List<Peak> peaks = distinct(exact, wanted, prepared.plan());
    if (peaks.isEmpty()) {
      throw Meeting.nothingLeft();
    }
    List<double[]> places = peaks.stream().map(Peak::location).toList();
    List<Finding> findings = terrain.test(places, workers);
    List<String> notes = new ArrayList<>();
    if (peaks.size() < wanted) {
      notes.add(
          "Of the %s hotspots asked for, %s were resolved. A smaller bandwidth resolves more."
              .formatted(wanted, peaks.size()));
    }
    terrain.noteOnPiles(places).ifPresent(notes::add);
    return new HotspotSearch(
        rows, terrain, terrain.radius(), elbow, fitted, peaks, findings, notes);
  }

  /**
   * The highest log temperature that resolves all the peaks that the coldest run ranks highest.
   * Each temperature that is tried is added to the elbow.
   */
  private static double findElbow(
      Terrain terrain,
      Planner.Prepared prepared,
      List<Outcome.Resolved> elbow,
      Seed seed,
      Workers workers) {
    Points points = terrain.points();
    int wanted = terrain.settings().get(Settings.HOTSPOTS);
    Planner.Prepared cold = prepared.stoppingAt(Double.NEGATIVE_INFINITY);
    List<Peak> targets =
        highest(terrain, points, Planner.anneal(points, cold, seed, workers), wanted, workers);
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
      List<Peak> found = highest(terrain, points, run, wanted, workers);
      int resolved = (int) targets.stream().filter(t -> isNear(t, found, distance)).count();
      elbow.add(new Outcome.Resolved(logTemperature, survivors(run).size(), resolved));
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

  private static List<Peak> highest(
      Terrain terrain, Points data, Planner.Fitted run, int most, Workers workers) {
    Plan plan = run.prepared().plan();
    Mixture mixture = run.annealed().mixture();
    List<Integer> kept = survivors(run);
    List<Peak> reached =
        workers.map(
            kept.size(),
            (worker, k) -> {
              double[] mean = mixture.component(kept.get(k)).mean();
              Gaussian cold = Gaussian.isotropic(mean, plan.family().floor());
              return Climber.climb(data, cold, Terrain.POLISH, worker);
            });
    return distinct(reached.stream().filter(terrain::resolves).toList(), most, plan);
  }

  /** Up to so many of the highest peaks, each once. */
  private static List<Peak> distinct(List<Peak> peaks, int most, Plan plan) {
    List<Peak> distinct = new ArrayList<>();
    for (Peak peak :
        peaks.stream().sorted(Comparator.comparingDouble(Peak::logSum).reversed()).toList()) {
      if (distinct.size() < most && !isNear(peak, distinct, Meeting.mergeDistance(plan))) {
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
  public double[] mode(int cluster) {
    return peaks.get(cluster).location();
  }

  @Override
  public Gaussian anchor(int cluster) {
    return peaks.get(cluster).measured(rows.view()).kernel();
  }

  @Override
  public Peak locate(int cluster, Points members, Workers workers) {
    return peaks.get(cluster).measured(rows.view());
  }

  @Override
  public Finding finding(int cluster) {
    return findings.get(cluster);
  }

  @Override
  public OptionalDouble matchingUnit() {
    return OptionalDouble.of(MATCHING_BANDWIDTHS * terrain.bandwidth());
  }

  /**
   * A hotspot is lost if others overtake it, or it melts at a given temperature. A resample's own
   * elbow would resolve what its coldest run does, so there that run stands for it.
   */
  @Override
  public List<double[]> refit(Seed seed, Workers worker) {
    Points resample = terrain.resample(seed);
    if (resample.total() == 0) {
      return List.of();
    }
    Planner.Prepared prepared =
        elbow.isEmpty()
            ? fitted.prepared()
            : fitted.prepared().stoppingAt(Double.NEGATIVE_INFINITY);
    Planner.Fitted run = Planner.anneal(resample, prepared, seed, worker);
    int wanted = terrain.settings().get(Settings.HOTSPOTS);
    return highest(terrain, resample, run, wanted, worker).stream().map(Peak::location).toList();
  }

  @Override
  public double refitWork() {
    // A component at the bandwidth sees a small part of the bins.
    return fitted.work(terrain.points()) / 8;
  }
}
