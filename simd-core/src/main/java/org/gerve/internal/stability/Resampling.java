package org.gerve.internal.stability;

import org.gerve.input.Settings;
import org.gerve.internal.math.Seed;
import org.gerve.internal.mixture.Bins;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.table.Counts;
import org.gerve.internal.table.Table;
import org.gerve.internal.transform.Rows;

/**
 * How many observations the rows of a search that takes them all are, and how they are drawn again.
 *
 * @param observation the weight of one observation if weights are counts, and otherwise 0
 * @param copies how many rows there are to an observation otherwise
 */
public record Resampling(double observation, double copies) {
  public static Resampling of(Rows rows, Settings settings) {
    Table table = rows.table();
    return new Resampling(
        Counts.apply(table.data(), settings) ? 1 / table.survey().heaviest() : 0,
        table.copies().perObservation());
  }

  /**
   * The weight of one observation among rows with these sums. Unequal weights give fewer
   * observations than rows (Kish 1965, Survey Sampling, Wiley, section 11.7).
   */
  public double unit(double weight, double squaredWeights) {
    return observation > 0 ? observation : copies * squaredWeights / weight;
  }

  public Points apply(Points points, Seed seed) {
    return observation > 0 ? points.resample(key -> observation, seed) : points.resample(seed);
  }

  /** The same for points that are bins of rows. */
  public Points apply(Points points, Bins bins, Seed seed) {
    return points.resample(
        key -> unit(bins.get(key).weight(), bins.get(key).squaredWeights()), seed);
  }
}
