package org.gerve.internal.math;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0, each known by one of its members. */
public final class UnionFind {
  private final int[] parents;

  public UnionFind(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  /** The member by which an item's set is known. */
  public int find(int item) {
    int at = item;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins two items' sets, which are then known as the first was. */
  public void join(int kept, int other) {
    parents[find(other)] = find(kept);
  }

  /** {@link #find} for every item. */
  public int[] roots() {
    return IntStream.range(0, parents.length).map(this::find).toArray();
  }
}
