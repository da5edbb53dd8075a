package org.gerve.internal.table;

import static org.gerve.internal.table.CoordinateName.LATITUDE;
import static org.gerve.internal.table.CoordinateName.LONGITUDE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.internal.table.CoordinateName.Match;

/**
 * Which columns of a table are its longitude and latitude.
 *
 * @param reason how that was told, in a few words
 */
public record CoordinateColumns(int longitude, int latitude, String reason) {
  private static final String BY_NAME = "by their names";
  private static final String RENAME = "Name the two columns longitude and latitude.";

  /** Up to this share of a column may be out of range, as typing errors are. */
  static final double MISTYPED = 0.01;

  /**
   * Tells them by name, and failing that by range.
   *
   * @throws GerveException if there are none, or the choice is ambiguous
   */
  public static CoordinateColumns of(Dataset data) {
    int[] numeric =
        IntStream.range(0, data.columns().size())
            .filter(j -> data.categories(j).isEmpty())
            .toArray();
    if (numeric.length < 2) {
      throw new GerveException(
          "Geo needs a longitude and a latitude in decimal degrees, but the numeric columns are: %s. Give each as a column of plain numbers, such as -0.1276 and 51.5072."
              .formatted(numeric.length == 0 ? "none" : Names.of(data, IntStream.of(numeric))));
    }
    return byName(data, numeric).orElseGet(() -> byRange(data, numeric));
  }

  /** The two, in the table's order. */
  public int[] both() {
    return new int[] {Math.min(longitude, latitude), Math.max(longitude, latitude)};
  }

  private static Optional<CoordinateColumns> byName(Dataset data, int[] numeric) {
    for (Match match : List.of(Match.WHOLE, Match.WORD, Match.HINT)) {
      int[] longitudes = named(data, numeric, LONGITUDE, LATITUDE, match);
      int[] latitudes = named(data, numeric, LATITUDE, LONGITUDE, match);
      if (longitudes.length == 1 && latitudes.length == 1) {
        return Optional.of(new CoordinateColumns(longitudes[0], latitudes[0], BY_NAME));
      } else if (longitudes.length > 0 && latitudes.length > 0) {
        throw new GerveException(
            "Several columns could be the longitude (%s) and the latitude (%s). Select one of each."
                .formatted(
                    Names.of(data, IntStream.of(longitudes)),
                    Names.of(data, IntStream.of(latitudes))));
      } else if (numeric.length == 2
          && match != Match.HINT
          && longitudes.length + latitudes.length == 1
          && !(named(data, numeric, LONGITUDE, LATITUDE, Match.WORD).length > 1
              || named(data, numeric, LATITUDE, LONGITUDE, Match.WORD).length > 1)) {
        int sum = numeric[0] + numeric[1];
        int longitude = longitudes.length == 1 ? longitudes[0] : sum - latitudes[0];
        return Optional.of(new CoordinateColumns(longitude, sum - longitude, BY_NAME));
      }
    }
    return Optional.empty();
  }

  /** The columns that are named at least so surely as one coordinate, and less so as the other. */
  private static int[] named(
      Dataset data, int[] numeric, CoordinateName own, CoordinateName other, Match least) {
    return IntStream.of(numeric)
        .filter(
            j -> {
              Match match = own.match(data.columns().get(j));
              return match.compareTo(least) <= 0
                  && match.compareTo(other.match(data.columns().get(j))) < 0;
            })
        .toArray();
  }

  private static CoordinateColumns byRange(Dataset data, int[] numeric) {
    String names = Names.of(data, IntStream.of(numeric));
    int[] degrees =
        IntStream.of(numeric).filter(j -> Degrees.of(data, j).fitLongitude()).limit(3).toArray();
    if (degrees.length < 2) {
      throw projected(names);
    } else if (numeric.length > 2) {
      throw new GerveException(
          "No two of the columns %s are named as a longitude and a latitude. Select the two, or name them so."
              .formatted(names));
    }
    Degrees first = Degrees.of(data, numeric[0]);
    Degrees second = Degrees.of(data, numeric[1]);
    if (first.fitLatitude() != second.fitLatitude()) {
      int longitude = first.fitLatitude() ? 1 : 0;
      return new CoordinateColumns(numeric[longitude], numeric[1 - longitude], "by their ranges");
    }
    boolean unnamed =
        IntStream.of(numeric).mapToObj(data.columns()::get).allMatch(CoordinateName::isPositional);
    if (!first.fitLatitude()) {
      throw new GerveException(
          "Both of %s hold values beyond 90 degrees, so there is no latitude. Check the columns, or drop geo for projected coordinates."
              .formatted(names));
    } else if (!unnamed || second.noLatitudes() > first.noLatitudes()) {
      throw new GerveException(
          "Neither the names nor the ranges of %s tell longitude from latitude. %s"
              .formatted(names, RENAME));
    }
    return new CoordinateColumns(numeric[0], numeric[1], "by their order alone");
  }

  static GerveException projected(String names) {
    return new GerveException(
        "The values of %s are too large for degrees, and look like projected coordinates, such as eastings and northings. Drop geo and give the bandwidth in their unit, or convert them to longitude and latitude."
            .formatted(names));
  }

  /** How many of a column's values, placeholders aside, are out of each coordinate's range. */
  record Degrees(int values, int noLongitudes, int noLatitudes) {
    static Degrees of(Dataset data, int column) {
      Row row = new Row(data);
      int values = 0;
      int noLongitudes = 0;
      int noLatitudes = 0;
      for (int i = 0; i < data.rows(); i++) {
        double x = row.read(data, i).cells()[column];
        if (!Double.isNaN(x) && x != 0 && Math.abs(x) != 1 && !Geocodes.isCode(x)) {
          values++;
          noLongitudes += Geocodes.isLongitude(x) ? 0 : 1;
          noLatitudes += Geocodes.isLatitude(x) ? 0 : 1;
        }
      }
      return new Degrees(values, noLongitudes, noLatitudes);
    }

    boolean fitLongitude() {
      return noLongitudes <= MISTYPED * values;
    }

    boolean fitLatitude() {
      return noLatitudes <= MISTYPED * values;
    }
  }
}
