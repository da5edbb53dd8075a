package org.gerve.internal.mixture;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gerve.internal.math.Order;

/** Orders points as the leaves of a k-d tree, one tile to a leaf. */
final class KdOrder {
  /** This many points are enough to tell which axis is widest. */
  private static final int PROBES = 64;

  private KdOrder() {}

  static int[] of(Points points) {
    int[] order = IntStream.range(0, points.size()).toArray();
    split(points, order, 0, order.length);
    return order;
  }

  private static void split(Points points, int[] order, int from, int to) {
    if (to - from <= TILE) {
      return;
    }
    int[] part = Arrays.copyOfRange(order, from, to);
    int axis = widestAxis(points, part);
    double[] keys = new double[part.length];
    Arrays.setAll(keys, i -> points.get(part[i], axis));
    int[] sorted = Order.ascending(keys);
    for (int i = 0; i < part.length; i++) {
      order[from + i] = part[sorted[i]];
    }
    int middle = from + (part.length + TILE) / (2 * TILE) * TILE;
    split(points, order, from, middle);
    split(points, order, middle, to);
  }

  private static int widestAxis(Points points, int[] part) {
    int widest = 0;
    double most = -1;
    for (int a = 0; a < points.dimension(); a++) {
      double spread = 0;
      for (int p = 0; p < PROBES; p++) {
        int i = (int) ((long) p * (part.length / 2) / PROBES);
        spread += Math.abs(points.get(part[i], a) - points.get(part[i + part.length / 2], a));
      }
      // The margin keeps rounding from choosing between axes that are equally wide.
      if (spread > most * (1 + 1e-9)) {
        most = spread;
        widest = a;
      }
    }
    return widest;
  }
}
