package org.gerve.internal.mixture;

import java.util.ArrayList;
import java.util.List;

/** Collects the boxes that a {@link KdTree} hands over, each at its centre of mass. */
public final class Bins implements KdTree.Sink {
  /** One box, with the sums of its points' weights and of their squares. */
  @SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
  public record Bin(double[] center, double weight, double squaredWeights) {}

  private final List<Bin> all = new ArrayList<>();

  @Override
  public void add(double[] point, double weight, double squaredWeights) {
    all.add(new Bin(point.clone(), weight, squaredWeights));
  }

  public Bin get(int key) {
    return all.get(key);
  }

  /** One point for each bin, with a key by which to {@link #get} it. */
  public Points points() {
    Points points = new Points(all.size(), all.get(0).center.length);
    for (int i = 0; i < all.size(); i++) {
      points.set(i, all.get(i).center, all.get(i).weight, i);
    }
    return points;
  }
}
