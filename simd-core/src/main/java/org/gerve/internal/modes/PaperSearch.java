package org.gerve.internal.modes;

import java.util.ArrayList;
import java.util.List;
import org.gerve.input.Settings;
import org.gerve.internal.fit.Climber;
import org.gerve.internal.fit.Mixture;
import org.gerve.internal.fit.Planner;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.points.Points;
import org.gerve.internal.points.Rows;
import org.gerve.internal.points.Sampler;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;

/** The paper's procedure and nothing else: anneal, prune, merge, assign by responsibility. */
final class PaperSearch implements Search {
  private static final int STEPS = 500;
  private static final double TOLERANCE = 1e-3;

  private static final int MOST_COMPONENTS = 512;

  /** With fewer rows to a mode than this, more components would only find more noise. */
  private static final int ROWS_PER_MODE = 30;

  private final Points points;
  private final Planner planner;
  private final Planner.Fitted fitted;
  private final List<List<Integer>> groups;

  PaperSearch(Rows rows, Settings settings, Seed seed, Workers workers) {
    points = new Sampler(rows, seed, workers).all().compacted();
    planner = new Planner(settings, rows);
    fitted = withEnoughComponents(seed, workers);
    groups = groups(fitted);
    if (groups.isEmpty()) {
      throw Meeting.nothingLeft();
    }
  }

  /** Doubles an automatic number of components while most end on a mode of their own. */
  private Planner.Fitted withEnoughComponents(Seed seed, Workers workers) {
    // An automatic floor would shrink with the cells, and the modes would multiply for ever.
    boolean mayGrow = planner.components().isEmpty() && planner.floor().isPresent();
    for (int k = Searches.components(points.size(), points.dimension()); ; k *= 2) {
      var defaults = new Planner.Defaults(k, STEPS, TOLERANCE);
      Planner.Fitted run =
          planner.fit(points, planner.prepare(points, defaults, seed, workers), seed, workers);
      boolean hasRoom =
          2 * k <= MOST_COMPONENTS && points.size() >= ROWS_PER_MODE * groups(run).size();
      if (!mayGrow || !hasRoom || !isCrowded(run)) {
        return run;
      }
    }
  }

  private static boolean isCrowded(Planner.Fitted run) {
    return 2 * groups(run).size() > run.annealed().mixture().size();
  }

  private static List<List<Integer>> groups(Planner.Fitted run) {
    return Meeting.of(run.annealed().mixture(), run.prepared().plan());
  }

  /** The heaviest component of a group, moved to the group's weighted mean. */
  private static Gaussian merged(Planner.Fitted run, List<Integer> group) {
    Mixture mixture = run.annealed().mixture();
    int heaviest = group.get(0);
    double total = group.stream().mapToDouble(mixture::weight).sum();
    double[] mean = new double[mixture.component(0).dimension()];
    for (int k : group) {
      mean = Algebra.plus(mean, mixture.weight(k) / total, mixture.component(k).mean());
      heaviest = mixture.weight(k) > mixture.weight(heaviest) ? k : heaviest;
    }
    return mixture.component(heaviest).at(mean);
  }

  @Override
  public Planner.Fitted fitted() {
    return fitted;
  }

  @Override
  public Partition partition() {
    Mixture mixture = fitted.annealed().mixture();
    List<Piece> pieces = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      for (int k : groups.get(g)) {
        pieces.add(new Piece(g, mixture.weight(k), mixture.component(k)));
      }
    }
    return new Partition(pieces, Double.POSITIVE_INFINITY);
  }

  @Override
  public Climber.Peak locate(int cluster, Points members, Workers workers) {
    return Climber.inspect(points, merged(fitted, groups.get(cluster)), workers);
  }

  @Override
  public boolean converged() {
    return fitted.annealed().converged();
  }

  /** The whole run again from a fresh start, so that a mode which luck made can be lost. */
  @Override
  public List<double[]> refit(List<Cluster> baseline, Seed seed, Workers worker) {
    Points resample = points.resample(seed);
    if (resample.total() == 0) {
      return List.of();
    }
    Planner.Prepared fresh = planner.restart(resample, fitted.prepared(), seed, worker);
    Planner.Fitted run = Planner.anneal(resample, fresh, seed, worker);
    return groups(run).stream().map(group -> merged(run, group).mean()).toList();
  }

  @Override
  public double refitWork() {
    return fitted.work(points);
  }

  @Override
  public List<String> notes() {
    return planner.components().isEmpty() && isCrowded(fitted)
        ? List.of(
            "Most components ended on a mode of their own, so the modes may be noise and there may be more. Give a larger bandwidth, or a larger k.")
        : List.of();
  }
}
