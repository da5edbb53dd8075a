package org.gerve.internal.math;

import java.util.Arrays;
import java.util.List;

/** Labels of items, where groups count from 0 and a negative label is none. */
public final class Groups {
  private Groups() {}

  /** One more than the largest label. */
  public static int count(int[] labels) {
    int largest = -1;
    for (int label : labels) {
      largest = Math.max(largest, label);
    }
    return largest + 1;
  }

  /** The indices of each group's items, in ascending order. */
  public static List<int[]> members(int[] labels) {
    int[] sizes = new int[count(labels)];
    for (int label : labels) {
      if (label >= 0) {
        sizes[label]++;
      }
    }
    List<int[]> members = Arrays.stream(sizes).mapToObj(int[]::new).toList();
    for (int i = labels.length - 1; i >= 0; i--) {
      if (labels[i] >= 0) {
        members.get(labels[i])[--sizes[labels[i]]] = i;
      }
    }
    return members;
  }

  /** The same groups, numbered without gaps in the order of their first items. */
  public static int[] compacted(int[] labels) {
    int[] numbers = new int[count(labels)];
    int[] compact = new int[labels.length];
    for (int i = 0, used = 0; i < labels.length; i++) {
      if (numbers[labels[i]] == 0) {
        numbers[labels[i]] = ++used;
      }
      compact[i] = numbers[labels[i]] - 1;
    }
    return compact;
  }

  /** The values at some indices. */
  public static int[] at(int[] values, int[] indices) {
    int[] chosen = new int[indices.length];
    Arrays.setAll(chosen, i -> values[indices[i]]);
    return chosen;
  }
}
