package org.gerve.internal.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Bins.Bin;
import org.gerve.internal.mixture.KdTree;
import org.hipparchus.util.MathArrays;

/** Starting points on the highest peaks of the kernel density, one to a peak where possible. */
public final class DensePoints {
  private static final int MOST_CANDIDATES = 20_000;

  /** In bandwidths, the widest box that stands for its points, as a candidate and in a sum. */
  private static final double BOX = 1;

  /** Two peaks of a Gaussian kernel density are seldom nearer than this many bandwidths. */
  private static final double APART = 1.25;

  private DensePoints() {}

  /** Up to so many, the densest first. */
  public static List<double[]> find(KdTree tree, int count, double bandwidth, Workers workers) {
    List<double[]> candidates = fullestBoxes(tree, bandwidth);
    double[] heights = new double[candidates.size()];
    workers.run(
        heights.length,
        (worker, c) -> heights[c] = tree.kernelSum(candidates.get(c), bandwidth, BOX, true));
    boolean[] denser = new boolean[heights.length];
    List<double[]> chosen = new ArrayList<>();
    for (int c : Order.descending(heights)) {
      workers.checkCancelled();
      // A candidate with a denser one nearby is on that one's slope, chosen or not.
      if (!hasNeighbour(candidates, c, denser, APART * bandwidth)) {
        chosen.add(candidates.get(c));
      }
      denser[c] = true;
      if (chosen.size() == count) {
        break;
      }
    }
    return chosen;
  }

  /** Looks both ways along places that are sorted by their first coordinate. */
  private static boolean hasNeighbour(List<double[]> places, int c, boolean[] among, double reach) {
    double[] own = places.get(c);
    for (int step : new int[] {-1, 1}) {
      for (int o = c + step;
          o >= 0 && o < among.length && Math.abs(places.get(o)[0] - own[0]) < reach;
          o += step) {
        if (among[o] && MathArrays.distance(places.get(o), own) < reach) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<double[]> fullestBoxes(KdTree tree, double bandwidth) {
    PriorityQueue<Bin> fullest = new PriorityQueue<>(Comparator.comparingDouble(Bin::weight));
    tree.visit(
        BOX * bandwidth,
        (point, weight, squares) -> {
          if (fullest.size() == MOST_CANDIDATES && weight > fullest.element().weight()) {
            fullest.remove();
          }
          if (fullest.size() < MOST_CANDIDATES) {
            fullest.add(new Bin(point.clone(), weight, squares));
          }
        });
    return fullest.stream().map(Bin::center).sorted(Arrays::compare).toList();
  }
}
