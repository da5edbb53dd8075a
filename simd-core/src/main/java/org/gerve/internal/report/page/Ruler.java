package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.AxisScale.Tick;
import org.hipparchus.util.FastMath;

/** Where a column's values lie along a picture's axis. */
sealed interface Ruler {
  double place(double value);

  /** The derivative of the place. */
  default double slope(double value) {
    return 1;
  }

  /** The place of the end of an interval, which stays in one piece around its centre. */
  default double placeAround(double center, double value) {
    return place(center) + slope(center) * (value - center);
  }

  /** A scale for a span of places, whose ticks read in the column's own unit. */
  AxisScale scale(Span span, int count);

  String title(String name);

  /** Values as they are. */
  record Straight() implements Ruler {
    @Override
    public double place(double value) {
      return value;
    }

    @Override
    public AxisScale scale(Span span, int count) {
      return AxisScale.linear(span, count);
    }

    @Override
    public String title(String name) {
      return name;
    }
  }

  /** The fit's logarithm, which turns straight within about {@code knee} of {@code zero}. */
  record Logarithmic(double zero, double knee) implements Ruler {
    @Override
    public double place(double value) {
      return FastMath.asinh((value - zero) / knee);
    }

    @Override
    public double slope(double value) {
      return 1 / Math.hypot(knee, value - zero);
    }

    @Override
    public AxisScale scale(Span span, int count) {
      Span values =
          new Span(zero + knee * Math.sinh(span.low()), zero + knee * Math.sinh(span.high()));
      List<Tick> ticks = new ArrayList<>();
      double gap = 0.6 * span.length() / count;
      for (Tick tick : values.high() > 10 * values.low() ? decades(values) : List.<Tick>of()) {
        addIfClear(ticks, tick, gap);
      }
      if (ticks.size() < 3) {
        ticks.clear();
        AxisScale.linear(values, count).ticks.forEach(tick -> addIfClear(ticks, tick, gap));
      }
      return AxisScale.linear(span, ticks);
    }

    /** Round values in the order in which they deserve a tick: 0, powers of ten, 5s, 2s. */
    private List<Tick> decades(Span values) {
      List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, "0")));
      int top = (int) Math.min(308, Math.floor(Math.log10(values.high())));
      for (int digit : List.of(1, 5, 2)) {
        for (int power = top; power >= Math.floor(Math.log10(knee)); power--) {
          double value = digit * Math.pow(10, power);
          ticks.add(new Tick(value, Numbers.significant(value, 1)));
        }
      }
      return ticks.stream().filter(tick -> values.holds(tick.value())).toList();
    }

    private void addIfClear(List<Tick> placed, Tick tick, double gap) {
      double at = place(tick.value());
      if (placed.stream().allMatch(other -> Math.abs(other.value() - at) >= gap)) {
        placed.add(new Tick(at, tick.label()));
      }
    }

    @Override
    public String title(String name) {
      return name + " (log scale)";
    }
  }

  /** A circle whose values run for a period from {@code low}, cut open at {@code cut}. */
  record Circular(double low, double period, double cut) implements Ruler {
    /** The cut goes through the longest arc that holds this share of the rows. */
    private static final double ARC = 0.02;

    /** The circle cut where it is emptiest, so that a cluster across midnight stays whole. */
    static Circular through(double low, double period, double[] values) {
      Circular plain = new Circular(low, period, low);
      double[] sorted =
          Arrays.stream(values).filter(Double::isFinite).map(plain::place).sorted().toArray();
      int held = 1 + (int) (ARC * sorted.length);
      double longest = 0;
      double cut = low;
      for (int i = 0; i < sorted.length; i++) {
        int end = i + held;
        double arc = sorted[end % sorted.length] + (end < sorted.length ? 0 : period) - sorted[i];
        if (arc > longest) {
          longest = arc;
          cut = plain.place(sorted[i] + arc / 2);
        }
      }
      return new Circular(low, period, cut);
    }

    @Override
    public double place(double value) {
      return value - period * Math.floor((value - cut) / period);
    }

    @Override
    public AxisScale scale(Span span, int count) {
      // A tick just before the end of a turn would run into the first of the next.
      double last = low + period - AxisScale.roundStep(span.length() / count) / 2;
      List<Tick> ticks = new ArrayList<>();
      for (int turn = -1; turn <= 2; turn++) {
        double shift = turn * period;
        Span values = new Span(span.low() - shift, span.high() - shift);
        AxisScale.roundTicks(values, count, 0).stream()
            .filter(tick -> tick.value() >= low && tick.value() < last)
            .forEach(tick -> ticks.add(new Tick(tick.value() + shift, tick.label())));
      }
      return AxisScale.linear(span, ticks);
    }

    @Override
    public String title(String name) {
      return name + " (wraps round)";
    }
  }
}
