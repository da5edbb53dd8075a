package org.gerve.weka.internal.explorer;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import weka.core.Attribute;
import weka.core.Utils;

/**
 * One band for each category of a nominal attribute, or each value of a flag.
 *
 * @param values those that occur, in ascending order
 */
record CategoryScale(Attribute attribute, List<Double> values) implements Scale {
  private static final int LONGEST_LABEL = 18;

  /** More labels than this overlap unless they stand upright. */
  private static final int MOST_LEVEL_CHARACTERS = 60;

  static CategoryScale of(Attribute attribute, double[] cells) {
    // Adding zero turns a negative zero into the plain one.
    return new CategoryScale(
        attribute,
        Arrays.stream(cells)
            .filter(Double::isFinite)
            .map(v -> v + 0.0)
            .distinct()
            .sorted()
            .boxed()
            .toList());
  }

  @Override
  public ValueAxis axis() {
    String[] labels = values.stream().map(this::label).toArray(String[]::new);
    SymbolAxis axis = new SymbolAxis(attribute.name(), labels);
    axis.setGridBandsVisible(false);
    return axis;
  }

  /** Whether the labels are too long to lie side by side. */
  boolean isCrowded() {
    int longest = values.stream().mapToInt(value -> label(value).length()).max().orElse(0);
    return longest * values.size() > MOST_LEVEL_CHARACTERS;
  }

  private String label(double value) {
    if (!attribute.isNominal()) {
      return attribute.isDate() ? attribute.formatDate(value) : Utils.doubleToString(value, 6);
    }
    String name = attribute.value((int) value);
    return name.length() > LONGEST_LABEL ? name.substring(0, LONGEST_LABEL - 1) + "…" : name;
  }

  @Override
  public boolean jitters() {
    return true;
  }

  @Override
  public double place(double value, double within) {
    return Math.max(0, Collections.binarySearch(values, value + 0.0)) + JITTER * (within - 0.5);
  }
}
