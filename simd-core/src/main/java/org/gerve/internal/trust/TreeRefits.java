package org.gerve.internal.trust;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.internal.fit.Climber;
import org.gerve.internal.search.Cluster;
import org.gerve.internal.search.TreeSearch;
import org.gerve.internal.support.Groups;
import org.gerve.internal.support.Order;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;
import org.gerve.internal.tree.Consensus;
import org.gerve.internal.view.Points;

/**
 * Refits of the default search. Each runs a whole trial from nothing, on nine tenths of the rows.
 * One trial goes astray more often than the pool behind a fit does, so it is put to a vote with
 * those of two other refits. A cluster that comes back then climbs to its mode on a bootstrap
 * resample of its rows.
 */
record TreeRefits(TreeSearch search, List<Cluster> baseline, Seed seed) implements Refit.Source {
  /** One vote makes stability too low, and many would hide how it hangs on the rows. */
  private static final int VOTES = 3;

  private static final double TOLERANCE = 0.05;

  @Override
  public List<Refit> run(int first, int count, Workers workers) {
    List<int[]> votes = workers.map(count, (worker, r) -> search.refit(seed.of(first + r), worker));
    return workers.map(
        count,
        (worker, r) -> {
          Seed draws = seed.of(first + r);
          return judge(pool(votes, r, draws.of("pool")), draws.of("resample"), worker);
        });
  }

  private static List<int[]> pool(List<int[]> votes, int own, Seed draws) {
    double[] lots = new double[votes.size()];
    Arrays.setAll(lots, r -> r == own ? -1 : draws.uniform(r));
    return IntStream.of(Order.ascending(lots)).limit(VOTES).mapToObj(votes::get).toList();
  }

  private Refit judge(List<int[]> pool, Seed resample, Workers worker) {
    int[] labels = Consensus.of(pool, search.reference()).labels();
    BitSet nodes = Recovery.of(search.fittedTree(), labels, search.reference());
    Map<Integer, double[]> modes = new HashMap<>();
    for (int c = 0; c < baseline.size(); c++) {
      Cluster cluster = baseline.get(c);
      if (nodes.get(search.nodes()[cluster.source()])) {
        Points rows = cluster.members().resample(resample);
        modes.put(c, Climber.climb(rows, cluster.peak().kernel(), TOLERANCE, worker).location());
      }
    }
    return new Refit(Groups.count(labels), modes, nodes);
  }
}
