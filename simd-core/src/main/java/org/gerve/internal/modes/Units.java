package org.gerve.internal.modes;

import java.util.Arrays;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.table.Tally;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.Subspace;
import org.gerve.internal.transform.View;

/**
 * Carries what is known about one place from the measured axes to the user's columns and units.
 *
 * @param place in the frame
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Units(View view, double[] place) {
  /** The place in the user's columns, with the commonest levels of some rows. */
  public double[] location(Tally tally) {
    double[] location = view.frame().toRow(place);
    tally.describe(location, new double[location.length]);
    return location;
  }

  /** A log density at the place, per unit volume of the measured columns. */
  public double logHeight(double logDensity) {
    Subspace subspace = view.subspace();
    double logSlopes = 0;
    for (int a = 0; subspace != null && a < place.length; a++) {
      logSlopes += Math.log(slope(a));
    }
    double logResidual = subspace == null ? 0 : subspace.logResidualPeak();
    return logDensity + logResidual + logSlopes - view.frame().logVolume();
  }

  private double slope(int axis) {
    return view.features().slope(axis, place[axis]);
  }

  /** The shape of a cluster, given its covariance and curvature on the measured axes. */
  public Shape shape(Portrait portrait, Tally tally, double[][] covariance, double[][] curvature) {
    Frame frame = view.frame();
    double[] spread = deviations(portrait.variances());
    tally.describe(new double[spread.length], spread);
    Shape lifted = new Shape.Lifted(this, spread, covariance, curvature);
    double[][] whole = portrait.covariance();
    if (whole == null || frame.width() > Shape.MOST_WHOLE) {
      return lifted;
    }
    double[][] own = inColumns(whole);
    return new Shape.Whole(
        frame.projection() == null ? Algebra.withDeviations(own, spread) : own,
        perLength(curvature));
  }

  /** Per column, the deviation that goes with variances along the frame's axes. */
  private double[] deviations(double[] variances) {
    Frame frame = view.frame();
    double[] deviations = new double[frame.width()];
    for (int a = 0; a < variances.length; a++) {
      deviations[frame.column(a)] = Math.sqrt(variances[a]) * frame.scale(frame.column(a));
    }
    return deviations;
  }

  /** Per column, the standard error of a mode whose covariance on the measured axes is given. */
  double[] errors(double[] beyond, double[][] covariance) {
    Subspace subspace = view.subspace();
    if (subspace == null && view.frame().projection() != null) {
      return Arrays.stream(Algebra.diagonal(inColumns(covariance))).map(Math::sqrt).toArray();
    }
    if (subspace == null) {
      return deviations(Algebra.diagonal(covariance));
    }
    double[] variances = subspace.liftDiagonal(covariance, 0);
    Arrays.setAll(variances, a -> variances[a] / Math.pow(slope(a), 2) + beyond[a]);
    return deviations(variances);
  }

  /** How a column changes along each measured axis. */
  double[] gradient(int column) {
    Frame frame = view.frame();
    Subspace subspace = view.subspace();
    double[] gradient = new double[view.measured()];
    for (int a = 0; a < frame.dimension(); a++) {
      if (frame.column(a) == column && subspace == null) {
        gradient[a] = frame.scale(column);
      } else if (frame.column(a) == column && subspace != null) {
        Algebra.add(gradient, frame.scale(column) / slope(a), subspace.loadings()[a]);
      }
    }
    return gradient;
  }

  /** That mode's covariance in lengths: the columns' units, or metres east and north of it. */
  double[][] ofMode(double[] beyond, double[][] covariance) {
    double[][] lifted = Algebra.times(1, lift(covariance, 0, 1));
    for (int a = 0; a < lifted.length; a++) {
      lifted[a][a] += beyond[a];
    }
    return inLengths(lifted);
  }

  /** A covariance of rows in the columns' units. */
  double[][] ofRows(double[][] covariance) {
    Subspace subspace = view.subspace();
    return inColumns(lift(covariance, subspace == null ? 0 : subspace.noise(), 1));
  }

  /** A curvature per squared length. */
  double[][] perLength(double[][] curvature) {
    Subspace subspace = view.subspace();
    double[][] lifted = lift(curvature, subspace == null ? 0 : 1 / subspace.noise(), -1);
    return view.frame().projection() instanceof Globe globe && place.length > 0
        ? Algebra.sandwich(Algebra.transposed(globe.unitsPerMetre(place)), lifted)
        : spreadOut(lifted, -1);
  }

  /** A covariance (power 1) or a curvature (power -1) in the frame. */
  private double[][] lift(double[][] matrix, double across, int power) {
    Subspace subspace = view.subspace();
    if (subspace == null) {
      return matrix;
    }
    double[] factors = new double[place.length];
    Arrays.setAll(factors, a -> Math.pow(slope(a), -power));
    return Algebra.scaled(subspace.lift(matrix, across), factors);
  }

  /** A covariance in the frame, in the columns' units: degrees for coordinates. */
  private double[][] inColumns(double[][] covariance) {
    return view.frame().projection() instanceof Globe globe && place.length > 0
        ? Algebra.sandwich(globe.degreesPerUnit(place), covariance)
        : spreadOut(covariance, 1);
  }

  private double[][] inLengths(double[][] covariance) {
    return view.frame().projection() instanceof Globe globe && place.length > 0
        ? Algebra.sandwich(globe.metresPerUnit(place), covariance)
        : spreadOut(covariance, 1);
  }

  /** Scales by each axis's unit to the given power; a column without an axis gets zeros. */
  private double[][] spreadOut(double[][] matrix, int power) {
    Frame frame = view.frame();
    double[] factors = new double[matrix.length];
    Arrays.setAll(factors, a -> Math.pow(frame.scale(frame.column(a)), power));
    double[][] wide = new double[frame.width()][frame.width()];
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b < matrix.length; b++) {
        wide[frame.column(a)][frame.column(b)] = matrix[a][b] * (factors[a] * factors[b]);
      }
    }
    return wide;
  }
}
