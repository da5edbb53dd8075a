package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.anneal.DataTerm;
import org.gerve.internal.anneal.Meeting;
import org.gerve.internal.anneal.Mixture;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.transform.Rows;

/**
 * The peaks that GERVE's annealing finds in the sample, and that every fit gives a piece of its
 * own. Components start on the graph's peaks and on k-means centres. Those that end on a group
 * tighter than a k-means cell have found what the cells would swallow.
 */
record AnnealedPeaks(Planner.Fitted fitted, List<double[]> places) {
  private static final int STEPS = 10;
  private static final double TOLERANCE = 0.02;

  /** A component's least variance, over that of a cell. A wider one slides off a small peak. */
  private static final double WIDTH = 0.5;

  /** The entropy need only push components apart roughly, so it gets one in so many draws. */
  private static final int THINNING = 8;

  /**
   * A group is tight if its variance under a component is below this share of the component's. A
   * flat density gives 1, and a Gaussian as wide as the component a half.
   */
  private static final double TIGHT = 0.3;

  /**
   * Anneals a mixture on the whole sample.
   *
   * @param summits the peaks of the graph's basins
   */
  static AnnealedPeaks of(
      NeighbourGraph graph,
      int[] summits,
      Rows rows,
      Settings settings,
      Seed seed,
      Workers workers) {
    int cells = Cells.count(graph.size(), graph.span());
    List<double[]> starts = new ArrayList<>();
    if (settings.find(Settings.K).isEmpty()) {
      IntStream.of(summits).forEach(summit -> starts.add(graph.points().point(summit)));
      starts.addAll(Cells.kMeans(graph.points(), cells, seed, workers).centers());
    }
    int draws = Math.max(2, settings.get(Settings.DRAWS) / THINNING);
    Planner planner =
        new Planner(settings.with(Settings.DRAWS, draws), rows.frame(), rows.axes(), starts);
    Points points = graph.tiled();
    var defaults = new Planner.Defaults(cells, STEPS, TOLERANCE, WIDTH);

    Planner.Fitted fitted =
        planner.fit(points, planner.prepare(points, defaults, seed, workers), seed, workers);
    Mixture mixture = fitted.annealed().mixture();
    List<List<Integer>> met = Meeting.of(mixture, fitted.prepared().plan());
    if (met.isEmpty()) {
      throw Meeting.nothingLeft();
    }

    int onSummits = starts.isEmpty() ? 0 : summits.length;
    List<double[]> places = new ArrayList<>();
    for (List<Integer> group : met) {
      Gaussian first = mixture.component(group.get(0));
      if (group.get(0) < onSummits || isTight(first, points, workers)) {
        places.add(first.mean());
      }
    }
    return new AnnealedPeaks(fitted, places);
  }

  private static boolean isTight(Gaussian component, Points points, Workers workers) {
    Moments local = DataTerm.of(points, component, false, workers).moments();
    return IntStream.range(0, points.dimension())
            .mapToDouble(a -> local.variance(a) / component.covariance(a, a))
            .sum()
        < TIGHT * points.dimension();
  }
}
