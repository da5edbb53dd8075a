package org.gerve.weka.internal.explorer;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;

/**
 * Axes that leave out a last tick whose label the picture's edge would cut, as JFreeChart's do not.
 */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
final class Axes {
  /** The pixels between the plot and the picture's right edge. */
  private static final int ROOM = 12;

  private Axes() {}

  static ValueAxis ofDates(String name) {
    return new DateAxis(name) {
      @Override
      public List<ValueTick> refreshTicks(
          Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return whole(super.refreshTicks(g, state, area, edge), this, g, area, edge);
      }
    };
  }

  static NumberAxis ofNumbers(String name) {
    NumberAxis axis =
        new NumberAxis(name) {
          @Override
          public List<ValueTick> refreshTicks(
              Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return whole(super.refreshTicks(g, state, area, edge), this, g, area, edge);
          }
        };
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeStickyZero(false);
    return axis;
  }

  private static List<ValueTick> whole(
      List<?> ticks, ValueAxis axis, Graphics2D g, Rectangle2D area, RectangleEdge edge) {
    FontMetrics metrics = g.getFontMetrics(axis.getTickLabelFont());
    return ticks.stream()
        .map(ValueTick.class::cast)
        .filter(
            tick ->
                RectangleEdge.isLeftOrRight(edge)
                    || axis.valueToJava2D(tick.getValue(), area, edge)
                            + metrics.stringWidth(tick.getText()) / 2.0
                        <= area.getMaxX() + ROOM)
        .toList();
  }
}
