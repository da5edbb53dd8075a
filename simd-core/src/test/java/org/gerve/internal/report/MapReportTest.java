package org.gerve.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gerve.Samples.settings;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gerve.Gerve;
import org.gerve.Samples;
import org.gerve.input.Dataset;
import org.gerve.report.Report;
import org.gerve.result.Result;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every form of report, on maps whose latitude comes first in a wider table. */
class MapReportTest {
  @TempDir Path out;

  private Result write(Samples places, String words) {
    Dataset data = places.data().withColumns(List.of("lat", "lon", "significant"));
    Result result = Gerve.fit(data, settings("geo=true task=hotspots bootstrap=10 " + words));
    Report.of(result, data).write(out);
    return result;
  }

  private Document page() throws IOException {
    String html = Files.readString(out.resolve("report.html"));
    assertThat(html).doesNotContain("NaN", "Infinity");
    return Jsoup.parse(html);
  }

  private static Samples noise() {
    return new Samples(1)
        .shape(500, r -> new double[] {r.nextDouble(40.6, 40.7), r.nextDouble(-74, -73.9), 0});
  }

  @Test
  void noiseIsCalledNoiseFirst() throws IOException {
    Result result = write(noise(), "hotspots=3");
    assertThat(Report.summary(result.model())).startsWith("No hotspot is significant");
    assertThat(Report.byAttribute(result.model())).startsWith("No hotspot is significant");
    assertThat(page().selectFirst(".lede").text()).startsWith("No hotspot is significant");
    assertThat(page().select(".label.significant")).isEmpty();
    List<String> lines = Files.readAllLines(out.resolve("modes.csv"));
    assertThat(lines.get(0)).endsWith("_upper,expected,excess,p_value,significant");
    assertThat(lines.subList(1, 4)).allMatch(line -> line.endsWith(",false"));
  }

  @Test
  void theDarkestShadeLiesAroundTheHotspotAndTheFilesPutLongitudeFirst() throws IOException {
    write(noise().blob(80, 0.001, 40.62, -73.93, 0).blob(300, 0, 0, 0, 0), "hotspots=1");
    Element map = page().selectFirst("svg.data");
    double[] rim =
        Stream.of(map.selectFirst(".shade path").attr("d").replaceAll("[MZ]", "").split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    Element peak = map.selectFirst(".peak");
    for (int i = 0; i < rim.length; i++) {
      assertThat(rim[i])
          .isCloseTo(Double.parseDouble(peak.attr(i % 2 == 0 ? "cx" : "cy")), within(25.0));
    }
    assertThat(map.select("text.x").eachText()).anyMatch(label -> label.startsWith("-73.9"));
    assertThat(map.select(".label.significant")).hasSize(1);

    String json = Files.readString(out.resolve("modes.geojson"));
    JsonObject point =
        JsonParser.parseString(json)
            .getAsJsonObject()
            .getAsJsonArray("features")
            .get(0)
            .getAsJsonObject();
    assertThat(point.getAsJsonObject("properties").get("significant").getAsBoolean()).isTrue();
    assertThat(json).contains("\"coordinates\":[-73.9", "\"coordinates\":[[[-73.9");
  }

  @Test
  void aWorldGetsOneMapOfAllAndOneOfEachCrowdedTown() throws IOException {
    Samples world =
        new Samples(1)
            .blob(90, 0.002, 40.7, -74, 0)
            .blob(80, 0.002, 40.75, -73.95, 0)
            .blob(70, 0.002, -33.9, 151.2, 0);
    write(world, "hotspots=3 bandwidth=300");
    Document page = page();
    assertThat(page.select("svg.data .rim")).isNotEmpty();
    assertThat(page.select("svg.data .label").eachText()).containsExactly("0", "2");
    assertThat(page.select("svg.zoom .label").eachText()).containsExactly("0", "1");
    for (Element closeUp : page.select("svg.close-up")) {
      assertThat(closeUp.selectFirst(".scale-bar").text()).endsWith("0 m");
      assertThat(closeUp.select(".shade path")).isNotEmpty();
      assertThat(closeUp.select(".rows path")).isNotEmpty();
    }
  }
}
