package org.gerve.weka.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gerve.Gerve;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.input.Switch;
import org.gerve.internal.table.Roles;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Chooses the attributes to fit, and says why the others stay out. */
final class Selection {
  private static final int MOST_NAMES = 30;
  private static final String IGNORED = "ignored";
  private static final String CLASS = "the class";
  private static final String EMPTY = "all values missing";
  private static final String MISREAD = "numbers read as text";

  private final Instances data;
  private final SortedMap<Integer, String> reasons = new TreeMap<>();
  private final List<String> misreads = new ArrayList<>();

  private Selection(Instances data) {
    this.data = data;
  }

  /**
   * Selects from data that has instances.
   *
   * @throws GerveException if no attribute is left
   */
  static Selection of(Instances data, Set<Integer> ignored, Settings settings) {
    Selection selection = new Selection(data);
    selection.dropUnusable(ignored, settings.get(Settings.NOMINAL) == Switch.ON);
    selection.dropRowIds();
    selection.dropWhatTheCoreLeavesOut(settings);
    if (selection.used().isEmpty()) {
      throw new GerveException(
          "GERVE needs a numeric, date or nominal attribute with values, and none is left. "
              + String.join(" ", selection.leftOut())
              + "\n"
              + selection.remedy());
    }
    return selection;
  }

  List<Attribute> used() {
    return IntStream.range(0, data.numAttributes())
        .filter(a -> !reasons.containsKey(a))
        .mapToObj(data::attribute)
        .toList();
  }

  /** What was left out, and what looks misread. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(leftOut());
    notes.addAll(misreads.subList(0, Math.min(misreads.size(), MOST_NAMES)));
    notes.addAll(Misreads.ofNumbers(data, used().stream().filter(Attribute::isNumeric).toList()));
    return notes;
  }

  private void dropUnusable(Set<Integer> ignored, boolean everyNominal) {
    List<Instance> weighted = data.stream().filter(row -> row.weight() > 0).toList();
    List<Instance> rows = weighted.isEmpty() ? data : weighted;
    for (int a = 0; a < data.numAttributes(); a++) {
      Attribute attribute = data.attribute(a);
      Optional<String> misread = Misreads.ofText(data, attribute);
      misread.ifPresent(misreads::add);
      if (a == data.classIndex()) {
        reasons.put(a, CLASS);
      } else if (ignored.contains(a)) {
        reasons.put(a, IGNORED);
      } else if ((attribute.isNominal() && attribute.numValues() == 0)
          || rows.stream().allMatch(row -> row.isMissing(attribute))) {
        reasons.put(a, EMPTY);
      } else if (!attribute.isNumeric() && !attribute.isNominal()) {
        reasons.put(a, Attribute.typeToString(attribute));
      } else if (misread.isPresent() && !everyNominal) {
        reasons.put(a, MISREAD);
      }
    }
  }

  private void dropRowIds() {
    List<Attribute> used = used();
    List<Attribute> ids =
        used.stream().filter(a -> a.isNumeric() && RowNumbers.isId(data, a)).toList();
    if (ids.size() < used.size()) {
      ids.forEach(id -> reasons.put(id.index(), "a row ID"));
    }
  }

  private void dropWhatTheCoreLeavesOut(Settings settings) {
    List<Attribute> used = used();
    long nominal = used.stream().filter(Attribute::isNominal).count();
    if (nominal == 0 && !(settings.get(Settings.GEO) && used.size() > 2)) {
      return;
    }
    // ClusterMembership compares the densities of one model per class, so an attribute that is
    // constant in one class must stay in its model if it would be used in the others'.
    boolean keepConstant = nominal > 1 || used.size() == 1;
    Gerve.leftOut(Input.dataset(data, used), settings)
        .forEach(
            (column, why) -> {
              if (!(keepConstant && why.equals(Roles.CONSTANT))) {
                reasons.put(used.get(column).index(), why);
              }
            });
  }

  private List<String> leftOut() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    reasons.forEach(
        (a, why) ->
            names.computeIfAbsent(why, r -> new ArrayList<>()).add(data.attribute(a).name()));
    return names.entrySet().stream()
        .map(group -> "Left out (" + group.getKey() + "): " + list(group.getValue()) + ".")
        .toList();
  }

  private static String list(List<String> names) {
    int more = names.size() - MOST_NAMES;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMES)) + " and " + more + " more";
  }

  private String remedy() {
    if (!misreads.isEmpty()) {
      return misreads.get(0);
    } else if (reasons.containsValue(Roles.NOMINAL)) {
      return "Nominal attributes need the default search, with nominal set to auto or on.";
    } else if (reasons.containsValue("string")) {
      return "Convert the string attributes with the filter StringToWordVector or StringToNominal.";
    } else if (reasons.containsValue(IGNORED) || reasons.containsValue(CLASS)) {
      return "Ignore fewer attributes, or choose no class and set nominal to on.";
    } else if (reasons.containsValue("relational")) {
      return "Replace the relational attributes by numeric summaries of their bags.";
    } else if (reasons.values().stream().allMatch(EMPTY::equals)) {
      return "Every value is missing: check how the file was loaded.";
    }
    return "Turn free text into words with the filters NominalToString and StringToWordVector.";
  }
}
