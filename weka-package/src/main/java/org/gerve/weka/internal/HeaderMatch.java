package org.gerve.weka.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.result.Model;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** A model's columns and categories, found by their names in the header of new data. */
final class HeaderMatch {
  /** A column whose attribute lists other values than in training, or in another order. */
  private record Recoded(int column, Map<String, Integer> positions) {}

  private final Columns columns;
  private final Attribute[] attributes;
  private final List<Recoded> recoded = new ArrayList<>();

  /**
   * Matches a header.
   *
   * @throws GerveException if it lacks one of the model's columns
   */
  HeaderMatch(Instances header, Model model, Columns trained) {
    Map<String, Integer> byName = new HashMap<>();
    for (int a = 0; a < header.numAttributes(); a++) {
      byName.putIfAbsent(ByteOrderMark.strip(header.attribute(a).name()), a);
    }
    List<Integer> found = new ArrayList<>();
    for (String name : model.columns()) {
      int j = found.size();
      List<String> categories = model.categories(j);
      String type = categories.isEmpty() ? "numeric" : "nominal";
      Integer index = byName.get(ByteOrderMark.strip(name));
      if (index == null && header.numAttributes() != trained.width()) {
        throw mismatch("lacks the %s attribute '%s'".formatted(type, name));
      }
      Attribute attribute = header.attribute(index != null ? index : trained.attribute(j));
      boolean isText = attribute.isNominal() || attribute.isString();
      if (index == null || !(categories.isEmpty() ? attribute.isNumeric() : isText)) {
        throw mismatch(
            "has the %s attribute '%s' in place of the %s '%s'"
                .formatted(Attribute.typeToString(attribute), attribute.name(), type, name));
      }
      // A string attribute's values change as Weka reads on.
      if (attribute.isString() || !Input.categories(attribute).equals(categories)) {
        recoded.add(new Recoded(j, positions(categories)));
      }
      found.add(index);
    }
    columns = new Columns(header.numAttributes(), found);
    attributes = found.stream().map(header::attribute).toArray(Attribute[]::new);
  }

  private static Map<String, Integer> positions(List<String> categories) {
    Map<String, Integer> positions = new HashMap<>();
    IntStream.range(0, categories.size()).forEach(i -> positions.put(categories.get(i), i));
    return positions;
  }

  static GerveException mismatch(String difference) {
    return new GerveException(
        "The instance "
            + difference
            + ". Give it the attributes of the training data, under the same names.");
  }

  /** Whether this still holds for a header. Weka replaces an attribute in order to change it. */
  @SuppressWarnings("ReferenceEquality")
  boolean holdsFor(Instances header) {
    boolean holds = header.numAttributes() == columns.width();
    for (int j = 0; holds && j < attributes.length; j++) {
      holds = header.attribute(columns.attribute(j)) == attributes[j];
    }
    return holds;
  }

  /** The cells of an instance. A value that the training header lacked is missing. */
  double[] row(Instance instance) {
    double[] row = columns.row(instance);
    for (Recoded each : recoded) {
      int j = each.column();
      boolean named = row[j] < attributes[j].numValues();
      Integer position = named ? each.positions().get(attributes[j].value((int) row[j])) : null;
      row[j] = position == null ? Double.NaN : position;
    }
    return row;
  }
}
