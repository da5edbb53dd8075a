package org.gerve.weka.internal;

import java.util.List;
import org.gerve.input.GerveException;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Which attributes are the core's columns.
 *
 * @param width the number of attributes, used or not
 * @param attributes the index of each column's attribute
 */
public record Columns(int width, List<Integer> attributes) {
  public Columns {
    attributes = List.copyOf(attributes);
  }

  /** Weka's missing value is NaN, which is the core's too. */
  void read(Instance instance, double[] into) {
    for (int j = 0; j < attributes.size(); j++) {
      into[j] = instance.value(attributes.get(j));
    }
  }

  /** The cells of a new instance, which must be laid out as the training data was. */
  double[] row(Instance instance, List<String> names) {
    if (instance.numAttributes() != width) {
      throw mismatch("has %s attributes, not %s".formatted(instance.numAttributes(), width));
    }
    Instances header = instance.dataset();
    for (int j = 0; header != null && j < names.size(); j++) {
      Attribute found = header.attribute(attributes.get(j));
      if (!found.isNumeric() || !found.name().equals(names.get(j))) {
        throw mismatch(
            "has the %s attribute '%s' in place of the numeric '%s'"
                .formatted(Attribute.typeToString(found), found.name(), names.get(j)));
      }
    }
    double[] row = new double[attributes.size()];
    read(instance, row);
    return row;
  }

  private static GerveException mismatch(String difference) {
    return new GerveException(
        "The instance " + difference + ". Give it the attributes of the training data.");
  }
}
