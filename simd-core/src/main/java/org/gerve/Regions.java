package org.gerve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.modes.Estimate;
import org.gerve.internal.modes.Portrait;
import org.gerve.internal.modes.Precision;
import org.gerve.internal.modes.Shape;
import org.gerve.internal.modes.Units;
import org.gerve.internal.stability.Cloud;
import org.gerve.internal.table.Factor;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Survey;
import org.gerve.internal.table.Tally;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.Viewpoint;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Uncertainty;
import org.hipparchus.distribution.continuous.TDistribution;

/** Turns what is known of a mode's error into its intervals and its confidence region. */
record Regions(
    Survey survey, Units units, Portrait portrait, Tally tally, double level, int replicates) {
  /** A covariance needs this many matches beyond the dimension. */
  private static final int SPARE_MATCHES = Cloud.FEWEST_MATCHES - 1;

  /** From the places at which the refits found the mode again. */
  Uncertainty of(Cloud cloud) {
    int matches = cloud.matches();
    boolean whole = matches >= units.view().frame().dimension() + SPARE_MATCHES;
    return matches >= Cloud.FEWEST_MATCHES
        ? of(matches, new Precision(units, cloud.covariance(), portrait.errors(), matches), whole)
        : new Uncertainty(replicates, matches, List.of(), null);
  }

  /**
   * From the rows. A cluster that the refits hardly ever find has no mode to be precise about.
   *
   * @param copies how many rows there are to an observation
   */
  Uncertainty of(Estimate estimate, double copies, int matches) {
    if (matches < Cloud.FEWEST_MATCHES) {
      return new Uncertainty(replicates, matches, List.of(), null);
    }
    Frame frame = units.view().frame();
    Precision precision =
        new Precision(
            units,
            estimate.covariance(),
            Algebra.times(copies, portrait.errors()),
            (int) estimate.rows() + frame.dimension() + SPARE_MATCHES);
    boolean askedFor =
        matches >= frame.dimension() + SPARE_MATCHES && frame.width() <= Viewpoint.MOST_AXES;
    return of(matches, precision, frame.width() <= Shape.MOST_WHOLE || askedFor);
  }

  private Uncertainty of(int matches, Precision precision, boolean whole) {
    double[] location = units.location(tally);
    Frame frame = units.view().frame();
    double t =
        new TDistribution(precision.samples() - 1).inverseCumulativeProbability((1 + level) / 2);
    double[] errors = precision.inColumns();
    List<Uncertainty.Interval> intervals = new ArrayList<>();
    for (int j = 0; j < location.length; j++) {
      intervals.add(
          new Uncertainty.Interval(location[j] - t * errors[j], location[j] + t * errors[j]));
    }
    for (int a = frame.cycles(); frame.projection() == null && a < frame.dimension(); a++) {
      int j = frame.column(a);
      // No mode is negative where no row is.
      if (survey.low(j) >= 0 && location[j] >= 0) {
        intervals.set(
            j,
            new Uncertainty.Interval(
                Math.max(0, intervals.get(j).lower()), intervals.get(j).upper()));
      }
    }
    widenUndecidedFlags(intervals, t);
    Ellipsoid ellipsoid =
        whole && frame.dimension() > 0
            ? new Ellipsoid(
                location, precision.whole(), precision.samples(), level, frame.geocodes())
            : null;
    return new Uncertainty(
        replicates,
        matches,
        intervals,
        ellipsoid,
        new Uncertainty.Basis(location, precision, level));
  }

  /** A flag's interval holds both its values, unless one is surely the commoner. */
  private void widenUndecidedFlags(List<Uncertainty.Interval> intervals, double t) {
    Factors factors = tally.factors();
    for (int f = 0; f < factors.size(); f++) {
      if (factors.all().get(f) instanceof Factor.Flags flags) {
        int[] rivals = tally.rivals(f, t);
        for (int i = 0; i < flags.columns().length; i++) {
          int column = i;
          DoubleSummaryStatistics cells =
              IntStream.of(rivals).mapToDouble(own -> flags.cell(column, own)).summaryStatistics();
          intervals.set(
              flags.columns()[i], new Uncertainty.Interval(cells.getMin(), cells.getMax()));
        }
      }
    }
  }
}
