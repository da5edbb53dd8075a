package org.gerve.result;

import java.util.List;
import java.util.Optional;
import org.gerve.input.Internal;
import org.jspecify.annotations.Nullable;

/** How far the bootstrap trusts a mode. */
public final class Uncertainty {
  /** The paper's reading of a stability score. */
  public enum Verdict {
    /** Found again in at least half of the refits. */
    STABLE,
    /** Stability below 0.5. */
    DOUBTFUL,
    /** Stability below 0.3. */
    UNSTABLE
  }

  /**
   * A confidence interval for one coordinate of a mode, in its column's unit. A longitude interval
   * across the date line runs past ±180, and a cyclic one likewise past its period. That of a
   * nominal column is only the position of its commonest category.
   */
  public record Interval(double lower, double upper) {}

  private final int replicates;
  private final int matches;
  private final List<Interval> intervals;
  private final @Nullable Ellipsoid ellipsoid;

  @Internal
  public Uncertainty(
      int replicates, int matches, List<Interval> intervals, @Nullable Ellipsoid ellipsoid) {
    this.replicates = replicates;
    this.matches = matches;
    this.intervals = List.copyOf(intervals);
    this.ellipsoid = ellipsoid;
  }

  /** The number of refits. */
  public int replicates() {
    return replicates;
  }

  /** The number of refits that found the mode again. */
  public int matches() {
    return matches;
  }

  /** The share of refits that found the mode again. */
  public double stability() {
    return (double) matches / replicates;
  }

  /** The stability, flagged below 0.5 and 0.3. */
  public Verdict verdict() {
    if (stability() < 0.3) {
      return Verdict.UNSTABLE;
    }
    return stability() < 0.5 ? Verdict.DOUBTFUL : Verdict.STABLE;
  }

  /** One interval per column, or none if too few refits matched. */
  public List<Interval> intervals() {
    return intervals;
  }

  /** The confidence region of the location, or empty if too few refits matched for a covariance. */
  public Optional<Ellipsoid> ellipsoid() {
    return Optional.ofNullable(ellipsoid);
  }
}
