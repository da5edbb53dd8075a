package org.gerve.internal.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.fit.Climber;
import org.gerve.internal.fit.Mixture;
import org.gerve.internal.fit.Planner;
import org.gerve.internal.points.Cells;
import org.gerve.internal.points.Points;
import org.gerve.internal.points.Rows;
import org.gerve.internal.points.Sampler;
import org.gerve.internal.refine.Criteria;
import org.gerve.internal.refine.Part;
import org.gerve.internal.refine.Refiner;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;

/**
 * The default search. The mixture anneals on a sample; each starting cell follows its component, so
 * that components which meet pool their rows; the {@link Refiner} keeps the groups that a valley
 * separates; and a last cold component finds each cluster's mode on all of its rows.
 */
final class RefinedSearch implements Search {
  private static final int STEPS = 20;
  private static final double TOLERANCE = 0.02;
  private static final double REFIT_TOLERANCE = 0.05;

  private final Rows rows;
  private final Points sample;
  private final Planner.Fitted fitted;
  private final Refiner refiner;
  private final List<Part> parts;
  private final List<Part> summits;

  RefinedSearch(Rows rows, Settings settings, Seed seed, Workers workers) {
    this.rows = rows;
    int size = Searches.sampleSize(rows.frame().dimension());
    sample = new Sampler(rows, seed, workers).sample(size).compacted();
    Planner planner = new Planner(settings, rows);
    var defaults =
        new Planner.Defaults(
            Searches.components(sample.size(), sample.dimension()), STEPS, TOLERANCE);
    fitted = planner.fit(sample, planner.prepare(sample, defaults, seed, workers), seed, workers);

    Optional<Integer> exactly = settings.find(Settings.CLUSTERS);
    Criteria criteria =
        Criteria.of(
            settings.get(Settings.DETAIL),
            exactly.orElse(1),
            exactly.or(planner::components).orElse(Integer.MAX_VALUE));
    refiner = new Refiner(sample, groups(workers), rows, criteria, workers);
    parts = refiner.parts(workers);
    summits = parts.stream().filter(Part::isSummit).toList();
    if (summits.size() < criteria.fewest()) {
      throw new GerveException(
          "The rows cannot be cut into %s clusters of at least %s rows each. Ask for %s or fewer."
              .formatted(criteria.fewest(), Refiner.LEAST_ROWS, summits.size()));
    }
  }

  /** Each sampled point's group. The cell of a pruned component goes to the nearest survivor. */
  private int[] groups(Workers workers) {
    Mixture mixture = fitted.annealed().mixture();
    List<List<Integer>> met = Meeting.of(mixture, fitted.prepared().plan());
    if (met.isEmpty()) {
      throw Meeting.nothingLeft();
    }
    int[] groupOf = new int[mixture.size()];
    Arrays.fill(groupOf, -1);
    for (int g = 0; g < met.size(); g++) {
      for (int k : met.get(g)) {
        groupOf[k] = g;
      }
    }
    Cells cells = fitted.prepared().cells();
    // From starts that ignore the data, the cells say nothing about where a component ended.
    if (!fitted.prepared().startsOnData() || Arrays.stream(groupOf).anyMatch(g -> g < 0)) {
      List<double[]> ends = met.stream().map(g -> mixture.component(g.get(0)).mean()).toList();
      return IntStream.range(0, sample.size())
          .map(new Cells(sample, ends, workers)::owner)
          .toArray();
    }
    return IntStream.range(0, sample.size()).map(i -> groupOf[cells.owner(i)]).toArray();
  }

  @Override
  public Planner.Fitted fitted() {
    return fitted;
  }

  @Override
  public Partition partition() {
    return new Partition(pieces(false), Double.POSITIVE_INFINITY);
  }

  @Override
  public Optional<List<Piece>> density() {
    return Optional.of(pieces(true));
  }

  private List<Piece> pieces(boolean withShared) {
    double total = parts.stream().mapToDouble(Part::mass).sum();
    List<Integer> order = summits.stream().map(Part::cluster).toList();
    return parts.stream()
        .filter(part -> withShared || !part.isShared())
        .map(part -> new Piece(order.indexOf(part.cluster()), part.mass() / total, part.shape()))
        .toList();
  }

  @Override
  public Climber.Peak locate(int cluster, Points members, Workers workers) {
    return Locator.locate(members, summits.get(cluster).shape(), rows.steps(), workers);
  }

  @Override
  public boolean converged() {
    return true;
  }

  /**
   * Refits the pieces and tests their valleys again. Of clusters that are no longer apart only the
   * highest keeps its mode; then each remaining mode climbs anew on its resampled rows.
   */
  @Override
  public List<double[]> refit(List<Cluster> baseline, Seed seed, Workers worker) {
    List<Part> again = refiner.refit(sample.resample(seed), worker);
    Map<Integer, Cluster> highest = new HashMap<>();
    for (Cluster cluster : again.isEmpty() ? List.<Cluster>of() : baseline) {
      double[] top = summits.get(cluster.source()).shape().mean();
      highest.merge(
          Part.owner(again, top).cluster(),
          cluster,
          (a, b) -> height(again, a) >= height(again, b) ? a : b);
    }
    List<double[]> modes = new ArrayList<>();
    for (Cluster cluster : baseline) {
      if (highest.containsValue(cluster)) {
        Points resample = cluster.members().resample(seed);
        Climber.Peak peak =
            Climber.climb(resample, cluster.peak().kernel(), REFIT_TOLERANCE, worker);
        if (Double.isFinite(peak.logSum())) {
          modes.add(peak.location());
        }
      }
    }
    return modes;
  }

  private double height(List<Part> again, Cluster cluster) {
    double[] top = summits.get(cluster.source()).shape().mean();
    return Part.owner(again, top).logTerm(top);
  }

  @Override
  public double refitWork() {
    double d = sample.dimension();
    double perPoint = 30 + d * Math.min(d, Climber.MOST_FULL_DIMENSIONS);
    return perPoint * (3.0 * rows.usable() + parts.size() * (5.0 * sample.size() + 100 * d));
  }
}
