package org.gerve.internal.report;

import org.gerve.internal.math.Order;
import org.gerve.result.Mode;

/** How far apart the modes lie in a column for their spread, from 0 to 1. */
final class Contrast {
  private Contrast() {}

  /** The columns, the highest contrast first. */
  static int[] ranking(Facts facts) {
    double[] contrasts = new double[facts.width];
    for (int j = 0; j < contrasts.length && facts.modes.size() > 1; j++) {
      contrasts[j] =
          facts.model.isCategorical(j)
              ? ofCategories(new CategoryShares(facts.modes, j), facts)
              : ofNumbers(facts, j);
    }
    return Order.descending(contrasts);
  }

  private static double ofNumbers(Facts facts, int j) {
    double mean = 0;
    double[] offsets = new double[facts.modes.size()];
    double first = facts.values.location(facts.modes.get(0), j);
    for (Mode mode : facts.modes) {
      offsets[mode.cluster()] = facts.offset(j, first, facts.values.location(mode, j));
      mean += offsets[mode.cluster()] / offsets.length;
    }
    double between = 0;
    double within = 0;
    for (Mode mode : facts.modes) {
      between += Math.abs(offsets[mode.cluster()] - mean);
      within += facts.values.spread(mode, j);
    }
    return between > 1e-12 * Math.abs(first) ? between / (between + within) : 0;
  }

  /** Each category counts as a column of zeros and ones, so both kinds rank on one scale. */
  private static double ofCategories(CategoryShares shares, Facts facts) {
    double between = 0;
    double within = 0;
    for (String category : shares.all()) {
      double mean = 0;
      for (Mode mode : facts.modes) {
        mean += shares.of(mode, category) / facts.modes.size();
      }
      for (Mode mode : facts.modes) {
        double share = shares.of(mode, category);
        between += Math.abs(share - mean);
        within += Math.sqrt(share * (1 - share));
      }
    }
    return between > 1e-12 ? between / (between + within) : 0;
  }
}
