package org.gerve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.table.Factor;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Tally;
import org.gerve.internal.trust.Cloud;
import org.gerve.internal.view.Frame;
import org.gerve.internal.view.Portrait;
import org.gerve.internal.view.Units;
import org.gerve.internal.view.Viewpoint;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Uncertainty;
import org.hipparchus.distribution.continuous.TDistribution;

/** Turns the refits' matches of a mode into its intervals and its confidence region. */
record Regions(Units units, Portrait portrait, Tally tally, double level) {
  /** A covariance needs this many matches beyond the dimension, and an interval one more in all. */
  private static final int SPARE_MATCHES = 3;

  Uncertainty of(Cloud cloud, int replicates) {
    int matches = cloud.matches();
    double[] location = units.location(tally);
    Frame frame = units.view().frame();
    List<Uncertainty.Interval> intervals = new ArrayList<>();
    if (matches > SPARE_MATCHES) {
      double t = new TDistribution(matches - 1).inverseCumulativeProbability((1 + level) / 2);
      double[] errors = units.errors(portrait, cloud.covariance());
      for (int j = 0; j < location.length; j++) {
        intervals.add(
            new Uncertainty.Interval(location[j] - t * errors[j], location[j] + t * errors[j]));
      }
      widenUndecidedFlags(intervals, t);
    }
    boolean hasRegion =
        matches >= frame.dimension() + SPARE_MATCHES
            && frame.dimension() > 0
            && frame.width() <= Viewpoint.MOST_AXES;
    Ellipsoid ellipsoid =
        hasRegion
            ? new Ellipsoid(
                location,
                units.ofMode(portrait, cloud.covariance()),
                matches,
                level,
                frame.projection() != null)
            : null;
    return new Uncertainty(replicates, matches, intervals, ellipsoid);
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
