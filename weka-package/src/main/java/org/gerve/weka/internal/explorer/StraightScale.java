package org.gerve.weka.internal.explorer;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jfree.chart.axis.ValueAxis;
import weka.core.Attribute;

/** Numbers or dates as they are. Small counts are jittered, or thousands would share one dot. */
record StraightScale(Attribute attribute, boolean jitters) implements Scale {
  private static final int MOST_STEPS = 12;

  static StraightScale of(Attribute attribute, double[] cells) {
    double[] values = Arrays.stream(cells).filter(Double::isFinite).toArray();
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    double steps = all.getMax() - all.getMin();
    boolean whole = Arrays.stream(values).allMatch(value -> value % 1 == 0);
    return new StraightScale(attribute, whole && steps > 0 && steps <= MOST_STEPS);
  }

  @Override
  public ValueAxis axis() {
    return attribute.isDate() ? Axes.ofDates(attribute.name()) : Axes.ofNumbers(attribute.name());
  }

  @Override
  public double place(double value, double within) {
    return value;
  }

  @Override
  public double dot(double value, double random) {
    return jitters ? value + JITTER * (random - 0.5) : value;
  }
}
