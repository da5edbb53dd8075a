package org.gerve.internal.table;

/**
 * How a row of two cells gives a place on the Earth.
 *
 * @param longitudeColumn 0 or 1; the other holds the latitude
 * @param zeroLongitudeIsMissing whether all other longitudes lie well to one side of zero
 * @param zeroLatitudeIsMissing the same for the latitudes
 */
public record Geocodes(
    int longitudeColumn, boolean zeroLongitudeIsMissing, boolean zeroLatitudeIsMissing) {
  /** Longitude and then latitude. */
  public static final Geocodes PLAIN = new Geocodes(0, false, false);

  public double longitude(double[] row) {
    return row[longitudeColumn];
  }

  public double latitude(double[] row) {
    return row[1 - longitudeColumn];
  }

  /** A row's longitude and latitude, in that order. */
  public double[] place(double[] row) {
    return new double[] {longitude(row), latitude(row)};
  }

  /** The two cells of a place, in the table's order. */
  public double[] row(double longitude, double latitude) {
    return longitudeColumn == 0
        ? new double[] {longitude, latitude}
        : new double[] {latitude, longitude};
  }

  /** Whether both cells are there, in range, and no stand-in for an unknown place. */
  public boolean isPlace(double[] row) {
    double longitude = longitude(row);
    double latitude = latitude(row);
    return isLongitude(longitude)
        && isLatitude(latitude)
        && !isNullIsland(longitude, latitude)
        && !(longitude == 0 && zeroLongitudeIsMissing)
        && !(latitude == 0 && zeroLatitudeIsMissing);
  }

  static boolean isLongitude(double x) {
    return x >= -180 && x <= 360;
  }

  static boolean isLatitude(double x) {
    return Math.abs(x) <= 90;
  }

  /** 0,0 and 1,1 and -1,-1 are what failed geocoders write, and all lie in the open sea. */
  static boolean isNullIsland(double x, double y) {
    return x == y && (x == 0 || Math.abs(x) == 1);
  }

  /** Codes for "unknown" beyond a latitude's range: 91 and 181 at sea, 99, 777.77, -9999. */
  static boolean isCode(double x) {
    double size = Math.abs(x);
    if (!(size > 90 && size < 1e15)) {
      return false;
    } else if (size <= 360) {
      return x == 91 || x == 181 || size == 99 || size == 99.9 || (size >= 99.99 && size < 100);
    }
    long rest = (long) size;
    long digit = rest % 10;
    while (rest % 10 == digit && rest > 0) {
      rest /= 10;
    }
    return rest == 0 && digit >= 7;
  }
}
