package org.gerve.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;

/** Names of columns in a message. */
public final class Names {
  private static final int MOST = 10;

  private Names() {}

  /** With commas between them, and cut short if there are many. */
  public static String list(List<String> names) {
    return names.size() <= MOST + 1
        ? String.join(", ", names)
        : list(names.subList(0, MOST)) + " and " + (names.size() - MOST) + " more";
  }

  /** The names of some columns, in the table's order. */
  public static String of(Dataset data, IntStream columns) {
    return list(columns.sorted().mapToObj(data.columns()::get).toList());
  }
}
