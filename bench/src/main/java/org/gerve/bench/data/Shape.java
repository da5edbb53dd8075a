package org.gerve.bench.data;

import java.util.Arrays;
import java.util.Random;

/** The distribution of one cluster. */
@FunctionalInterface
interface Shape {
  /** One new row. */
  double[] draw(Random random);

  /** The standard normal distribution. */
  static Shape gaussian(int columns) {
    return random -> {
      double[] row = new double[columns];
      Arrays.setAll(row, j -> random.nextGaussian());
      return row;
    };
  }

  /** Student's multivariate t distribution. */
  static Shape heavyTailed(int columns, int freedom) {
    return random -> {
      double chi = length(gaussian(freedom).draw(random));
      return gaussian(columns).scaled(Math.sqrt(freedom) / chi).draw(random);
    };
  }

  /** Independent gamma columns of variance 1 with their mode at 0; order 1 is exponential. */
  static Shape skewed(int columns, int order) {
    return random -> {
      double[] row = new double[columns];
      for (int j = 0; j < columns; j++) {
        double sum = 0;
        for (int term = 0; term < order; term++) {
          sum -= Math.log(1 - random.nextDouble());
        }
        row[j] = (sum - (order - 1)) / Math.sqrt(order);
      }
      return row;
    };
  }

  /** Independent log-normal columns. */
  static Shape logNormal(int columns, double sigma) {
    return random ->
        Arrays.stream(gaussian(columns).draw(random)).map(z -> Math.exp(sigma * z)).toArray();
  }

  /** The uniform distribution on the cube from -1 to 1. */
  static Shape uniform(int columns) {
    return random -> random.doubles(columns, -1, 1).toArray();
  }

  /** A blurred curve in the plane whose radius runs evenly with its angle, given in turns. */
  static Shape arc(
      double fromTurn, double toTurn, double fromRadius, double toRadius, double blur) {
    return random -> {
      // Drawing the squared radius evenly keeps the density about level along a spiral.
      double u = random.nextDouble();
      double radius = Math.sqrt((1 - u) * fromRadius * fromRadius + u * toRadius * toRadius);
      double along = fromRadius == toRadius ? u : (radius - fromRadius) / (toRadius - fromRadius);
      double angle = 2 * Math.PI * (fromTurn + along * (toTurn - fromTurn));
      return gaussian(2)
          .scaled(blur)
          .at(radius * Math.cos(angle), radius * Math.sin(angle))
          .draw(random);
    };
  }

  /** This shape moved along its first columns. */
  default Shape at(double... offset) {
    return random -> {
      double[] row = draw(random);
      for (int j = 0; j < offset.length; j++) {
        row[j] += offset[j];
      }
      return row;
    };
  }

  /** This shape with its columns multiplied by the factors, which repeat as needed. */
  default Shape scaled(double... factors) {
    return random -> {
      double[] row = draw(random);
      Arrays.setAll(row, j -> row[j] * factors[j % factors.length]);
      return row;
    };
  }

  /** This shape under a uniformly random orthogonal map, chosen once from {@code chooser}. */
  default Shape rotated(Random chooser) {
    int columns = draw(chooser).length;
    double[][] axes = new double[columns][];
    for (int a = 0; a < columns; a++) {
      double[] axis = gaussian(columns).draw(chooser);
      for (int b = 0; b < a; b++) {
        double[] earlier = axes[b];
        double overlap = dot(axis, earlier);
        Arrays.setAll(axis, j -> axis[j] - overlap * earlier[j]);
      }
      axes[a] = withLength(axis, 1);
    }
    return random -> {
      double[] row = draw(random);
      return Arrays.stream(axes).mapToDouble(axis -> dot(axis, row)).toArray();
    };
  }

  /** This shape with the columns of another, independent one after its own. */
  default Shape beside(Shape other) {
    return random -> {
      double[] left = draw(random);
      double[] right = other.draw(random);
      double[] row = Arrays.copyOf(left, left.length + right.length);
      System.arraycopy(right, 0, row, left.length, right.length);
      return row;
    };
  }

  /** This shape rounded to integers. */
  default Shape rounded() {
    return random -> Arrays.stream(draw(random)).map(x -> (double) Math.round(x)).toArray();
  }

  /** This shape with negative values read as 0, as by an instrument with a detection limit. */
  default Shape censored() {
    return random -> Arrays.stream(draw(random)).map(x -> Math.max(0, x)).toArray();
  }

  static double[] withLength(double[] vector, double length) {
    double factor = length / length(vector);
    return Arrays.stream(vector).map(x -> x * factor).toArray();
  }

  private static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
