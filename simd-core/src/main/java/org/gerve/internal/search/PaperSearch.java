package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gerve.input.Settings;
import org.gerve.internal.anneal.Climber;
import org.gerve.internal.anneal.Meeting;
import org.gerve.internal.anneal.Mixture;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.cluster.Cells;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Sampler;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.stability.Resampling;
import org.gerve.internal.transform.Rows;

/** The paper's procedure and nothing else: anneal, prune, merge, assign by responsibility. */
record PaperSearch(
    Rows rows,
    Points points,
    Resampling resampling,
    Planner planner,
    Planner.Fitted fitted,
    List<List<Integer>> groups)
    implements PeakSearch {
  private static final int STEPS = 500;
  private static final double TOLERANCE = 1e-3;

  private static final int MOST_COMPONENTS = 512;

  /** With fewer rows to a mode than this, more components would only find more noise. */
  private static final int ROWS_PER_MODE = 30;

  static PaperSearch run(Rows rows, Settings settings, Seed seed, Workers workers) {
    Points points = new Sampler(rows, seed, workers).all().compacted();
    Planner planner = new Planner(settings, rows.frame(), rows.axes());
    Planner.Fitted fitted = withEnoughComponents(points, planner, seed, workers);
    List<List<Integer>> groups = groups(fitted);
    if (groups.isEmpty()) {
      throw Meeting.nothingLeft();
    }
    return new PaperSearch(rows, points, Resampling.of(rows, settings), planner, fitted, groups);
  }

  /** Doubles an automatic number of components while most end on a mode of their own. */
  private static Planner.Fitted withEnoughComponents(
      Points points, Planner planner, Seed seed, Workers workers) {
    // An automatic floor would shrink with the cells, and the modes would multiply for ever.
    boolean mayGrow = planner.components().isEmpty() && planner.floor().isPresent();
    for (int k = Cells.count(points.size(), points.dimension()); ; k *= 2) {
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
  public Partition partition() {
    Mixture mixture = fitted.annealed().mixture();
    List<Term> terms = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      for (int k : groups.get(g)) {
        terms.add(new Term(g, mixture.weight(k), mixture.component(k)));
      }
    }
    return Partition.flat(terms, OptionalDouble.empty());
  }

  @Override
  public Gaussian anchor(int cluster) {
    Gaussian shape = merged(fitted, groups.get(cluster));
    return rows.frame().solid() == null ? shape : rows.view().measure(shape);
  }

  @Override
  public double[] mode(int cluster) {
    return merged(fitted, groups.get(cluster)).mean();
  }

  @Override
  public Climber.Peak locate(int cluster, Points members, Workers workers) {
    Gaussian kernel = merged(fitted, groups.get(cluster));
    return Climber.inspect(points, kernel, fitted.annealed().converged(), workers)
        .measured(rows.view());
  }

  /** The whole run again from a fresh start, so that a mode which luck made can be lost. */
  @Override
  public List<double[]> refit(Seed seed, Workers worker) {
    Points resample = resampling.apply(points, seed);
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
