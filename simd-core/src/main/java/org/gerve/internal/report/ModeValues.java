package org.gerve.internal.report;

import java.util.Arrays;
import java.util.List;
import org.gerve.result.Mode;
import org.gerve.result.Uncertainty;

/** The modes' numbers cell by cell, which a mode itself hands out only as copies of whole rows. */
public final class ModeValues {
  /** A hundred-thousandth of a degree is about a metre. */
  private static final int DEGREE_DECIMALS = 5;

  private static final int EXACT = Integer.MAX_VALUE;

  private final List<Mode> modes;
  private final boolean geo;
  private final double[][] locations;
  private final double[][] spreads;

  ModeValues(List<Mode> modes, boolean geo) {
    this.modes = modes;
    this.geo = geo;
    locations = new double[modes.size()][];
    spreads = new double[modes.size()][];
    for (Mode mode : modes) {
      locations[mode.cluster()] = mode.location();
      spreads[mode.cluster()] = mode.spread();
    }
  }

  public double location(Mode mode, int column) {
    return locations[mode.cluster()][column];
  }

  public double spread(Mode mode, int column) {
    return spreads[mode.cluster()][column];
  }

  /** A value of a column, to the digits that mean something there. */
  public String text(int column, double x) {
    int decimals = geo ? DEGREE_DECIMALS : decimals(column);
    return decimals == EXACT ? Numbers.significant(x, 12) : Numbers.fixed(x, decimals);
  }

  /** A value of a column, to about a quarter of the clusters' spread. */
  String roughly(int column, double x) {
    double[] own = new double[modes.size()];
    for (int c = 0; c < own.length; c++) {
      own[c] = spreads[c][column];
    }
    double spread = Numbers.median(own);
    if (!(spread > 1e-12 * Math.abs(x) && Double.isFinite(spread))) {
      return Numbers.significant(x, 6);
    }
    int decimals = Numbers.decimals(spread / 4);
    return Numbers.fixed(x, decimals < 0 && decimals > -7 ? 0 : decimals);
  }

  private int decimals(int column) {
    double[] resolutions = new double[modes.size()];
    for (Mode mode : modes) {
      resolutions[mode.cluster()] = resolution(mode, column);
    }
    Arrays.sort(resolutions);
    // A cluster that is constant in a column has a spread of mere rounding, which asks for no
    // digits.
    double rounding = 1e-6 * resolutions[resolutions.length - 1];
    for (int at = resolutions.length / 2; at < resolutions.length; at++) {
      if (resolutions[at] > rounding && Double.isFinite(resolutions[at])) {
        int decimals = Numbers.decimals(resolutions[at]);
        return decimals < 0 && decimals > -7 ? 0 : decimals;
      }
    }
    return EXACT;
  }

  /** A difference that is small beside the spread and the interval. */
  private double resolution(Mode mode, int j) {
    List<Uncertainty.Interval> intervals = Facts.intervals(mode);
    double span = intervals.isEmpty() ? 0 : intervals.get(j).upper() - intervals.get(j).lower();
    double spread = spread(mode, j);
    return span > 1e-6 * spread ? Math.min(spread / 30, span / 10) : spread / 30;
  }
}
