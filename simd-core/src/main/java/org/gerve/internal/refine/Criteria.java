package org.gerve.internal.refine;

/**
 * What it takes for two modes to count as two clusters.
 *
 * @param threshold the z-score from which a valley is significant
 * @param depth the least drop of the log density from the lower mode into the valley
 * @param fewest split even without a valley to reach this many clusters
 * @param most merge across valleys to stay within this many
 */
public record Criteria(double threshold, double depth, int fewest, int most) {
  /** Set so that flat data, the hardest case, stays one cluster about 19 times in 20. */
  private static final double THRESHOLD = 2.8;

  /** With many rows any valley is significant, so less detail also asks for deeper ones. */
  public static Criteria of(double detail, int fewest, int most) {
    return new Criteria(THRESHOLD / detail, Math.max(0, 1 / (detail * detail) - 1), fewest, most);
  }
}
