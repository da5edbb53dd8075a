package org.gerve.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.support.Order;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;
import org.gerve.internal.view.Points;
import org.hipparchus.util.MathArrays;

/** Starting points on the highest peaks of the kernel density, one to a peak where possible. */
final class DensePoints {
  private static final int MOST_CANDIDATES = 20_000;

  /** Two peaks of a Gaussian kernel density are seldom nearer than this many bandwidths. */
  private static final double APART = 1.25;

  private DensePoints() {}

  /** One representative of a grid cell, and the weight in that cell. */
  private record Candidate(int index, double weight) {}

  static List<double[]> find(Points points, int count, double variance, Workers workers) {
    double bandwidth = Math.sqrt(variance);
    List<double[]> candidates = fullestCells(points, bandwidth / 2);
    Gaussian kernel = Gaussian.isotropic(candidates.get(0), variance);
    double[] heights = new double[candidates.size()];
    workers.run(
        heights.length,
        (worker, c) ->
            heights[c] = DataTerm.of(points, kernel.at(candidates.get(c)), false, worker).logSum());
    // A candidate with a denser one nearby is on that one's slope, chosen or not.
    List<double[]> denser = new ArrayList<>();
    List<double[]> chosen = new ArrayList<>();
    for (int c : Order.descending(heights)) {
      workers.checkCancelled();
      double[] place = candidates.get(c);
      if (denser.stream().noneMatch(o -> MathArrays.distance(o, place) < APART * bandwidth)) {
        chosen.add(place);
      }
      denser.add(place);
      if (chosen.size() == count) {
        break;
      }
    }
    return chosen;
  }

  private static List<double[]> fullestCells(Points points, double side) {
    Map<Seed, Candidate> cells = new LinkedHashMap<>();
    for (int i = 0; i < points.size(); i++) {
      Seed cell = new Seed(0);
      for (int a = 0; a < points.dimension(); a++) {
        cell = cell.of((long) Math.floor(points.get(i, a) / side));
      }
      cells.merge(
          cell,
          new Candidate(i, points.weight(i)),
          (first, next) -> new Candidate(first.index(), first.weight() + next.weight()));
    }
    return cells.values().stream()
        .filter(cell -> cell.weight() > 0)
        .sorted(Comparator.comparingDouble(Candidate::weight).reversed())
        .limit(MOST_CANDIDATES)
        .map(cell -> points.point(cell.index()))
        .toList();
  }
}
