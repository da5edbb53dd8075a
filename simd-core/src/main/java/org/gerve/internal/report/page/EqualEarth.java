package org.gerve.internal.report.page;

import org.gerve.internal.geo.Globe;

/**
 * A map of the whole world with equal areas, in metres: Šavrič, Patterson and Jenny (2019), The
 * Equal Earth map projection, International Journal of Geographical Information Science 33:454-465.
 */
record EqualEarth(double meridian) {
  private static final double A1 = 1.340264;
  private static final double A2 = -0.081106;
  private static final double A3 = 0.000893;
  private static final double A4 = 0.003796;
  private static final double M = Math.sqrt(3) / 2;

  /** The place of a point that lies so many degrees east of the central meridian. */
  static double[] at(double east, double latitude) {
    double theta = Math.asin(M * Math.sin(Math.toRadians(latitude)));
    double square = theta * theta;
    double sixth = square * square * square;
    double slope = A1 + 3 * A2 * square + sixth * (7 * A3 + 9 * A4 * square);
    return new double[] {
      Globe.RADIUS * Math.toRadians(east) * Math.cos(theta) / (M * slope),
      Globe.RADIUS * theta * (A1 + A2 * square + sixth * (A3 + A4 * square))
    };
  }

  double east(double longitude) {
    return Math.IEEEremainder(longitude - meridian, 360);
  }
}
