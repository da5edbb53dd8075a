package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.anneal.Meeting;
import org.gerve.internal.anneal.Mixture;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.cluster.Background;
import org.gerve.internal.cluster.Distiller;
import org.gerve.internal.cluster.LatentClasses;
import org.gerve.internal.cluster.MergeTree;
import org.gerve.internal.cluster.Refiner;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.KMeans;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Sample;

/**
 * One search of one sample. The mixture anneals; each starting cell follows its component, so that
 * components which meet pool their rows; and the valleys between those groups are then tested.
 *
 * @param clusters the cluster of each piece
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
record Trial(Planner.Fitted fitted, Pieces pieces, int[] clusters) {
  private static final int STEPS = 10;

  private static final double TOLERANCE = 0.02;

  /**
   * The annealing has only to group the cells, and every component reads every row. So it takes
   * about so many rows, within bounds per component.
   */
  private static final int ANNEALED_ROWS = 1536;

  private static final int FEWEST_EACH = 10;
  private static final int MOST_EACH = 32;

  /** A sample, and the groups that the annealing made of it. */
  record Grouped(Planner.Fitted fitted, Pieces groups) {
    /**
     * Tests the valleys.
     *
     * @param hasClasses whether the rows are known to be of more than one kind
     */
    Trial resolve(boolean hasClasses, Workers workers) {
      Pieces pieces = Refiner.refine(groups, workers);
      int[] clusters = MergeTree.clusters(pieces, workers);
      int[] own = Background.others(pieces, clusters);
      var found =
          new Distiller.Clusters(
              pieces.with(IntStream.of(own).mapToObj(pieces::get).toList()),
              Groups.at(clusters, own));
      var kept = hasClasses ? LatentClasses.ensure(found, workers) : found;
      return new Trial(fitted, kept.pieces(), kept.clusterOf());
    }
  }

  static Grouped anneal(
      Sample sample, Planner planner, int components, Seed seed, Workers workers) {
    Points all = sample.points();
    // A sample's order is random, so its first rows are a sample too.
    int each = Math.max(FEWEST_EACH, Math.min(MOST_EACH, ANNEALED_ROWS / components));
    int rows = Math.min(all.size(), each * components);
    Points some = all.select(IntStream.range(0, rows).toArray()).compacted();
    var defaults = new Planner.Defaults(components, STEPS, TOLERANCE);
    Planner.Fitted fitted =
        planner.fit(some, planner.prepare(some, defaults, seed, workers), seed, workers);
    return new Grouped(fitted, Pieces.of(sample, groups(all, fitted, workers), workers));
  }

  private static int[] groups(Points points, Planner.Fitted fitted, Workers workers) {
    Mixture mixture = fitted.annealed().mixture();
    List<List<Integer>> met = Meeting.of(mixture, fitted.prepared().plan());
    if (met.isEmpty()) {
      throw Meeting.nothingLeft();
    }
    // The starts say nothing of where rows belong if they ignore the data or some were pruned.
    boolean byStart =
        fitted.prepared().startsOnData()
            && met.stream().mapToInt(List::size).sum() == mixture.size();
    List<double[]> centers = new ArrayList<>();
    List<Integer> groupOf = new ArrayList<>();
    for (int g = 0; g < met.size(); g++) {
      for (int k : met.get(g)) {
        centers.add((byStart ? fitted.prepared().start() : mixture).component(k).mean());
        groupOf.add(g);
      }
    }
    KMeans cells = new KMeans(points, centers, workers);
    return IntStream.range(0, points.size()).map(i -> groupOf.get(cells.owner(i))).toArray();
  }

  /** The cluster of each of any points, counted from 0. */
  int[] label(Points points, Workers workers) {
    return Groups.compacted(Groups.at(clusters, pieces.owners(points, workers.kernel())));
  }
}
