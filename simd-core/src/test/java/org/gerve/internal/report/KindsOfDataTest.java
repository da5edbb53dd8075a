package org.gerve.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.gerve.Gerve;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.report.Report;
import org.gerve.result.Comparison;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every form of report on real fits of categorical, skewed, cyclic and sparse tables. */
class KindsOfDataTest {
  private static final int ROWS = 300;
  private static final Settings TWO =
      Settings.defaults().with("clusters", "2").with("bootstrap", "12");

  @TempDir Path dir;

  /** Two rows in three are of group 0, which so becomes cluster 0. */
  private static Dataset table(BiFunction<Integer, Random, double[]> row, String... columns) {
    Random random = new Random(1);
    return Dataset.of(
            IntStream.range(0, ROWS)
                .mapToObj(i -> row.apply(i % 3 / 2, random))
                .toArray(double[][]::new))
        .withColumns(List.of(columns));
  }

  private static Dataset mixed(List<String> colours) {
    return table(
            (group, random) ->
                new double[] {
                  group,
                  9 * group + random.nextGaussian(),
                  random.nextInt(12),
                  random.nextGaussian()
                },
            "x_sd",
            "x",
            "month",
            "y")
        .withCategories(
            Map.of(0, colours, 2, IntStream.range(0, 12).mapToObj(m -> "m" + m).toList()));
  }

  private Model write(Dataset data, Settings settings) {
    Result result = Gerve.fit(data, settings);
    Report.of(result, data).write(dir);
    return result.model();
  }

  private Document page() throws IOException {
    String html = Files.readString(dir.resolve("report.html"));
    assertThat(html).doesNotContain("NaN", "Infinity");
    return Jsoup.parse(html);
  }

  private List<List<String>> modes() throws IOException {
    String text = Files.readString(dir.resolve("modes.csv"));
    try (var parser = CSVFormat.RFC4180.parse(new StringReader(text))) {
      return parser.stream().map(CSVRecord::toList).toList();
    }
  }

  @Test
  void nominalColumnsFollowTheFieldsThatTheNumbersAloneHave() throws IOException {
    write(mixed(List.of("=1+1", "a,\"b\"\n<i>")), TWO);
    assertThat(String.join(",", modes().get(0)))
        .isEqualTo(
            "cluster,size,stability,x,y,semi_major,semi_minor,angle,share,log_height,verdict,matches,"
                + "x_sd,x_lower,x_upper,y_sd,y_lower,y_upper,x_sd.1,x_sd.1_share,month,month_share");
    assertThat(modes().get(1).subList(18, 20)).containsExactly("'=1+1", "1");
    assertThat(modes().get(2).get(18)).isEqualTo("a,\"b\"\n<i>");
    assertThat(Double.parseDouble(modes().get(1).get(5))).isBetween(0.01, 1.0);
    assertThat(page().select("i")).isEmpty();
  }

  @Test
  void textNamesCategoriesAndRanksThemByContrast() {
    Model model = write(mixed(List.of("red", "blue")), TWO);
    assertThat(Report.summary(model)).contains("red (100%)", "blue (100%)", "semi-major");
    assertThat(Report.byAttribute(model))
        .containsPattern("x_sd\n  mode +red +blue\n  red +100.0% +0.0%\n")
        .contains("(4 others)");
    assertThat(Report.describe(model, model.modes().get(1))).contains("Mode of x_sd: blue (100%)");
    assertThat(new Facts(model).tellingColumns(2)).containsExactly(0, 1);
    assertThat(Report.comparison(Comparison.of(model, model))).contains("red (100%)");
  }

  @Test
  void aTableOfCategoriesAndFlagsHasBarsAndNoWordOfRegions() throws IOException {
    List<String> votes = List.of("no", "yes");
    Dataset data =
        table(
                (group, random) ->
                    random.doubles(6).map(u -> u < 0.05 ? 1 - group : group).toArray(),
                "a",
                "b",
                "c",
                "d",
                "e",
                "flag")
            .withCategories(Map.of(0, votes, 1, votes, 2, votes, 3, votes, 4, votes));
    Model model = write(data, TWO);
    assertThat(Report.summary(model) + Report.describe(model, model.modes().get(0)))
        .containsPattern("no \\(9\\d%\\) +0 \\(9\\d%\\)")
        .doesNotContain(Facts.TOO_FEW);
    assertThat(modes().get(0)).contains("flag", "flag_sd").endsWith("e", "e_share", "flag_share");
    Document page = page();
    assertThat(page.select("#categories tbody tr")).hasSize(6);
    assertThat(page.select("#categories td rect")).hasSize(24);
    assertThat(page.select("#view").text()).contains(model.run().view());
    assertThat(page.selectFirst("svg.data").select(".rows path, .bar")).isNotEmpty();
  }

  @Test
  void aSkewedColumnGetsALogAxisThatReadsInItsOwnUnit() throws IOException {
    write(
        table(
            (group, random) ->
                new double[] {
                  Math.exp(5 + 1.5 * random.nextGaussian()), 9 * group + random.nextGaussian()
                },
            "spend",
            "y"),
        TWO);
    assertThat(page().select("svg.data .title").eachText()).contains("spend (log scale)", "y");
    assertThat(page().select("svg.data text.x").eachText()).contains("100", "1000");
  }

  @Test
  void aClusterAcrossMidnightIsDrawnInOnePiece() throws IOException {
    write(
        table(
            (group, random) -> new double[] {(24 + 9 * group + random.nextGaussian()) % 24},
            "hour"),
        TWO.with("cyclic", "hour=24"));
    double[] night =
        page().select(".bar.c0").stream()
            .mapToDouble(bar -> Double.parseDouble(bar.attr("x")))
            .toArray();
    assertThat(night[night.length - 1] - night[0]).isBetween(200.0, 500.0);
    assertThat(page().select("svg.data text.x").eachText())
        .contains("0", "22")
        .doesNotContain("24");
  }

  @Test
  void aHundredThousandSparseColumnsStayShort() throws IOException {
    List<String> words = IntStream.range(0, 100_000).mapToObj(j -> "w" + j).toList();
    Dataset data =
        Dataset.ofSparse(
            ROWS,
            words,
            (row, into) -> {
              Random random = new Random(row * 7919L);
              int topic = row % 3 / 2 * 30;
              IntStream.concat(
                      random.ints(10 + row % 20, topic, topic + 30), random.ints(9, 60, 100_000))
                  .distinct()
                  .forEach(j -> into.set(j, 1 + j % 2));
            });
    Model model = write(data, TWO);
    assertThat(Report.summary(model)).hasSizeLessThan(2000).doesNotContain(Facts.TOO_FEW);
    assertThat(Report.byAttribute(model)).hasSizeLessThan(30_000).contains("100 of 100000");
    assertThat(Report.describe(model, model.modes().get(0))).hasSizeLessThan(110);
    assertThat(IntStream.of(new Facts(model).tellingColumns(8))).allMatch(j -> j < 60);
    assertThat(page().selectFirst("svg.data").select(".label")).hasSize(2);
    assertThat(page().selectFirst("svg.data").select(".ellipse, .band")).hasSize(2);
    assertThat(page().text()).doesNotContain("too few matches");
    assertThat(page().selectFirst("svg.data .title").text()).containsPattern("led by .w\\d\\d?,");
    assertThat(Files.size(dir.resolve("report.html"))).isLessThan(300_000);
  }
}
