package org.gerve.bench.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Longitudes and latitudes in a square of 10 km, with a known density and no hotspot. */
public enum Town {
  UNIFORM("Uniform"),
  SLOPE("Linear trend, 1 to 5"),
  CORNER("Exponential trend to a corner, 1 to 20"),
  HILL("One broad hill"),
  COAST("Uniform behind a winding coast");

  public static final double SIDE = 10_000;

  private static final double LONGITUDE = 7;
  private static final double LATITUDE = 45;
  private static final double METRES_PER_DEGREE_EAST = 78_847;
  private static final double METRES_PER_DEGREE_NORTH = 111_132;

  public final String title;

  Town(String title) {
    this.title = title;
  }

  /** At most 1, on the unit square. */
  private double density(double x, double y) {
    return switch (this) {
      case UNIFORM -> 1;
      case SLOPE -> 0.2 + 0.8 * x;
      case CORNER -> Math.exp(1.5 * (x + y - 2));
      case HILL -> Math.exp(-4 * ((x - 0.5) * (x - 0.5) + (y - 0.5) * (y - 0.5)));
      case COAST -> y < 0.6 + 0.25 * Math.sin(12 * x) ? 1 : 0;
    };
  }

  /** So many rows. */
  public List<double[]> draw(int size, SplittableRandom random) {
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < size) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      if (random.nextDouble() < density(x, y)) {
        rows.add(place(x * SIDE, y * SIDE));
      }
    }
    return rows;
  }

  /** The row of a place so many metres from the south-west corner. */
  public static double[] place(double east, double north) {
    return new double[] {
      LONGITUDE + east / METRES_PER_DEGREE_EAST, LATITUDE + north / METRES_PER_DEGREE_NORTH
    };
  }

  /** The metres between two rows. */
  public static double metres(double[] one, double[] other) {
    return Math.hypot(
        (one[0] - other[0]) * METRES_PER_DEGREE_EAST,
        (one[1] - other[1]) * METRES_PER_DEGREE_NORTH);
  }
}
