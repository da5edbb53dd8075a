package org.gerve.result;

import java.util.List;
import java.util.Optional;
import org.gerve.input.Internal;
import org.gerve.internal.modes.Precision;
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

  private final @Nullable Basis basis;

  /** What the region in any two columns is made from. */
  @Internal
  public static final class Basis {
    final double[] location;
    final Precision precision;
    final double level;

    public Basis(double[] location, Precision precision, double level) {
      this.location = location;
      this.precision = precision;
      this.level = level;
    }
  }

  @Internal
  public Uncertainty(
      int replicates, int matches, List<Interval> intervals, @Nullable Ellipsoid ellipsoid) {
    this(replicates, matches, intervals, ellipsoid, null);
  }

  @Internal
  public Uncertainty(
      int replicates,
      int matches,
      List<Interval> intervals,
      @Nullable Ellipsoid ellipsoid,
      @Nullable Basis basis) {
    this.basis = basis;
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

  /**
   * The confidence region of the location in all columns at once. It is empty if too few refits
   * matched and, unless more matched than there are columns, above 100 columns.
   */
  public Optional<Ellipsoid> ellipsoid() {
    return Optional.ofNullable(ellipsoid);
  }

  /**
   * The confidence ellipse of two columns alone, which wide data has too: as {@link
   * Ellipsoid#outline}, or no points if too few refits matched.
   */
  public double[][] outline(int xColumn, int yColumn, int points) {
    if (ellipsoid != null) {
      return ellipsoid.outline(xColumn, yColumn, points);
    } else if (basis == null || !hasOutline()) {
      return new double[0][];
    }
    Ellipsoid.checkColumns(xColumn, yColumn, basis.location.length);
    double[] center = {basis.location[xColumn], basis.location[yColumn]};
    double[][] covariance = basis.precision.of(xColumn, yColumn);
    return new Ellipsoid(center, covariance, basis.precision.samples(), basis.level, false)
        .outline(0, 1, points);
  }

  /** Whether {@link #outline} has points. */
  @Internal
  public boolean hasOutline() {
    return ellipsoid != null || (basis != null && basis.precision.samples() >= 5);
  }

  /** The error on the axes that were searched, or null in a model of format 1. */
  @Internal
  public @Nullable Precision precision() {
    return basis == null ? null : basis.precision;
  }
}
