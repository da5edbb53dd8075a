package org.gerve.internal.modes;

import java.util.Arrays;
import org.gerve.input.GerveException;
import org.gerve.internal.math.Algebra;

/** The spread of a cluster's rows and the curvature at its mode, in the user's columns. */
public sealed interface Shape {
  /** The matrices of a table with more columns than this are made only when they are asked for. */
  int MOST_WHOLE = 100;

  /** Each method returns fresh arrays. */
  double[] spread();

  double[][] covariance();

  double[][] curvature();

  /** Both matrices, whole. */
  @SuppressWarnings("ArrayRecordComponent") // Copied on the way out.
  record Whole(double[][] second, double[][] hessian) implements Shape {
    @Override
    public double[] spread() {
      return Arrays.stream(Algebra.diagonal(second)).map(Math::sqrt).toArray();
    }

    @Override
    public double[][] covariance() {
      return Algebra.times(1, second);
    }

    @Override
    public double[][] curvature() {
      return Algebra.times(1, hessian);
    }
  }

  /** Each column's own deviation, and both matrices on the measured axes. */
  @SuppressWarnings("ArrayRecordComponent") // Copied on the way out.
  record Lifted(Units units, double[] deviations, double[][] second, double[][] hessian)
      implements Shape {
    /** A matrix of more columns would take over 200 MB. */
    private static final int MOST_COLUMNS = 5000;

    @Override
    public double[] spread() {
      return deviations.clone();
    }

    @Override
    public double[][] covariance() {
      checkSize();
      return Algebra.withDeviations(units.ofRows(second), deviations);
    }

    @Override
    public double[][] curvature() {
      checkSize();
      return units.perLength(hessian);
    }

    private void checkSize() {
      if (deviations.length > MOST_COLUMNS) {
        throw new GerveException(
            "A matrix of %s columns is too large to make; the limit is %s. Use spread() instead."
                .formatted(deviations.length, MOST_COLUMNS));
      }
    }
  }
}
