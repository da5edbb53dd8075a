package elki.datasource.parser.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds a model's columns in a file, by their names and never by their places. */
final class ColumnMatch {
  private ColumnMatch() {}

  /** For each name its column in the file, or {@link Columns#NONE}. */
  static int[] of(List<String> wanted, Columns columns) {
    int[] found = new int[wanted.size()];
    Arrays.fill(found, Columns.NONE);
    boolean[] taken = new boolean[columns.size()];
    for (UnaryOperator<String> key :
        List.<UnaryOperator<String>>of(
            name -> name, name -> Columns.loose(SpreadsheetFormat.CELLS.unguarded(name)))) {
      Map<String, Integer> free =
          unique(
              IntStream.range(0, taken.length).filter(j -> !taken[j]),
              j -> key.apply(columns.name(j)));
      unique(
              IntStream.range(0, found.length).filter(k -> found[k] == Columns.NONE),
              k -> key.apply(wanted.get(k)))
          .forEach(
              (name, k) -> {
                found[k] = free.getOrDefault(name, Columns.NONE);
                if (found[k] != Columns.NONE) {
                  taken[found[k]] = true;
                }
              });
    }
    return found;
  }

  /** The positions whose key no other has. */
  private static Map<String, Integer> unique(IntStream positions, IntFunction<String> key) {
    Map<String, Integer> byKey = new HashMap<>();
    positions.forEach(j -> byKey.merge(key.apply(j), j, (first, second) -> Columns.NONE));
    byKey.values().removeIf(j -> j == Columns.NONE);
    return byKey;
  }

  /** As {@link #of}, but refuses a file that lacks a column. */
  static int[] all(List<String> wanted, Columns columns) {
    int[] found = of(wanted, columns);
    List<String> lacking =
        IntStream.range(0, found.length)
            .filter(k -> found[k] == Columns.NONE)
            .mapToObj(k -> Refusal.quote(wanted.get(k)))
            .toList();
    if (!lacking.isEmpty()) {
      throw new Refusal(
          "The file lacks the model's "
              + (lacking.size() == 1 ? "column " : "columns ")
              + Columns.list(lacking)
              + (columns.named()
                  ? ". It has " + Columns.list(columns.header()) + ". Rename or add columns"
                  : ". Add a header line that names its columns")
              + "; a column of empty cells counts as missing values.");
    }
    return found;
  }
}
