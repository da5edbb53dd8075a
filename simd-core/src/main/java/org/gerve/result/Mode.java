package org.gerve.result;

import java.util.Optional;
import org.gerve.input.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One cluster or hotspot: where its density peaks, what its rows look like, and how sure that is.
 */
public final class Mode {
  private final int cluster;
  private final double[] location;
  private final double logHeight;
  private final double[][] curvature;
  private final Members members;
  private final @Nullable Uncertainty uncertainty;

  /** What the rows assigned to a mode look like. */
  @Internal
  @SuppressWarnings("ArrayRecordComponent") // Mode copies the array on the way out.
  public record Members(double size, double share, double count, double[][] covariance) {}

  @Internal
  public Mode(
      int cluster,
      double[] location,
      double logHeight,
      double[][] curvature,
      Members members,
      @Nullable Uncertainty uncertainty) {
    this.cluster = cluster;
    this.location = location;
    this.logHeight = logHeight;
    this.curvature = curvature;
    this.members = members;
    this.uncertainty = uncertainty;
  }

  /** The label of the mode's rows. Clusters count from 0, largest first; hotspots highest first. */
  public int cluster() {
    return cluster;
  }

  /** Where the density peaks, in the data's columns. */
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

  /** The standard deviation of the assigned rows in each column. */
  public double[] spread() {
    double[] spread = new double[location.length];
    for (int j = 0; j < spread.length; j++) {
      spread[j] = Math.sqrt(members.covariance()[j][j]);
    }
    return spread;
  }

  /** The covariance of the assigned rows, in the columns' units (degrees for coordinates). */
  public double[][] covariance() {
    return copy(members.covariance());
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
   */
  public double[][] curvature() {
    return copy(curvature);
  }

  /** What the bootstrap says of the mode, or empty if none ran. */
  public Optional<Uncertainty> uncertainty() {
    return Optional.ofNullable(uncertainty);
  }

  /** The same mode under another label. */
  Mode numbered(int label) {
    return new Mode(label, location, logHeight, curvature, members, uncertainty);
  }

  static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int a = 0; a < matrix.length; a++) {
      copy[a] = matrix[a].clone();
    }
    return copy;
  }
}
