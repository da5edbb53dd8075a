package org.gerve.weka.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.report.Numbers;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Weka's instances as the core sees them, with notes on what was left out or looks misread. */
public final class Input {
  private final Instances instances;
  private final List<Attribute> attributes;
  private final List<String> notes;

  private Input(Instances instances, List<Attribute> attributes, List<String> notes) {
    this.instances = instances;
    this.attributes = attributes;
    this.notes = notes;
  }

  /**
   * Takes the attributes that can shape a fit, other than the class and the ignored ones.
   *
   * @throws GerveException if there is none
   */
  public static Input of(Instances data, Set<Integer> ignored, Settings settings) {
    if (data.isEmpty()) {
      throw new GerveException("There are no training instances. Load data with at least one.");
    }
    Selection selection = Selection.of(data, ignored, settings);
    return new Input(data, selection.used(), selection.notes());
  }

  public Instances instances() {
    return instances;
  }

  public Columns columns() {
    return columns(instances, attributes);
  }

  private static Columns columns(Instances data, List<Attribute> attributes) {
    return new Columns(data.numAttributes(), attributes.stream().map(Attribute::index).toList());
  }

  /** The attribute behind each of the core's columns. */
  public List<Attribute> attributes() {
    return attributes;
  }

  /** A view of the instances, which are not copied. */
  public Dataset dataset() {
    return dataset(instances, attributes);
  }

  static Dataset dataset(Instances data, List<Attribute> attributes) {
    Columns columns = columns(data, attributes);
    List<String> names = attributes.stream().map(Attribute::name).toList();
    Map<Integer, List<String>> categories = new HashMap<>();
    for (int j = 0; j < attributes.size(); j++) {
      if (attributes.get(j).isNominal()) {
        categories.put(j, categories(attributes.get(j)));
      }
    }
    Dataset cells =
        data.stream().anyMatch(SparseInstance.class::isInstance)
            ? Dataset.ofSparse(data.size(), names, (i, into) -> columns.read(data.get(i), into))
            : Dataset.of(data.size(), names, (i, into) -> columns.readDense(data.get(i), into));
    Dataset rows = cells.withCategories(categories);
    return data.stream().allMatch(row -> row.weight() == 1)
        ? rows
        : rows.withWeights(data.stream().mapToDouble(Instance::weight).toArray());
  }

  /** The values that an attribute lists; none for a numeric one. */
  static List<String> categories(Attribute attribute) {
    return IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList();
  }

  /** A cell in full and without ARFF's quotes; empty if it is missing. */
  public static String text(Instance row, Attribute attribute) {
    double value = row.value(attribute);
    if (Double.isNaN(value)) {
      return "";
    }
    return attribute.type() == Attribute.NUMERIC
        ? Numbers.exact(value)
        : row.stringValue(attribute);
  }

  /** What the user should know about how the data was read, given the model fitted to it. */
  public List<String> notes(Model model) {
    List<String> all = new ArrayList<>(notes);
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
