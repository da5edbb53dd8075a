package org.gerve.internal.math;

import java.util.Arrays;

/** Sorting of indices by a key. */
public final class Order {
  private Order() {}

  /**
   * The indices of the keys in ascending order. Keys that agree to single precision keep their
   * order, which lets key and index share one primitive sort.
   */
  public static int[] ascending(double[] keys) {
    long[] packed = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      int bits = Float.floatToIntBits((float) keys[i]);
      packed[i] = (long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32 | i;
    }
    Arrays.sort(packed);
    int[] order = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      order[i] = (int) packed[i];
    }
    return order;
  }

  /** Some indices in the ascending order of their hashes, which seldom share their upper halves. */
  public static int[] byHash(int[] indices, long[] hashes) {
    long[] packed = new long[indices.length];
    for (int i = 0; i < packed.length; i++) {
      packed[i] = hashes[indices[i]] >> 32 << 32 | indices[i];
    }
    Arrays.sort(packed);
    int[] order = new int[packed.length];
    for (int i = 0; i < order.length; i++) {
      int index = (int) packed[i];
      int at = i;
      for (;
          at > 0
              && packed[at - 1] >> 32 == packed[i] >> 32
              && hashes[order[at - 1]] > hashes[index];
          at--) {
        order[at] = order[at - 1];
      }
      order[at] = index;
    }
    return order;
  }

  /** The indices of the keys in descending order, with ties as in {@link #ascending}. */
  public static int[] descending(double[] keys) {
    return ascending(Algebra.times(-1, keys));
  }

  /**
   * The value with so many before it in ascending order, by the method of Hoare (1961), Algorithm
   * 65: Find, Communications of the ACM 4:321-322. It reorders the values.
   */
  public static double select(double[] values, int rank) {
    for (int low = 0, high = values.length - 1; low < high; ) {
      double pivot = values[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (pivot < values[j]) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
    return values[rank];
  }

  /** The value that a share of the sorted values lies below. */
  public static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }
}
