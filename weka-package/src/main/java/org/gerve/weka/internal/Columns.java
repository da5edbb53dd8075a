package org.gerve.weka.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import weka.core.Instance;

/** Which attributes are the core's columns. Weka's missing value is NaN, as is the core's. */
public final class Columns {
  private final int[] attributes;

  /** The column of each attribute, or -1. */
  private final int[] columns;

  /**
   * Some of a header's attributes.
   *
   * @param width the number of attributes, used or not
   * @param attributes the index of each column's attribute
   */
  Columns(int width, List<Integer> attributes) {
    this.attributes = attributes.stream().mapToInt(Integer::intValue).toArray();
    columns = new int[width];
    Arrays.fill(columns, -1);
    for (int j = 0; j < this.attributes.length; j++) {
      columns[this.attributes[j]] = j;
    }
  }

  int width() {
    return columns.length;
  }

  List<Integer> attributes() {
    return IntStream.of(attributes).boxed().toList();
  }

  int attribute(int column) {
    return attributes[column];
  }

  /** Hands over the cells that an instance stores; looking up a sparse one's would be a search. */
  void read(Instance instance, Dataset.CellSink into) {
    for (int i = 0; i < instance.numValues(); i++) {
      int column = columns[instance.index(i)];
      if (column >= 0) {
        into.set(column, instance.valueSparse(i));
      }
    }
  }

  /** Fills in every cell of a dense instance. */
  void readDense(Instance instance, double[] into) {
    for (int j = 0; j < attributes.length; j++) {
      into[j] = instance.value(attributes[j]);
    }
  }

  double[] row(Instance instance) {
    double[] row = new double[attributes.length];
    read(instance, (column, value) -> row[column] = value);
    return row;
  }
}
