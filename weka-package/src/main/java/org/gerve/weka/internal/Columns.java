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

  /** The cells of a new instance: by name, or by position if it has no header of its own width. */
  double[] row(Instance instance, List<String> names) {
    double[] row = new double[attributes.size()];
    Instances header = instance.dataset();
    if (header != null && header.numAttributes() == instance.numAttributes()) {
      for (int j = 0; j < row.length; j++) {
        row[j] = instance.value(find(header, attributes.get(j), names.get(j)));
      }
    } else if (instance.numAttributes() == width) {
      read(instance, row);
    } else {
      throw mismatch("has %s attributes, not %s".formatted(instance.numAttributes(), width));
    }
    return row;
  }

  private int find(Instances header, int position, String name) {
    Attribute found = position < header.numAttributes() ? header.attribute(position) : null;
    if (found == null || !isNamed(found, name)) {
      Attribute elsewhere = header.attribute(ByteOrderMark.strip(name));
      found = isNamed(header.attribute(0), name) ? header.attribute(0) : elsewhere;
    }
    if (found != null && found.isNumeric()) {
      return found.index();
    }
    if (found == null && header.numAttributes() != width) {
      throw mismatch("lacks the numeric attribute '%s'".formatted(name));
    }
    Attribute other = found != null ? found : header.attribute(position);
    throw mismatch(
        "has the %s attribute '%s' in place of the numeric '%s'"
            .formatted(Attribute.typeToString(other), other.name(), name));
  }

  private static boolean isNamed(Attribute attribute, String name) {
    return ByteOrderMark.strip(attribute.name()).equals(ByteOrderMark.strip(name));
  }

  private static GerveException mismatch(String difference) {
    return new GerveException(
        "The instance "
            + difference
            + ". Give it the attributes of the training data, under the same names.");
  }
}
