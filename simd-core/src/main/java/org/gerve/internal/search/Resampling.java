package org.gerve.internal.search;

import org.gerve.input.Settings;
import org.gerve.internal.support.Seed;
import org.gerve.internal.table.Counts;
import org.gerve.internal.table.Table;
import org.gerve.internal.view.Points;
import org.gerve.internal.view.Rows;

/**
 * How the rows of a search that takes them all are drawn again.
 *
 * @param observation the weight of one observation if weights are counts, and otherwise 0
 */
record Resampling(double observation) {
  static Resampling of(Rows rows, Settings settings) {
    Table table = rows.table();
    return new Resampling(Counts.apply(table.data(), settings) ? 1 / table.survey().heaviest() : 0);
  }

  Points apply(Points points, Seed seed) {
    return observation > 0 ? points.resample(observation, seed) : points.resample(seed);
  }
}
