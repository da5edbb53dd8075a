package org.gerve.internal.report;

import java.util.Arrays;
import org.gerve.input.GerveException;

/** How well two labellings of the same rows agree. */
public final class Agreement {
  private Agreement() {}

  public static double adjustedRandIndex(int[] first, int[] second) {
    int n = first.length;
    if (second.length != n) {
      throw new GerveException(
          "The labellings have %s and %s rows. Give two labellings of the same rows."
              .formatted(n, second.length));
    }
    long[] keys = new long[n];
    Arrays.setAll(keys, i -> first[i]);
    double inFirst = equalPairs(keys);
    Arrays.setAll(keys, i -> second[i]);
    double inSecond = equalPairs(keys);
    Arrays.setAll(keys, i -> ((long) first[i] << 32) | Integer.toUnsignedLong(second[i]));
    double inBoth = equalPairs(keys);
    if (inBoth == inFirst && inBoth == inSecond) {
      return 1; // The same partition, for which the formula can be 0 / 0.
    }
    double expected = inFirst * inSecond / (0.5 * n * (n - 1));
    return (inBoth - expected) / (0.5 * (inFirst + inSecond) - expected);
  }

  private static double equalPairs(long[] keys) {
    Arrays.sort(keys);
    long pairs = 0;
    for (int i = 1, earlier = 0; i < keys.length; i++) {
      earlier = keys[i] == keys[i - 1] ? earlier + 1 : 0;
      pairs += earlier;
    }
    return (double) pairs;
  }
}
