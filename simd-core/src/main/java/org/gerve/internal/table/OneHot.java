package org.gerve.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gathers flags into one-hot blocks. The columns of a block exclude each other, which would
 * otherwise pass for a dependence, and make a cluster of each.
 */
final class OneHot {
  /**
   * Flags exclude each other if they never meet, though chance would have them do so this often.
   */
  private static final double EXPECTED_MEETINGS = 3;

  /** Only so many flags, the commonest, can be in blocks. Rare ones hardly depend on each other. */
  private static final int MOST_CANDIDATES = 2000;

  /** Some flags, and the pilot's rows in which one of them is on. */
  private record Exclusive(List<Integer> columns, BitSet rows) {}

  private OneHot() {}

  /** One factor for each block or single flag. The flags are given from the rarest up. */
  static List<Factor> factors(Table table, int[] flags) {
    int[] candidates =
        Arrays.copyOfRange(flags, Math.max(0, flags.length - MOST_CANDIDATES), flags.length);
    List<BitSet> on = rowsOn(table, candidates);
    List<Exclusive> blocks = new ArrayList<>();
    for (int c = candidates.length - 1; c >= 0; c--) {
      BitSet rows = on.get(c);
      double share = (double) rows.cardinality() / table.pilot().length;
      Exclusive block =
          blocks.stream()
              .filter(b -> !b.rows.intersects(rows))
              .filter(b -> b.rows.cardinality() * share >= EXPECTED_MEETINGS)
              .findFirst()
              .orElseGet(() -> new Exclusive(new ArrayList<>(), new BitSet()));
      if (block.columns.isEmpty()) {
        blocks.add(block);
      }
      block.columns.add(candidates[c]);
      block.rows.or(rows);
    }
    Stream<List<Integer>> rare =
        IntStream.of(flags).limit(flags.length - candidates.length).mapToObj(List::of);
    return Stream.concat(blocks.stream().map(Exclusive::columns), rare)
        .map(columns -> factor(table.survey(), columns))
        .toList();
  }

  private static List<BitSet> rowsOn(Table table, int[] flags) {
    List<BitSet> on = Stream.generate(BitSet::new).limit(flags.length).toList();
    Row row = new Row(table.data());
    for (int i = 0; flags.length > 1 && i < table.pilot().length; i++) {
      double[] cells = row.read(table.data(), table.pilot()[i]).cells();
      for (int c = 0; c < flags.length; c++) {
        if (cells[flags[c]] == table.survey().high(flags[c])) {
          on.get(c).set(i);
        }
      }
    }
    return on;
  }

  private static Factor factor(Survey survey, List<Integer> columns) {
    return new Factor.Flags(
        columns.stream().mapToInt(Integer::intValue).toArray(),
        columns.stream().mapToDouble(survey::low).toArray(),
        columns.stream().mapToDouble(survey::high).toArray());
  }
}
