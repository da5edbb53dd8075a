package org.gerve.weka.internal.explorer;

import java.util.Map;
import org.gerve.input.Grammar;
import org.gerve.input.Settings;
import org.jfree.chart.axis.ValueAxis;
import weka.core.Attribute;
import weka.core.Instances;

/** How one column is laid along an axis of the plot. */
interface Scale {
  /** A new axis, with its name and ticks. */
  ValueAxis axis();

  /**
   * Where a value is drawn.
   *
   * @param within from 0 to 1, the place within a category's band
   */
  double place(double value, double within);

  static Scale of(Outcome outcome, int column) {
    Attribute attribute = outcome.input().attributes().get(column);
    Instances data = outcome.input().instances();
    if (outcome.model().isCategorical(column)) {
      return CategoryScale.of(attribute, data.attributeToDoubleArray(attribute.index()));
    }
    Map<String, Double> periods =
        outcome.model().settings().find(Settings.CYCLIC).map(Grammar::periods).orElse(Map.of());
    for (Map.Entry<String, Double> period : periods.entrySet()) {
      if (attribute.name().strip().equalsIgnoreCase(period.getKey())) {
        return CyclicScale.of(
            attribute.name(), period.getValue(), data.attributeToDoubleArray(attribute.index()));
      }
    }
    return new Straight(attribute);
  }

  /** Numbers or dates as they are. */
  record Straight(Attribute attribute) implements Scale {
    @Override
    public ValueAxis axis() {
      return attribute.isDate() ? Axes.ofDates(attribute.name()) : Axes.ofNumbers(attribute.name());
    }

    @Override
    public double place(double value, double within) {
      return value;
    }
  }
}
