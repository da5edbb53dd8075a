package org.gerve.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.support.Order;
import org.gerve.internal.table.Column;
import org.gerve.internal.table.Row;
import org.gerve.internal.table.Survey;
import org.gerve.internal.table.Table;

/** Chooses the map on which longitudes and latitudes are searched. */
final class Geography {
  private Geography() {}

  /** Metres about the middle of the pilot's longitudes and latitudes. */
  static Framing.Scaled of(Table table, Settings settings) {
    Framing.scaling(settings);
    List<String> names = table.data().columns();
    Survey survey = table.survey();
    if (names.size() != 2
        || IntStream.of(0, 1).anyMatch(j -> !table.data().categories(j).isEmpty())) {
      throw new GerveException(
          "Geo needs exactly two columns, longitude then latitude, but the data has %s. Select those two."
              .formatted(names));
    }
    checkDegrees(names.get(0), "longitude", survey.low(0), survey.high(0), -180, 360);
    checkDegrees(names.get(1), "latitude", survey.low(1), survey.high(1), -90, 90);
    if (names.get(0).matches("(?i)lat(itude)?") && names.get(1).matches("(?i)l(on|ng).*")) {
      throw new GerveException(
          "Geo needs longitude first, but the columns are %s. Select them in the other order."
              .formatted(names));
    }
    double[][] places =
        Arrays.stream(pilot(table))
            .filter(row -> !Double.isNaN(row[0] + row[1]))
            .toArray(double[][]::new);
    if (places.length == 0) {
      throw new GerveException("No row has both a longitude and a latitude. Give some that do.");
    }
    Projection projection = centeredOn(places);
    double[] distances =
        Arrays.stream(places)
            .limit(1000)
            .map(place -> projection.forward(place[0], place[1]))
            .mapToDouble(flat -> Math.hypot(flat[0], flat[1]))
            .sorted()
            .toArray();
    double bulk = Order.quantile(distances, 0.9);
    if (bulk >= Projection.REACH) {
      throw new GerveException(
          "The area is too large to project: a tenth of the rows lie over %s km from its middle, and the limit is %s km. Split the data into regions."
              .formatted(Math.round(bulk / 1000), Math.round(Projection.REACH / 1000)));
    }
    double unit = survey.varies(0) || survey.varies(1) ? 1 : 0;
    Frame frame = new Frame(new double[2], new double[] {unit, unit}, projection);
    return new Framing.Scaled(Features.plain(frame), List.of("metres on a local map"));
  }

  /** The pilot's longitudes and latitudes. */
  static double[][] pilot(Table table) {
    return IntStream.of(table.pilot())
        .mapToObj(row -> new Row(table.data()).read(table.data(), row).cells())
        .toArray(double[][]::new);
  }

  private static void checkDegrees(
      String name, String role, double low, double high, int least, int most) {
    if (low < least || high > most) {
      throw new GerveException(
          "%s holds %s, which is no %s (%s to %s degrees). Give longitude first and latitude second, or drop geo for projected coordinates."
              .formatted(name, low < least ? low : high, role, least, most));
    }
  }

  /** The median of the unit vectors ignores both the date line and stray points. */
  private static Projection centeredOn(double[][] places) {
    double[][] vectors = new double[places.length][];
    for (int i = 0; i < places.length; i++) {
      double lon = Math.toRadians(places[i][0]);
      double lat = Math.toRadians(places[i][1]);
      vectors[i] =
          new double[] {
            Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)
          };
    }
    double x = Column.of(vectors, 0).median();
    double y = Column.of(vectors, 1).median();
    double z = Column.of(vectors, 2).median();
    return new Projection(
        Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
  }
}
