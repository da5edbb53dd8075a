package org.gerve.weka.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Weka's instances as the core sees them, with notes on what was left out or looks misread. */
public final class Input {
  private static final int MOST_NAMES = 30;
  private static final String IGNORED = "ignored";

  private final Instances instances;
  private final Columns columns;
  private final List<String> notes;

  private Input(Instances instances, Columns columns, List<String> notes) {
    this.instances = instances;
    this.columns = columns;
    this.notes = notes;
  }

  /**
   * Takes every numeric or date attribute that has a value and is not ignored.
   *
   * @throws GerveException if there is none
   */
  public static Input of(Instances data, Set<Integer> ignored) {
    if (data.isEmpty()) {
      throw new GerveException("There are no training instances. Load data with at least one.");
    }
    List<Attribute> used = new ArrayList<>();
    Map<String, List<String>> leftOut = new LinkedHashMap<>();
    List<String> misreads = new ArrayList<>();
    for (int a = 0; a < data.numAttributes(); a++) {
      Attribute attribute = data.attribute(a);
      String reason;
      if (ignored.contains(a) && attribute.isNumeric()) {
        reason = IGNORED;
      } else if (data.stream().allMatch(row -> row.isMissing(attribute))) {
        reason = "all values missing";
      } else if (attribute.isNumeric()) {
        used.add(attribute);
        continue;
      } else {
        reason = Attribute.typeToString(attribute);
        Misreads.ofText(data, attribute).ifPresent(misreads::add);
      }
      leftOut.computeIfAbsent(reason, r -> new ArrayList<>()).add(attribute.name());
    }
    List<String> notes = new ArrayList<>();
    leftOut.forEach(
        (reason, names) -> notes.add("Left out (" + reason + "): " + list(names) + "."));
    if (used.isEmpty()) {
      throw nothingNumeric(leftOut.keySet(), misreads);
    }
    notes.addAll(misreads.subList(0, Math.min(misreads.size(), MOST_NAMES)));
    notes.addAll(Misreads.ofNumbers(data, used));
    List<Integer> indices = used.stream().map(Attribute::index).toList();
    return new Input(data, new Columns(data.numAttributes(), indices), notes);
  }

  private static GerveException nothingNumeric(Set<String> reasons, List<String> misreads) {
    String remedy;
    if (!misreads.isEmpty()) {
      remedy = misreads.get(0);
    } else if (reasons.contains(IGNORED)) {
      remedy =
          "Every numeric attribute is ignored or is the class. Ignore fewer, or choose no class.";
    } else if (reasons.contains("nominal")) {
      remedy = filter("nominal", "NominalToBinary");
    } else if (reasons.contains("string")) {
      remedy = filter("string", "StringToWordVector");
    } else if (reasons.contains("relational")) {
      remedy = "Replace the relational attributes by numeric summaries of their bags.";
    } else {
      remedy = "Every value is missing: check how the file was loaded.";
    }
    return new GerveException(
        "GERVE needs a numeric or date attribute with values, and was given none.\n" + remedy);
  }

  private static String filter(String type, String name) {
    return "Convert the %s attributes with the filter weka.filters.unsupervised.attribute.%s."
        .formatted(type, name);
  }

  private static String list(List<String> names) {
    int more = names.size() - MOST_NAMES;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMES)) + " and " + more + " more";
  }

  public Instances instances() {
    return instances;
  }

  public Columns columns() {
    return columns;
  }

  /** The attribute behind each of the core's columns. */
  public List<Attribute> attributes() {
    return columns.attributes().stream().map(instances::attribute).toList();
  }

  /** A view of the instances, which are not copied. */
  public Dataset dataset() {
    List<String> names = attributes().stream().map(Attribute::name).toList();
    Dataset rows =
        Dataset.of(instances.size(), names, (row, into) -> columns.read(instances.get(row), into));
    return instances.stream().allMatch(row -> row.weight() == 1)
        ? rows
        : rows.withWeights(instances.stream().mapToDouble(Instance::weight).toArray());
  }

  /** What the user should know about how the data was read, given the model fitted to it. */
  public List<String> notes(Model model) {
    List<String> all = new ArrayList<>(notes);
    List<Attribute> attributes = attributes();
    for (int j = 0; j < attributes.size(); j++) {
      if (attributes.get(j).isDate()) {
        all.add(datesOf(model.modes(), j, attributes.get(j)));
      }
    }
    return all;
  }

  private static String datesOf(List<Mode> modes, int column, Attribute date) {
    return modes.stream()
        .map(m -> date.formatDate(m.location()[column]) + " (cluster " + m.cluster() + ")")
        .collect(
            Collectors.joining(
                ", ", "'" + date.name() + "' counts milliseconds since 1970. Its modes: ", "."));
  }
}
