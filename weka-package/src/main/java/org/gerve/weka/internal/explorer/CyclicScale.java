package org.gerve.weka.internal.explorer;

import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import weka.core.Utils;

/**
 * One turn of a cyclic attribute, opened where it is emptiest so that no cluster is cut in two.
 *
 * @param origin where the user's own values start, which the tick labels keep to
 * @param start where the axis starts
 */
record CyclicScale(String name, double period, double origin, double start) implements Scale {
  /** Hours and months both fill so many arcs evenly. */
  private static final int ARCS = 12;

  static CyclicScale of(String name, double period, double[] cells) {
    double[] values = Arrays.stream(cells).filter(Double::isFinite).sorted().toArray();
    double lowest = values[0];
    double origin = lowest < 0 ? -period / 2 : values[values.length - 1] == period ? lowest : 0;
    int[] counts = new int[ARCS];
    for (double value : values) {
      counts[(int) (ARCS * (wrap(value, origin, period) - origin) / period) % ARCS]++;
    }
    int emptiest = 0;
    for (int edge = 1; edge < ARCS; edge++) {
      emptiest = beside(counts, edge) < beside(counts, emptiest) ? edge : emptiest;
    }
    return new CyclicScale(name, period, origin, origin + period * emptiest / ARCS);
  }

  private static int beside(int[] counts, int edge) {
    return counts[edge] + counts[(edge + ARCS - 1) % ARCS];
  }

  private static double wrap(double value, double from, double period) {
    return value - period * Math.floor((value - from) / period);
  }

  @Override
  @SuppressWarnings({"serial", "JdkObsolete"}) // Never serialised; Format demands StringBuffer.
  public ValueAxis axis() {
    NumberAxis axis = Axes.ofNumbers(name + " (period " + Utils.doubleToString(period, 4) + ")");
    // Ticks that divide the period read the same on every turn.
    TickUnits units = new TickUnits();
    IntStream.of(2, 4, 12, 24, 48, 240, 2400)
        .forEach(n -> units.add(new NumberTickUnit(period / n)));
    axis.setStandardTickUnits(units);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.####") {
          @Override
          public StringBuffer format(double tick, StringBuffer text, FieldPosition field) {
            return super.format(wrap(tick, origin, period), text, field);
          }
        });
    return axis;
  }

  @Override
  public boolean jitters() {
    return false;
  }

  @Override
  public double place(double value, double within) {
    return wrap(value, start, period);
  }
}
