package org.gerve.internal.anneal;

import java.util.SplittableRandom;
import org.gerve.internal.mixture.Points;

/** The points of each step's data term: all of them, or a draw with replacement. */
final class Batches {
  private final Points points;
  private final double total;
  private final Points batch;
  private final double[] point;
  private final boolean drawn;

  /** A size of 0 means all the points. */
  Batches(Points points, int size) {
    this.points = points;
    total = points.total();
    batch = size == 0 ? points : new Points(size, points.dimension());
    point = new double[points.dimension()];
    drawn = size > 0;
  }

  boolean isRandom() {
    return drawn;
  }

  Points next(SplittableRandom random) {
    for (int i = 0; drawn && i < batch.size(); i++) {
      int pick = random.nextInt(points.size());
      for (int a = 0; a < point.length; a++) {
        point[a] = points.get(pick, a);
      }
      batch.set(i, point, points.weight(pick), pick);
    }
    return batch;
  }

  /** The log of a batch's expected weight, which makes its means unbiased. */
  double logWeight() {
    return Math.log(total * batch.size() / points.size());
  }
}
