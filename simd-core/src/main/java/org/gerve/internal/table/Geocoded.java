package org.gerve.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.internal.table.CoordinateColumns.Degrees;

/**
 * A table's longitudes and latitudes.
 *
 * @param data the two columns in the table's order, both missing in a row that gives no place
 * @param notes say which columns those are, and which rows were set aside
 */
public record Geocoded(Dataset data, Geocodes geocodes, List<String> notes) {
  public static final String NO_COORDINATE = "not a coordinate";

  /** A zero is a missing value if it lies over so many degrees outside the rest of its column. */
  private static final double LONE_ZERO = 1;

  /**
   * Finds the coordinates of a table, and checks them.
   *
   * @throws GerveException if they cannot be told, are no degrees, or give no place at all
   */
  public static Geocoded of(Dataset table) {
    CoordinateColumns columns = CoordinateColumns.of(table);
    int[] both = columns.both();
    Dataset pair = pair(table, both);
    int longitude = columns.longitude() == both[0] ? 0 : 1;
    checkDegrees(pair, longitude);
    Geocodes geocodes = withLoneZeros(pair, new Geocodes(longitude, false, false));
    List<String> notes = new ArrayList<>();
    notes.add(
        "Taken as longitude: %s; as latitude: %s (%s)."
            .formatted(
                pair.columns().get(longitude),
                pair.columns().get(1 - longitude),
                columns.reason()));
    if (table.columns().size() > 2) {
      IntStream others =
          IntStream.range(0, table.columns().size()).filter(j -> j != both[0] && j != both[1]);
      notes.add("Left out (%s): %s.".formatted(NO_COORDINATE, Names.of(table, others)));
    }
    notes.addAll(setAside(pair, geocodes));
    return new Geocoded(placed(pair, geocodes), geocodes, notes);
  }

  /** A table that is not of coordinates, as it is. */
  public static Geocoded none(Dataset table) {
    return new Geocoded(table, Geocodes.PLAIN, List.of());
  }

  /** Two columns of a table. */
  public static Dataset pair(Dataset table, int[] columns) {
    int width = table.columns().size();
    if (width == 2) {
      return table;
    }
    return table.withCells(
        IntStream.of(columns).mapToObj(table.columns()::get).toList(),
        (row, into) -> {
          double[] cells = new double[width];
          table.read(row, cells);
          into[0] = cells[columns[0]];
          into[1] = cells[columns[1]];
        });
  }

  /** Two columns of coordinates, both missing in a row that gives no place. */
  public static Dataset placed(Dataset pair, Geocodes geocodes) {
    return pair.withCells(
        pair.columns(),
        (row, into) -> {
          pair.read(row, into);
          if (!geocodes.isPlace(into)) {
            Arrays.fill(into, Double.NaN);
          }
        });
  }

  private static void checkDegrees(Dataset pair, int longitude) {
    Degrees longitudes = Degrees.of(pair, longitude);
    Degrees latitudes = Degrees.of(pair, 1 - longitude);
    if (longitudes.fitLongitude() && latitudes.fitLatitude()) {
      return;
    } else if (2 * longitudes.noLongitudes() > longitudes.values()
        || 2 * latitudes.noLongitudes() > latitudes.values()) {
      throw CoordinateColumns.projected(Names.list(pair.columns()));
    }
    String x = pair.columns().get(longitude);
    String y = pair.columns().get(1 - longitude);
    if (!longitudes.fitLongitude()) {
      throw new GerveException(
          "In %s rows, %s is no longitude (-180 to 360 degrees). Correct those values, or mark them as missing."
              .formatted(longitudes.noLongitudes(), x));
    }
    throw new GerveException(
        "In %s rows, %s is no latitude (-90 to 90 degrees). %s"
            .formatted(
                latitudes.noLatitudes(),
                y,
                longitudes.fitLatitude() && latitudes.fitLongitude()
                    ? "If %s and %s are swapped, exchange their names.".formatted(x, y)
                    : "Correct those values, or mark them as missing."));
  }

  private static Geocodes withLoneZeros(Dataset pair, Geocodes geocodes) {
    double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    double[] cells = new double[2];
    for (int row = 0; row < pair.rows(); row++) {
      pair.read(row, cells);
      for (int j = 0; j < 2 && geocodes.isPlace(cells); j++) {
        if (cells[j] != 0) {
          low[j] = Math.min(low[j], cells[j]);
          high[j] = Math.max(high[j], cells[j]);
        }
      }
    }
    int x = geocodes.longitudeColumn();
    return new Geocodes(x, zeroIsLone(low[x], high[x]), zeroIsLone(low[1 - x], high[1 - x]));
  }

  private static boolean zeroIsLone(double low, double high) {
    return low <= high && (low > LONE_ZERO || high < -LONE_ZERO);
  }

  private static List<String> setAside(Dataset pair, Geocodes geocodes) {
    Aside missing = new Aside("a coordinate is missing");
    Aside placeholders = new Aside("their coordinates are placeholders");
    Aside impossible = new Aside("their coordinates are out of range");
    double[] cells = new double[2];
    boolean any = false;
    for (int row = 0; row < pair.rows(); row++) {
      pair.read(row, cells);
      double x = geocodes.longitude(cells);
      double y = geocodes.latitude(cells);
      if (geocodes.isPlace(cells)) {
        any |= pair.weight(row) > 0;
      } else if (Double.isNaN(x) || Double.isNaN(y)) {
        missing.add(row, cells);
      } else if ((Geocodes.isLongitude(x) || Geocodes.isCode(x))
          && (Geocodes.isLatitude(y) || Geocodes.isCode(y))) {
        placeholders.add(row, cells);
      } else {
        impossible.add(row, cells);
      }
    }
    List<String> notes = new ArrayList<>();
    List.of(placeholders, impossible, missing).forEach(aside -> aside.tell(notes));
    if (!any) {
      notes.add(0, "No row with weight has both a longitude and a latitude.");
      throw new GerveException(String.join(" ", notes) + " Give some rows that do.");
    }
    return notes;
  }

  /** The rows that are set aside for one reason. */
  private static final class Aside {
    private final String reason;
    private String first = "";
    private int rows;

    Aside(String reason) {
      this.reason = reason;
    }

    void add(int row, double[] cells) {
      if (rows++ == 0) {
        first = "row %s: %s, %s".formatted(row + 1, text(cells[0]), text(cells[1]));
      }
    }

    private static String text(double x) {
      return Double.isNaN(x) ? "?" : x == (int) x ? Integer.toString((int) x) : Double.toString(x);
    }

    void tell(List<String> notes) {
      if (rows > 0) {
        notes.add(
            "Rows set aside because %s: %s (the first is %s).".formatted(reason, rows, first));
      }
    }
  }
}
