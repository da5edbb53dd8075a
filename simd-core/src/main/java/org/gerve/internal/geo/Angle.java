package org.gerve.internal.geo;

import java.util.stream.IntStream;

/**
 * The sine and cosine of an angle in degrees, from those of the nearest whole degree. Every pass
 * over the rows takes two pairs for each, and this is several times quicker than the library's.
 */
record Angle(double sine, double cosine) {
  private static final int TURN = 360;

  /** A turn and a quarter, so that it holds the cosines too. */
  private static final double[] SINES =
      IntStream.range(0, TURN + 90)
          .mapToDouble(degree -> degree % 180 == 0 ? 0 : StrictMath.sin(Math.toRadians(degree)))
          .toArray();

  static Angle of(double degrees) {
    double whole = Math.rint(degrees);
    int at = Math.floorMod((int) whole, TURN);
    double t = Math.toRadians(degrees - whole);
    double square = t * t;
    // Within half a degree, the next terms of both series are below the last digit.
    double sine = t + t * square * (-1.0 / 6 + square * (1.0 / 120));
    double fall = square * (-0.5 + square * (1.0 / 24 - square * (1.0 / 720)));
    return new Angle(
        SINES[at] + (SINES[at] * fall + SINES[at + 90] * sine),
        SINES[at + 90] + (SINES[at + 90] * fall - SINES[at] * sine));
  }
}
