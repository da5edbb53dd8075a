package org.gerve.internal.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.gerve.internal.support.Order;
import org.gerve.internal.support.Workers;

/**
 * Fuses neighbouring blobs, the most overlapping first, where one Gaussian serves as well as two
 * and no valley lies between. In that order a cluster is whole before it is tested against the
 * next, so the test has all of its rows.
 */
final class Fuser {
  static final int NEIGHBOURS = 5;

  private record Pair(Blob a, Blob b, double separation) {}

  private final Blobs blobs;
  private final List<Blob> alive;
  private final PriorityQueue<Pair> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Pair::separation));

  private Fuser(Blobs blobs) {
    this.blobs = blobs;
    alive = new ArrayList<>(blobs.all());
  }

  static Blobs fuse(Blobs blobs, Criteria criteria, Workers workers) {
    Fuser fuser = new Fuser(blobs);
    Set<List<Blob>> seen = new HashSet<>();
    blobs.all().forEach(fuser::offerNeighbours);
    while (!fuser.queue.isEmpty() && fuser.alive.size() > criteria.fewest()) {
      workers.checkCancelled();
      Pair pair = fuser.queue.remove();
      if (seen.add(List.of(pair.a, pair.b)) && seen.add(List.of(pair.b, pair.a))) {
        fuser.attempt(pair, criteria.threshold(), workers);
      }
    }
    return blobs.with(fuser.alive);
  }

  private void offerNeighbours(Blob blob) {
    double[] separations = alive.stream().mapToDouble(blob::separation).toArray();
    int[] order = Order.ascending(separations);
    for (int n = 0; n < Math.min(order.length, NEIGHBOURS + 1); n++) {
      Blob other = alive.get(order[n]);
      if (other != blob) {
        queue.add(new Pair(blob, other, separations[order[n]]));
      }
    }
  }

  private void attempt(Pair pair, double threshold, Workers workers) {
    if (!alive.contains(pair.a) || !alive.contains(pair.b)) {
      return;
    }
    Blob union = pair.a.union(pair.b, blobs.shrinkage());
    double gain = Blob.gain(pair.a, pair.b, union);
    if (gain > 0) {
      return;
    }
    double z = Valley.evidence(blobs, pair.a, pair.b, workers.kernel());
    if (z < threshold) {
      alive.remove(pair.a);
      alive.remove(pair.b);
      alive.add(union);
      offerNeighbours(union);
    }
  }
}
