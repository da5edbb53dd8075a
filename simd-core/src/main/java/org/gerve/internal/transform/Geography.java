package org.gerve.internal.transform;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.table.Column;
import org.gerve.internal.table.Geocodes;
import org.gerve.internal.table.Row;
import org.gerve.internal.table.Survey;
import org.gerve.internal.table.Table;

/** Chooses the globe on which longitudes and latitudes are searched. */
final class Geography {
  /** Over so many degrees of arc each way, the plane keeps every length to about 0.1%. */
  private static final double FLAT_SPAN = 3;

  private static final int CANDIDATES = 200;
  private static final double GOLDEN_ANGLE = 137.507_764;

  /** The stretch is infinite at the antipode; with this cap, one row cannot turn the map far. */
  private static final double MOST_STRETCH = 1000;

  private Geography() {}

  static Framing.Scaled of(Table table, Settings settings) {
    Framing.scaling(settings);
    Geocodes geocodes = table.geocodes();
    double[][] ups =
        Arrays.stream(pilot(table))
            .filter(geocodes::isPlace)
            .map(row -> Globe.up(geocodes.longitude(row), geocodes.latitude(row)))
            .toArray(double[][]::new);
    boolean small = isSmall(table);
    double[] center = Globe.degrees(small || hasBox(settings) ? median(ups) : leastStretching(ups));
    double unit = table.survey().varies(0) || table.survey().varies(1) ? 1 : 0;
    Globe globe = new Globe(center[0], center[1], geocodes, false);
    Frame frame = new Frame(new double[2], new double[] {unit, unit}, globe);
    String account =
        small
            ? "metres on a local map"
            : hasBox(settings)
                ? "metres on one flat map, which the box needs; far from its middle they are stretched"
                : "metres on the globe";
    return new Framing.Scaled(Features.plain(frame), List.of(account));
  }

  /** Whether a kernel keeps its width only in space. A box is a rectangle of the plane. */
  static boolean needsSpace(Table table, Settings settings) {
    return !isSmall(table) && !hasBox(settings);
  }

  private static boolean hasBox(Settings settings) {
    return settings.find(Settings.BOX).isPresent() || settings.find(Settings.START_BOX).isPresent();
  }

  /** What the pilot says of the plane's axes. Coordinates are rounded in degrees, not in metres. */
  static Axes axes(Table table, Frame frame, Globe globe) {
    double[][] places = Arrays.stream(pilot(table)).map(globe::toPlane).toArray(double[][]::new);
    List<Column> columns =
        IntStream.range(0, frame.dimension()).mapToObj(a -> Column.of(places, a)).toList();
    int longitude = globe.geocodes().longitudeColumn();
    double[] steps = new double[frame.dimension()];
    for (int a = 0; a < steps.length && !table.isPiles(); a++) {
      Column column = table.column(a == 0 ? longitude : 1 - longitude);
      double radius = Globe.RADIUS * (a == 0 ? Math.cos(Math.toRadians(globe.latitude())) : 1);
      steps[a] = column.isGrid() ? radius * Math.toRadians(column.step()) : 0;
    }
    return new Axes(Axes.of(frame, columns, false).spreads(), steps, List.of());
  }

  private static double[][] pilot(Table table) {
    return IntStream.of(table.pilot())
        .mapToObj(row -> new Row(table.data()).read(table.data(), row).cells())
        .toArray(double[][]::new);
  }

  private static boolean isSmall(Table table) {
    Survey survey = table.survey();
    int x = table.geocodes().longitudeColumn();
    double south = survey.low(1 - x);
    double north = survey.high(1 - x);
    double widest = Math.cos(Math.toRadians(Math.max(0, Math.max(south, -north))));
    return north - south <= FLAT_SPAN && widest * (survey.high(x) - survey.low(x)) <= FLAT_SPAN;
  }

  /** The median of the unit vectors ignores both the date line and stray points. */
  private static double[] median(double[][] ups) {
    double[] median = new double[3];
    Arrays.setAll(median, a -> Column.of(ups, a).median());
    double length = Math.sqrt(Algebra.dot(median, median));
    return length > 0 ? Algebra.times(1 / length, median) : ups[0];
  }

  /** The best of the median and an even spiral of places. Its antipode lies where few rows do. */
  private static double[] leastStretching(double[][] ups) {
    double[] best = median(ups);
    double least = stretch(ups, best);
    for (int i = 0; i < CANDIDATES; i++) {
      double latitude = Math.toDegrees(Math.asin((2 * i + 1.0) / CANDIDATES - 1));
      double[] center = Globe.up(GOLDEN_ANGLE * i, latitude);
      double stretch = stretch(ups, center);
      if (stretch < least) {
        least = stretch;
        best = center;
      }
    }
    return best;
  }

  /** The sum over the rows of the ratio of the axes that a small circle has in the plane. */
  private static double stretch(double[][] ups, double[] center) {
    double sum = 0;
    for (double[] up : ups) {
      sum += 2 / Math.max(2 / MOST_STRETCH, 1 + Algebra.dot(up, center));
    }
    return sum;
  }
}
