package org.gerve.internal.cluster;

import java.util.stream.IntStream;
import org.gerve.internal.math.Groups;

/**
 * Weighted average linkage by nearest-neighbour chains (Murtagh 1983, A survey of recent advances
 * in hierarchical clustering algorithms, The Computer Journal 26:354-359).
 */
final class AverageLinkage {
  private final float[][] similarity;
  private final double[] masses;
  private final int[] groups;

  /** Items that have joined another, or that nothing is similar enough to. */
  private final boolean[] closed;

  private AverageLinkage(float[][] similarity, double[] masses) {
    this.similarity = similarity;
    this.masses = masses.clone();
    groups = IntStream.range(0, masses.length).toArray();
    closed = new boolean[masses.length];
  }

  /** Each item's group once no two groups are this similar. The matrix is used up. */
  static int[] cut(float[][] similarity, double[] masses, double least) {
    return new AverageLinkage(similarity, masses).cut(least);
  }

  private int[] cut(double least) {
    int[] chain = new int[masses.length];
    for (int first = 0, length = 0; first < masses.length; ) {
      if (closed[first] && length == 0) {
        first++;
      } else if (length == 0) {
        chain[length++] = first;
      } else {
        int last = chain[length - 1];
        int before = length > 1 ? chain[length - 2] : -1;
        int next = mostSimilar(last, before);
        if (next < 0 || similarity[last][next] < least) {
          closed[last] = true;
          length--;
        } else if (next == before) {
          join(Math.min(last, next), Math.max(last, next));
          length -= 2;
        } else {
          chain[length++] = next;
        }
      }
    }
    return Groups.compacted(groups);
  }

  /** A tie goes to the item before in the chain, or the chain could run in a circle. */
  private int mostSimilar(int item, int before) {
    int best = before;
    for (int other = 0; other < masses.length; other++) {
      boolean open = other != item && !closed[other];
      if (open && (best < 0 || similarity[item][other] > similarity[item][best])) {
        best = other;
      }
    }
    return best;
  }

  private void join(int kept, int gone) {
    double share = masses[gone] / (masses[kept] + masses[gone]);
    for (int other = 0; other < masses.length; other++) {
      similarity[kept][other] +=
          (float) (share * (similarity[gone][other] - similarity[kept][other]));
      similarity[other][kept] = similarity[kept][other];
      groups[other] = groups[other] == gone ? kept : groups[other];
    }
    masses[kept] += masses[gone];
    closed[gone] = true;
  }
}
