package org.gerve.internal.search;

import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Reservoir;
import org.gerve.internal.transform.Frame;

/**
 * Looks for clusters too many to be seen whole, in ever smaller patches of the rows. Through a few
 * dozen cells, hundreds of evenly spaced clusters look like one flat cloud.
 */
record Probe(Reservoir reservoir, Frame frame, Seed seed) {
  /** Each size of patch has this many times fewer rows than the last. */
  private static final int ZOOM = 4;

  /** A patch is searched on so many rows, and one of under a fifth as many not at all. */
  private static final int ROWS = 1000;

  /** A patch with fewer clusters than this may just lie across the border of a few large ones. */
  private static final int CROWDED = 5;

  /** Fewer clusters than this are found by splitting pieces, without help. */
  private static final int MANY = 40;

  /** So many patches must agree, since one may be the only crowded spot. */
  private static final int PATCHES = 4;

  /**
   * A smaller patch cuts more clusters at its edge, and so can count up to this multiple of them.
   */
  private static final int OVERCOUNT = 2;

  /** A guess at the number of clusters if they are many, and otherwise 1. */
  static int clusters(Reservoir reservoir, Frame frame, Seed seed, Workers workers) {
    Probe probe = new Probe(reservoir, frame, seed);
    int[] sizes =
        IntStream.iterate(reservoir.size() / ZOOM, n -> n >= ROWS / 5, n -> n / ZOOM).toArray();
    int clusters = 1;
    for (int guess : workers.map(sizes.length, (worker, s) -> probe.guess(sizes[s], worker))) {
      clusters = guess > OVERCOUNT * clusters ? guess : clusters;
    }
    return clusters;
  }

  private int guess(int size, Workers worker) {
    int least = Integer.MAX_VALUE;
    for (int patch = 0; patch < PATCHES && least >= MANY; patch++) {
      // The reservoir's order is random, so its first rows are random centres.
      int drawn = Math.min(ROWS, size);
      Reservoir rows = reservoir.around(patch, size, drawn, worker);
      Scope scope = new Scope(drawn, Scope.components(drawn, rows.dimension()));
      Pool pool = new Pool(Settings.defaults(), frame, scope);
      Trial trial = pool.anneal(rows, 0, seed.of(size).of(patch), worker).resolve(false, worker);
      int found = Groups.count(trial.clusters());
      least = Math.min(least, found < CROWDED ? 1 : found * (reservoir.size() / size));
    }
    return least < MANY ? 1 : least;
  }
}
