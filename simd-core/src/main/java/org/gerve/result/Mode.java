package org.gerve.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gerve.input.Internal;
import org.gerve.internal.modes.Shape;
import org.gerve.internal.table.Tally;
import org.jspecify.annotations.Nullable;

/**
 * One cluster or hotspot: where its density peaks, what its rows look like, and how sure that is.
 */
public final class Mode {
  private final int cluster;
  private final double[] location;
  private final double logHeight;
  private final Members members;
  private final Shape shape;
  private final Tally tally;
  private final @Nullable Uncertainty uncertainty;
  private final List<Integer> typicalRows;

  /** How many rows are assigned to a mode. */
  @Internal
  public record Members(double size, double share, double count, @Nullable Excess excess) {
    /** The members of a cluster, which has no background to stand above. */
    public Members(double size, double share, double count) {
      this(size, share, count, null);
    }
  }

  @Internal
  public Mode(
      int cluster,
      double[] location,
      double logHeight,
      Members members,
      Shape shape,
      Tally tally,
      @Nullable Uncertainty uncertainty) {
    this.cluster = cluster;
    this.location = location;
    this.logHeight = logHeight;
    this.members = members;
    this.shape = shape;
    this.tally = tally;
    this.uncertainty = uncertainty;
    typicalRows = List.of();
  }

  private Mode(Mode same, int cluster, List<Integer> typicalRows) {
    this.cluster = cluster;
    this.typicalRows = List.copyOf(typicalRows);
    location = same.location;
    logHeight = same.logHeight;
    members = same.members;
    shape = same.shape;
    tally = same.tally;
    uncertainty = same.uncertainty;
  }

  /** The label of the mode's rows. Clusters count from 0, largest first; hotspots highest first. */
  public int cluster() {
    return cluster;
  }

  /**
   * Where the density peaks, in the data's columns. A nominal column has the position of its
   * commonest category, and a flag its commoner value.
   */
  public double[] location() {
    return location.clone();
  }

  /** The total weight of the rows assigned to the mode: their number, if rows have no weights. */
  public double size() {
    return members.size();
  }

  /** The size as a share of all rows' weight. */
  public double share() {
    return members.share();
  }

  /**
   * For a hotspot, the weight of all rows within the radius, even those nearer to another hotspot.
   * For a cluster, its size.
   */
  public double count() {
    return members.count();
  }

  /** How a hotspot stands above its background; empty for a cluster, and in a model of format 1. */
  public Optional<Excess> excess() {
    return Optional.ofNullable(members.excess());
  }

  /**
   * The share of the assigned rows that has each category of a column, the commonest first. A
   * flag's categories are its two values. It is empty for a measurement, and where no row has a
   * value.
   */
  public Map<String, Double> shares(int column) {
    return tally.shares(column);
  }

  /** The standard deviation of the assigned rows in each column; 0 in a nominal one. */
  public double[] spread() {
    return shape.spread();
  }

  /**
   * The covariance of the assigned rows, in the columns' units (degrees for coordinates).
   * Categories and flags covary with nothing. Above 100 columns, the correlations are those that
   * the searched directions explain.
   *
   * @throws org.gerve.input.GerveException above 5,000 columns
   */
  public double[][] covariance() {
    return shape.covariance();
  }

  /**
   * The log of the smoothed density at the mode, per unit volume of the varying columns (per square
   * metre for coordinates).
   */
  public double logHeight() {
    return logHeight;
  }

  /**
   * The negative Hessian of the smoothed log density at the mode, in the columns' units (metres for
   * coordinates). A sharper peak has larger entries.
   *
   * @throws org.gerve.input.GerveException above 5,000 columns
   */
  public double[][] curvature() {
    return shape.curvature();
  }

  /** What the bootstrap says of the mode, or empty if none ran. */
  public Optional<Uncertainty> uncertainty() {
    return Optional.ofNullable(uncertainty);
  }

  /**
   * The fitted rows that lie nearest to the mode, counted from 0, the most typical first. There are
   * none in a model of format 1, or for a cluster that only a later cut made.
   */
  @Internal
  public List<Integer> typicalRows() {
    return typicalRows;
  }

  @Internal
  public Mode withTypicalRows(List<Integer> rows) {
    return new Mode(this, cluster, rows);
  }

  /** The same mode under another label. */
  Mode numbered(int label) {
    return new Mode(this, label, typicalRows);
  }

  Shape shape() {
    return shape;
  }

  @Internal
  public Tally tally() {
    return tally;
  }

  static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int a = 0; a < matrix.length; a++) {
      copy[a] = matrix[a].clone();
    }
    return copy;
  }
}
