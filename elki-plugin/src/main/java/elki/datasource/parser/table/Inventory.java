package elki.datasource.parser.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/**
 * Says which columns are used and which left out.
 *
 * @param features the columns that can be used, in order
 * @param reasons for each column that is not numeric, why it would be left out
 */
record Inventory(Columns columns, List<Integer> features, SortedMap<Integer, String> reasons) {
  /** The lines for someone who uses the numeric columns and these nominal ones. */
  List<String> lines(Set<String> nominal) {
    List<String> used =
        features.stream()
            .filter(j -> !reasons.containsKey(j) || nominal.contains(columns.name(j)))
            .map(columns::name)
            .toList();
    List<String> lines = new ArrayList<>();
    lines.add("Columns used: " + Columns.list(used));
    if (!nominal.isEmpty()) {
      List<String> names = used.stream().filter(nominal::contains).toList();
      lines.add("Of these, nominal: " + (names.equals(used) ? "all" : Columns.list(names)));
    }
    String leftOut = leftOut(nominal);
    if (!leftOut.isEmpty()) {
      lines.add("Columns left out: " + leftOut);
    }
    return lines;
  }

  /** The columns left out, grouped by the reason. */
  String leftOut(Set<String> nominal) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    reasons.forEach(
        (j, why) -> {
          if (!nominal.contains(columns.name(j))) {
            byReason.computeIfAbsent(why, k -> new ArrayList<>()).add(columns.name(j));
          }
        });
    return String.join(
        "; ",
        byReason.entrySet().stream()
            .map(group -> Columns.list(group.getValue()) + " (" + group.getKey() + ")")
            .toList());
  }
}
