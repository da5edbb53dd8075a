package org.gerve.internal.report.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.gerve.internal.report.Facts;
import org.gerve.result.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonTest {
  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  private static JsonArray features(Planted planted) {
    JsonObject json = STRICT.fromJson(GeoJson.text(new Facts(planted.model())), JsonObject.class);
    assertThat(json.get("type").getAsString()).isEqualTo("FeatureCollection");
    return json.getAsJsonArray("features");
  }

  private static JsonObject part(JsonArray features, int index, String name) {
    return features.get(index).getAsJsonObject().getAsJsonObject(name);
  }

  @Test
  void hasAPointPerModeAndAPolygonPerEllipse() {
    JsonArray features = features(Planted.map(0, 51).mode(9, 90, -0.1, 51.5).mode(8, 2, 0.1, 51));
    assertThat(features).hasSize(3);
    assertThat(STRICT.fromJson(part(features, 0, "geometry").get("coordinates"), double[].class))
        .containsExactly(-0.1, 51.5);
    assertThat(part(features, 0, "properties").get("stability").getAsDouble()).isEqualTo(0.9);
    assertThat(part(features, 1, "properties").get("semi_major").isJsonNull()).isTrue();
    assertThat(part(features, 2, "properties").get("feature").getAsString()).isEqualTo("ellipse");
    assertThat(part(features, 2, "properties").get("cluster").getAsInt()).isZero();
  }

  @Test
  void namesStayText() {
    String name = "\"},\\\n</script>é";
    JsonObject properties =
        part(features(new Planted(name, "feature").mode(9, 2, 3, 4)), 0, "properties");
    assertThat(properties.get(name).getAsDouble()).isEqualTo(3);
    assertThat(properties.get("feature.1").getAsDouble()).isEqualTo(4);
    assertThat(properties.get("feature").getAsString()).isEqualTo("mode");
  }

  @ParameterizedTest
  @CsvSource({
    "-0.1, 51.5, 1",
    "179.9998, -17, 2",
    "-179.9998, 65, 2",
    "180, 0, 2",
    "30, 89.9999, 1",
    "-150, -89.9999, 1"
  })
  void ringsAreClosedCounterClockwiseOnTheMapAndKeepTheArea(double lon, double lat, int parts) {
    JsonArray features = features(Planted.map(lon, lat).mode(9, 100, lon, lat));
    JsonObject geometry = part(features, 1, "geometry");
    assertThat(geometry.get("type").getAsString())
        .isEqualTo(parts == 1 ? "Polygon" : "MultiPolygon");
    String coordinates = geometry.get("coordinates").toString();
    double[][][][] polygons =
        STRICT.fromJson(parts == 1 ? "[" + coordinates + "]" : coordinates, double[][][][].class);
    assertThat(polygons.length).isEqualTo(parts);
    double area = 0;
    for (double[][][] polygon : polygons) {
      double[][] ring = polygon[0];
      assertThat(ring[ring.length - 1]).isEqualTo(ring[0]);
      PolygonArea onEarth = new PolygonArea(Geodesic.WGS84, false);
      double onMap = 0;
      for (int i = 1; i < ring.length; i++) {
        assertThat(ring[i][0]).isBetween(-180.0, 180.0);
        if (Math.abs(ring[i][1]) < 90) {
          assertThat(Math.abs(ring[i][0] - ring[i - 1][0])).isLessThan(180);
        }
        onMap += (ring[i - 1][0] - ring[i][0]) * (ring[i - 1][1] + ring[i][1] - 2 * lat);
        onEarth.AddPoint(ring[i][1], ring[i][0]);
      }
      assertThat(onMap).isPositive();
      area += onEarth.Compute().area;
    }
    double radius = part(features, 1, "properties").get("semi_major").getAsDouble();
    assertThat(area).isCloseTo(Math.PI * radius * radius, withinPercentage(0.5));
  }
}
