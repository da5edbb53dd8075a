package org.gerve.internal.report.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gerve.internal.report.DateLine;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.files.ModeFields.Field;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;

/** modes.geojson, after RFC 7946: a point for each mode, and a polygon for each ellipse. */
public final class GeoJson {
  private static final int VERTICES = 72;

  /**
   * A billionth of a degree is a tenth of a millimetre. Tiny values get an exponent, as JSON
   * allows.
   */
  private static final int DECIMALS = 9;

  private GeoJson() {}

  public static String text(Facts facts) {
    List<Field> fields = ModeFields.of(facts, UnaryOperator.identity());
    List<String> ellipses = new ArrayList<>();
    List<String> points = new ArrayList<>();
    for (Mode mode : facts.modes) {
      String properties = fields.stream().map(f -> property(f, mode)).collect(joining(","));
      double[] location = facts.comparable(mode);
      location[0] = Math.IEEEremainder(location[0], 360);
      points.add(feature("mode", properties, "Point", position(location)));
      Ellipsoid region = Facts.region(mode);
      // An ellipse without area is no valid polygon; the point's properties still give its axes.
      if (region != null && region.semiAxes()[1] > 1e-3) {
        int east = facts.geocodes().longitudeColumn();
        List<List<double[]>> rings =
            DateLine.cut(region.outline(east, 1 - east, VERTICES), location[1]);
        String polygons = rings.stream().map(GeoJson::polygon).collect(joining(","));
        ellipses.add(
            rings.size() == 1
                ? feature("ellipse", properties, "Polygon", polygons)
                : feature("ellipse", properties, "MultiPolygon", "[" + polygons + "]"));
      }
    }
    points.addAll(ellipses);
    return "{\"type\":\"FeatureCollection\",\"features\":[\n"
        + String.join(",\n", points)
        + "\n]}\n";
  }

  private static String feature(String kind, String properties, String type, String coordinates) {
    return "{\"type\":\"Feature\",\"properties\":{\"feature\":\"%s\",%s},\"geometry\":{\"type\":\"%s\",\"coordinates\":%s}}"
        .formatted(kind, properties, type, coordinates);
  }

  private static String property(Field field, Mode mode) {
    String value = field.value().apply(mode);
    String json = value.isEmpty() ? "null" : field.numeric() ? value : string(value);
    return string(field.name()) + ":" + json;
  }

  private static String polygon(List<double[]> ring) {
    String open = ring.stream().map(GeoJson::position).collect(joining(","));
    return "[[" + open + "," + position(ring.get(0)) + "]]";
  }

  private static String position(double[] at) {
    return "[" + Numbers.fixed(at[0], DECIMALS) + "," + Numbers.fixed(at[1], DECIMALS) + "]";
  }

  private static String string(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
