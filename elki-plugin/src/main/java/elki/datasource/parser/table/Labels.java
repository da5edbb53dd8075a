package elki.datasource.parser.table;

import elki.data.SimpleClassLabel;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The known class of each row. */
final class Labels {
  private static final String UNKNOWN = "?";

  private final Map<String, SimpleClassLabel> classes = new LinkedHashMap<>();
  private final List<SimpleClassLabel> rows = new ArrayList<>();
  private long classBytes;

  void add(String cell) {
    SimpleClassLabel label = classes.get(cell);
    if (label == null) {
      String name = cell.isEmpty() ? UNKNOWN : Normalizer.normalize(cell, Normalizer.Form.NFC);
      label = classes.computeIfAbsent(name, this::newClass);
    }
    rows.add(label);
  }

  private SimpleClassLabel newClass(String name) {
    // The search for twins holds a second entry and a second spelling.
    classBytes += Bytes.WRAPPER + 2 * (Bytes.MAP_ENTRY + Bytes.of(name));
    return new SimpleClassLabel(name);
  }

  long bytes() {
    return classBytes + (long) Bytes.LIST_SLOT * rows.size();
  }

  List<SimpleClassLabel> rows() {
    return rows;
  }

  /** Notes what would make an evaluation against these classes misleading. */
  void addNotes(List<String> notes) {
    if (classes.containsKey(UNKNOWN)) {
      notes.add("Rows without a label count as one class, '?'.");
    }
    twins(classes.keySet())
        .map(twins -> "The labels " + twins + " count as different classes.")
        .ifPresent(note -> notes.add(note + " Spell them alike if they are one."));
  }

  /** The first two names that differ only in their spelling, quoted. */
  static Optional<String> twins(Collection<String> names) {
    Map<String, String> seen = new HashMap<>();
    for (String name : names) {
      String key = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String twin = seen.put(key.replaceFirst("\\.0*$", ""), name);
      if (twin != null) {
        return Optional.of(Refusal.quote(twin) + " and " + Refusal.quote(name));
      }
    }
    return Optional.empty();
  }
}
