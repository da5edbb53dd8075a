package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.cluster.Consensus;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.stability.Recovery;

/**
 * Refits of the default search. Each runs a whole trial from nothing, on nine tenths of the rows.
 * One trial goes astray more often than the pool behind a fit does, so it is put to a vote with
 * those of two other refits.
 */
final class TreeRefits {
  /** One vote makes stability too low, and many would hide how it hangs on the rows. */
  private static final int VOTES = 3;

  /** So many trials of earlier rounds stay in the draw for those votes. */
  private static final int KEPT = 30;

  private final TreeSearch search;
  private final Seed seed;

  /** The latest trials' labels. */
  private final List<int[]> votes = new ArrayList<>();

  /** How many clusters a refit found, and the nodes of the mode tree that came back in it. */
  record Refit(int clusters, BitSet nodes) {}

  TreeRefits(TreeSearch search, Seed seed) {
    this.search = search;
    this.seed = seed;
  }

  /** So many refits, numbered from {@code first}. */
  List<Refit> run(int first, int count, Workers workers) {
    votes.subList(0, Math.max(0, votes.size() - KEPT)).clear();
    int own = votes.size();
    votes.addAll(workers.map(count, (worker, r) -> search.refit(seed.of(first + r), worker)));
    return workers.map(
        count, (worker, r) -> judge(pool(votes, own + r, seed.of(first + r).of("pool"))));
  }

  private static List<int[]> pool(List<int[]> votes, int own, Seed draws) {
    double[] lots = new double[votes.size()];
    Arrays.setAll(lots, r -> r == own ? -1 : draws.uniform(r));
    return IntStream.of(Order.ascending(lots)).limit(VOTES).mapToObj(votes::get).toList();
  }

  private Refit judge(List<int[]> pool) {
    int[] labels = Consensus.of(pool, search.reference()).labels();
    BitSet nodes = Recovery.of(search.fittedTree(), labels, search.reference());
    return new Refit(Groups.count(labels), nodes);
  }
}
