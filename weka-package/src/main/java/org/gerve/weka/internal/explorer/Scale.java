package org.gerve.weka.internal.explorer;

import java.util.Map;
import org.gerve.input.Grammar;
import org.gerve.input.Settings;
import org.jfree.chart.axis.ValueAxis;
import weka.core.Attribute;

/** How one column is laid along an axis of the plot. */
interface Scale {
  /** The share of the room between two values that jittered dots fill. */
  double JITTER = 0.7;

  /** A new axis, with its name and ticks. */
  ValueAxis axis();

  /**
   * Where a mode is drawn.
   *
   * @param within from 0 to 1, the place within a category's band
   */
  double place(double value, double within);

  /** Where an instance is drawn, given a random number from 0 to 1. */
  default double dot(double value, double random) {
    return place(value, random);
  }

  /** Whether dots of one value are spread apart. */
  boolean jitters();

  static Scale of(Outcome outcome, int column) {
    Attribute attribute = outcome.input().attributes().get(column);
    double[] cells = outcome.input().instances().attributeToDoubleArray(attribute.index());
    if (outcome.model().isCategorical(column)) {
      return CategoryScale.of(attribute, cells);
    }
    Map<String, Double> periods =
        outcome.model().settings().find(Settings.CYCLIC).map(Grammar::periods).orElse(Map.of());
    for (Map.Entry<String, Double> period : periods.entrySet()) {
      if (attribute.name().strip().equalsIgnoreCase(period.getKey())) {
        return CyclicScale.of(attribute.name(), period.getValue(), cells);
      }
    }
    return StraightScale.of(attribute, cells);
  }
}
