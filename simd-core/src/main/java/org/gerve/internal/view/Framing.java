package org.gerve.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.input.Scaling;
import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.gerve.internal.support.Order;

/** Chooses the frame from a pilot sample, and refuses data that no frame can hold. */
final class Framing {
  /** Beyond this spread, or below its inverse, a variance does not fit in a double. */
  private static final double WIDEST = 1e140;

  /** Without scaling, spreads must leave room below {@link Frame#FARTHEST}. */
  private static final double WIDEST_UNSCALED = 1e10;

  /** Spreads are alike if the larger ones are within this factor of the smaller ones. */
  private static final double ALIKE = 10;

  private Framing() {}

  static Frame choose(
      List<String> names, Survey survey, Column[] pilot, Scaling scaling, boolean mayShareUnit) {
    double[] center = new double[names.size()];
    double[] scale = new double[names.size()];
    for (int j = 0; j < names.size(); j++) {
      center[j] = pilot[j].isEmpty() ? survey.low[j] : pilot[j].median();
      if (!survey.varies(j)) {
        continue;
      }
      double range = survey.high[j] - survey.low[j];
      double spread = pilot[j].isEmpty() ? 0 : spread(pilot[j], scaling, range);
      spread = spread == 0 ? range : spread;
      double widest = scaling == Scaling.NONE ? WIDEST_UNSCALED : WIDEST;
      if (!(spread < widest && spread > 1 / widest)) {
        throw new GerveException(
            String.format(
                Locale.ROOT,
                "The values of %s spread over about %.0e, and GERVE needs %.0e to %.0e to compute"
                    + " their variance. Multiply the column by a power of ten.",
                names.get(j),
                Double.isFinite(spread) ? spread : Double.MAX_VALUE,
                1 / widest,
                widest));
      }
      scale[j] = scaling == Scaling.NONE ? 1 : spread;
    }
    int[] order = survey.order();
    if (mayShareUnit && order.length > Reducer.MOST_COMPONENTS) {
      shareUnit(scale, order);
    }
    return new Frame(center, scale, null, order);
  }

  /**
   * Many columns of like spread, such as pixels, markers or principal components, have one unit.
   * Scaling each by itself would lift the noise in the quiet ones to the level of the signal.
   */
  private static void shareUnit(double[] scale, int[] columns) {
    double[] sorted = IntStream.of(columns).mapToDouble(j -> scale[j]).sorted().toArray();
    double typical = Order.quantile(sorted, 0.5);
    boolean alike = Order.quantile(sorted, 0.95) < ALIKE * Order.quantile(sorted, 0.25);
    // One column in a far larger unit would be all that the search saw.
    if (alike && sorted[sorted.length - 1] < 2 * ALIKE * typical) {
      IntStream.of(columns).forEach(j -> scale[j] = typical);
    }
  }

  private static double spread(Column column, Scaling scaling, double range) {
    return switch (scaling) {
      case RANGE -> range;
      case ZSCORE -> column.deviation();
      // A value rounded to a step is known only to within it, which matters in a rare-event column.
      case AUTO, ROBUST, NONE ->
          Math.hypot(column.robustDeviation(), column.step() / Math.sqrt(12));
    };
  }

  /** What the pilot's values along each axis say of it. */
  static Axes axes(Frame frame, List<Column> pilot, boolean mayBeRounded) {
    double[] spreads = new double[pilot.size()];
    double[] steps = new double[pilot.size()];
    List<Limit> limits = new ArrayList<>();
    for (int a = 0; a < spreads.length; a++) {
      Column column = pilot.get(a);
      double scale = frame.scale(frame.column(a));
      double spread = column.isEmpty() ? 0 : column.robustDeviation();
      steps[a] = mayBeRounded ? column.step() / scale : 0;
      spreads[a] = spread > 0 ? Math.hypot(spread / scale, steps[a] / Math.sqrt(12)) : 1;
      // The search spreads a rounded value over its step.
      double slack = steps[a] / 2 + 1e-9 * spreads[a];
      for (int side : new int[] {-1, 1}) {
        OptionalDouble pile = column.pile(side);
        if (pile.isPresent()) {
          double edge = (pile.getAsDouble() - frame.center(frame.column(a))) / scale;
          limits.add(new Limit(a, side, edge - side * slack));
        }
      }
    }
    return new Axes(spreads, steps, limits);
  }

  /** Lengths in the data's unit only mean something if all columns keep that unit. */
  static Scaling scaling(Settings settings) {
    Scaling asked = settings.get(Settings.SCALING);
    boolean hasLengths =
        settings.get(Settings.GEO)
            || settings.get(Settings.TASK) == Task.HOTSPOTS
            || settings.find(Settings.BANDWIDTH).isPresent();
    if (hasLengths && asked != Scaling.AUTO && asked != Scaling.NONE) {
      throw new GerveException(
          "A bandwidth, hotspots and geo measure lengths in the data's own unit, which scaling '"
              + settings.text(Settings.SCALING)
              + "' would change. Leave scaling on auto, or give variance.min instead of a bandwidth.");
    }
    return hasLengths ? Scaling.NONE : asked;
  }

  /** Metres about the middle of the pilot's longitudes and latitudes. */
  static Frame geographic(List<String> names, Survey survey, double[][] pilot) {
    if (names.size() != 2) {
      throw new GerveException(
          "Geo needs exactly two columns, longitude then latitude, but the data has %s. Select those two."
              .formatted(names));
    }
    checkDegrees(names.get(0), "longitude", survey.low[0], survey.high[0], -180, 360);
    checkDegrees(names.get(1), "latitude", survey.low[1], survey.high[1], -90, 90);
    if (names.get(0).matches("(?i)lat(itude)?") && names.get(1).matches("(?i)l(on|ng).*")) {
      throw new GerveException(
          "Geo needs longitude first, but the columns are %s. Select them in the other order."
              .formatted(names));
    }
    double[][] places =
        Arrays.stream(pilot).filter(row -> !Double.isNaN(row[0] + row[1])).toArray(double[][]::new);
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
    return new Frame(new double[2], new double[] {unit, unit}, projection);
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
    double x = new Column(vectors, 0).median();
    double y = new Column(vectors, 1).median();
    double z = new Column(vectors, 2).median();
    return new Projection(
        Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
  }
}
