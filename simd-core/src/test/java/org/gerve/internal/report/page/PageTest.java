package org.gerve.internal.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.result.Planted;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PageTest {
  private static String html(Planted planted) throws IOException {
    return Page.html(planted.result(), planted.data(), Origin.UNKNOWN);
  }

  private static Document page(Planted planted) throws IOException {
    return Jsoup.parse(html(planted));
  }

  private static Planted wide(int columns) {
    return new Planted(IntStream.range(0, columns).mapToObj(j -> "v" + j).toArray(String[]::new));
  }

  /** The pixels of the paths that a query selects. */
  private static List<double[]> pixels(Element root, String query) {
    List<double[]> pixels = new ArrayList<>();
    for (Element path : root.select(query)) {
      double[] numbers =
          Arrays.stream(path.attr("d").replace("h0", "").substring(1).split("[MLZ ]", 0))
              .mapToDouble(Double::parseDouble)
              .toArray();
      for (int i = 0; i < numbers.length; i += 2) {
        pixels.add(new double[] {numbers[i], numbers[i + 1]});
      }
    }
    return pixels;
  }

  private static Span span(List<double[]> pixels, int axis) {
    return Span.of(pixels.stream().mapToDouble(pixel -> pixel[axis]).toArray());
  }

  @Test
  void drawsEveryRowAroundItsMode() throws IOException {
    Document page = page(Planted.three("x", "y"));
    for (int c = 0; c < 3; c++) {
      List<double[]> dots = pixels(page, "svg.data .rows .c" + c);
      Element peak = page.selectFirst("svg.data .mode.c" + c + " .peak");
      assertThat(dots).hasSize(300 - 100 * c);
      assertThat(span(dots, 0).widened(-0.3).holds(Double.parseDouble(peak.attr("cx")))).isTrue();
      assertThat(span(dots, 1).widened(-0.3).holds(Double.parseDouble(peak.attr("cy")))).isTrue();
    }
    assertThat(page.select("svg.data .ellipse")).hasSize(2);
    assertThat(page.select("#mode-2").text()).contains("too few matches for a covariance");
    assertThat(page.select(".stability").eachText())
        .containsExactly(
            "Found again in 100 of 100 refits 1.00",
            "Found again in 49 of 100 refits 0.49 doubtful",
            "Found again in 2 of 100 refits 0.02 unstable");
    assertThat(page.select("svg.paths .trail")).hasSize(3);
    assertThat(page.select("svg.elbow")).isEmpty();
  }

  @Test
  void aSampleKeepsASmallCluster() throws IOException {
    String html = html(new Planted("x", "y").mode(400_000, 100, 0, 0).mode(12, 100, 20, 0));
    Document page = Jsoup.parse(html);
    assertThat(pixels(page, "svg.data .rows .c1")).hasSize(12);
    assertThat(page.select("#data figcaption").text()).contains("20,000 of the 400,012 rows");
    assertThat(html.length()).isLessThan(600_000);
  }

  @Test
  void outliersAndMissingCellsAreToldAndDoNotShrinkTheView() throws IOException {
    Planted planted = Planted.three("x", "y").mode(20, 100, 999_999, 0);
    planted.edit(
        rows -> {
          rows[0][1] = -1e12;
          rows[1][0] = Double.NaN;
          return rows;
        });
    Document page = page(planted);
    List<double[]> dots = pixels(page, "svg.data .rows path");
    assertThat(dots).hasSize(598);
    assertThat(span(dots, 0).length()).isGreaterThan(550);
    assertThat(span(dots, 1).length()).isGreaterThan(550);
    assertThat(page.select("svg.data .beyond").text()).isEqualTo("3");
    assertThat(page.select("#data figcaption").text())
        .contains("21 far rows", "1 row with a missing cell");
  }

  @Test
  void theProjectionFindsClustersBehindLoudColumns() throws IOException {
    double[] second = new double[30];
    double[] third = new double[30];
    second[17] = 10;
    third[23] = 10;
    Planted planted =
        wide(30).mode(200, 100, new double[30]).mode(200, 100, second).mode(200, 100, third);
    planted.edit(
        rows -> {
          for (int i = 0; i < rows.length; i++) {
            rows[i][0] *= 1e6;
            rows[i][1 + i % 15] = Double.NaN;
          }
          return rows;
        });
    Document page = page(planted);
    assertThat(page.select("svg.data")).hasSize(1);
    assertThat(page.select("svg.data .title").text()).contains("v17", "v23").doesNotContain("v0");
    for (int a = 0; a < 3; a++) {
      List<double[]> one = pixels(page, "svg.data .rows .c" + a);
      List<double[]> other = pixels(page, "svg.data .rows .c" + (a + 1) % 3);
      assertThat(one).hasSize(200);
      assertThat(one)
          .allMatch(p -> other.stream().allMatch(q -> Math.hypot(p[0] - q[0], p[1] - q[1]) > 30));
    }
  }

  @Test
  void clustersThatNoOnePlaneSeparatesGetAnother() throws IOException {
    Planted corners = wide(6);
    for (int c = 0; c < 6; c++) {
      double[] corner = new double[6];
      corner[c] = 5;
      corners.mode(100, 100, corner);
    }
    assertThat(page(corners).select("svg.data")).hasSizeBetween(2, 3);
  }

  @Test
  void aMapIsTrueToScaleAndZoomsUntilEllipsesShow() throws IOException {
    Document page =
        page(Planted.map(180, 60).noise(3000).mode(90, 100, 179.99, 60).mode(80, 100, -179.99, 60));
    List<double[]> ellipse = pixels(page, "svg.zoom .c0 .ellipse");
    double across = span(ellipse, 0).length();
    assertThat(across).isGreaterThan(12).isCloseTo(span(ellipse, 1).length(), withinPercentage(2));
    Element bar = page.selectFirst("svg.zoom .scale-bar");
    String[] label = bar.text().split(" ", 0);
    double metres = Double.parseDouble(label[0]) * (label[1].equals("km") ? 1000 : 1);
    double barPixels = 2 * Double.parseDouble(bar.selectFirst("text").attr("x"));
    assertThat(across * metres / barPixels).isCloseTo(100, withinPercentage(2));
    assertThat(page.select("svg.zoom text.x").eachText()).contains("179.98°", "-179.98°");
    assertThat(page.select("svg.elbow .knot")).hasSize(6);
  }

  @Test
  void oneColumnGivesAHistogram() throws IOException {
    Document page = page(new Planted("x").mode(300, 100, 0).mode(100, 100, 9));
    double[] areas = new double[2];
    for (int c = 0; c < 2; c++) {
      areas[c] =
          page.select(".bar.c" + c).stream()
              .mapToDouble(bar -> Double.parseDouble(bar.attr("height")))
              .sum();
    }
    assertThat(areas[0] / areas[1]).isCloseTo(3, withinPercentage(2));
    assertThat(page.select(".histogram .band")).hasSize(2);
  }

  static Stream<Planted> awkward() {
    Planted many = wide(3);
    Random random = new Random(1);
    for (int c = 0; c < 70; c++) {
      many.mode(20, 100 - c, random.doubles(3, 0, 60).toArray());
    }
    return Stream.of(
        many,
        wide(1).mode(1, 100, 5),
        wide(2).mode(1, 0, 5, 5).replicates(0),
        wide(4).mode(30, 100, 0, 0, 0, 0).edit(rows -> new double[30][4]),
        wide(5).mode(100, 100, new double[5]),
        wide(150).mode(3, 100, new double[150]).mode(2, 100, random.doubles(150).toArray()),
        wide(2).unit(1e300).mode(50, 100, 0, 0).mode(50, 100, 9e300, 0),
        wide(3).unit(1e300).mode(50, 100, 0, 0, 0).mode(50, 100, 9e300, 0, 0),
        wide(3).unit(1e-300).mode(50, 100, 0, 0, 0).mode(50, 100, 9e-300, 0, 0),
        wide(2).mode(50, 100, 1e15, 0).mode(50, 100, 1e15 + 9, 0),
        Planted.map(0, 90).noise(100).mode(50, 100, 40, 89.9999),
        Planted.map(0, 0).noise(100));
  }

  @ParameterizedTest
  @MethodSource("awkward")
  void awkwardResultsStillGiveAWholePage(Planted planted) throws IOException {
    String html = html(planted);
    assertThat(html).doesNotContain("NaN", "Infinity").isEqualTo(html(planted));
    Document page = Jsoup.parse(html);
    int modes = planted.model().modes().size();
    assertThat(page.select("table.modes tbody tr")).hasSize(modes);
    Element main = page.selectFirst("svg.data");
    assertThat(main.select(".label:not(.beyond)")).hasSize(modes);
    assertThat(main.select(".rows path, .bar")).isNotEmpty();
    assertThat(page.select("svg[role=img]")).allMatch(svg -> !svg.attr("aria-label").isEmpty());
  }

  @Test
  void aScaleSpreadsValuesOfEveryOrderAndZero() {
    double[] values = {0, 1e-9, 1e-6, 1e-3, 1, 1e3};
    AxisScale scale = AxisScale.fitting(values, 5);
    for (int i = 1; i < values.length; i++) {
      assertThat(scale.share(values[i]) - scale.share(values[i - 1])).isBetween(0.05, 0.25);
    }
    assertThat(scale.ticks).extracting(AxisScale.Tick::label).contains("0").hasSizeBetween(4, 7);
  }
}
