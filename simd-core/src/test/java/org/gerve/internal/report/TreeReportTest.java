package org.gerve.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.gerve.Gerve;
import org.gerve.LevelsTest;
import org.gerve.Samples;
import org.gerve.input.Dataset;
import org.gerve.input.Host;
import org.gerve.report.Report;
import org.gerve.result.Planted;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tree and the clusters' lines in each form of report. */
class TreeReportTest {
  private static final Host HOST = new Host("-N ", row -> "<i>" + row);

  @TempDir Path dir;

  private List<CSVRecord> csv(String name) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (var parser = format.parse(new StringReader(Files.readString(dir.resolve(name))))) {
      return parser.getRecords();
    }
  }

  private Document page(Dataset data, String settings) throws IOException {
    Report.of(Gerve.fit(data, Samples.settings(settings)), data).withHost(HOST).write(dir);
    return Jsoup.parse(dir.resolve("report.html"));
  }

  @Test
  void theSummaryLeadsWithTheClustersAndOffersTheHostsOption() {
    String summary = Report.summary(LevelsTest.FIT.model(), HOST);
    assertThat(summary.lines().toList().get(3))
        .startsWith("Cluster 0 (31%): low x1, low x2. Typical rows: ");
    assertThat(summary)
        .containsPattern("\n-N 2 +[0-9.]+ +0% +1.00  joins 0\\+1, 2\\+3\n")
        .containsPattern("\n-N 4 +[0-9.]+ +100% +1.00  as reported\n")
        .doesNotContain("-N 5", "segments");
    assertThat(Report.summary(LevelsTest.FIT.model().cut(5), HOST))
        .contains("Significant valleys give only 4 clusters", "as reported (not significant)")
        .contains("Fit again with clusters set");
  }

  @Test
  void treeCsvAgreesWithModesCsv() throws IOException {
    Dataset data =
        new Samples(1)
            .shape(120, r -> new double[] {0, r.nextGaussian(), r.nextGaussian()})
            .shape(80, r -> new double[] {1, 12 + r.nextGaussian(), r.nextGaussian()})
            .data()
            .withColumns(List.of("kind", "x", "node"))
            .withCategories(Map.of(0, List.of("=a", "b,c")));
    page(data, "nominal=off");
    List<CSVRecord> tree = csv("tree.csv");
    assertThat(tree.get(0).getParser().getHeaderNames())
        .containsExactly(
            "node", "parent", "size", "stability", "evidence", "cluster", "kind", "x", "node.1");
    assertThat(tree.get(0).toList()).startsWith("0", "", "200", "", "", "", "'=a");
    List<CSVRecord> reported = tree.stream().filter(n -> !n.get("cluster").isEmpty()).toList();
    assertThat(reported).extracting(n -> n.get("kind")).containsExactlyInAnyOrder("'=a", "b,c");
    for (CSVRecord node : reported) {
      CSVRecord mode = csv("modes.csv").get(Integer.parseInt(node.get("cluster")));
      assertThat(node.toList().subList(6, 9))
          .containsExactly(mode.get("kind"), mode.get("x"), mode.get("node"));
      assertThat(node.get("size")).isEqualTo(mode.get("size"));
      assertThat(node.get("parent")).isEqualTo("0");
      assertThat(Double.parseDouble(node.get("evidence"))).isGreaterThan(5);
    }

    Planted treeless = Planted.three("x", "y");
    Report.of(treeless.result(), treeless.data()).write(dir);
    assertThat(dir.resolve("tree.csv")).doesNotExist();
  }

  @Test
  void thePageOfOneClusterSaysSoAndOffersSplitsAsSegments() throws IOException {
    Document page = page(new Samples(2).blob(200, 1, 0).data(), "bootstrap=4");
    assertThat(page.select(".lede").text()).startsWith("The rows form one cluster");
    assertThat(page.select("#one").text()).contains("4 of 4 refits", "not significant", "-N 2");
    assertThat(page.select("header .clusters small").text()).contains("typical rows", "(<i>");
    assertThat(page.select("input[checked]").eachAttr("id")).containsExactly("level-1");
    assertThat(page.select("[for=level-2] path")).hasSize(2).allMatch(p -> p.hasClass("faint"));
    assertThat(page.select(".level.at-2").text()).contains("not as findings", "high x1", "low x1");
    assertThat(page.select("script, i")).isEmpty();
  }

  /** A mode's error is a few times that of the mean, and so far below its cluster's spread. */
  @Test
  void ellipsesOfWideDataLieAmongTheirRowsAndAreSmaller() throws IOException {
    double[] far = new double[120];
    double[] farther = new double[120];
    far[3] = 12;
    farther[7] = 12;
    Dataset data =
        new Samples(3).blob(150, 1, new double[120]).blob(130, 1, far).blob(110, 1, farther).data();
    Document page = page(data, "bootstrap=4 scaling=none");
    assertThat(page.text()).doesNotContain("too few matches");
    Element plot = page.selectFirst("svg.data");
    for (int c = 0; c < 3; c++) {
      double[] rows = across(plot, ".rows .c" + c);
      double[] ellipse = across(plot, ".mode.c" + c + " .ellipse");
      double width = rows[1] - rows[0];
      assertThat((ellipse[1] - ellipse[0]) / width).isBetween(0.05, 0.4);
      assertThat((ellipse[0] + ellipse[1]) / 2).isBetween(rows[0] + width / 4, rows[1] - width / 4);
    }
  }

  /** The least and greatest x of some paths. */
  private static double[] across(Element plot, String query) {
    String paths = String.join("", plot.select(query).eachAttr("d"));
    var xs =
        Pattern.compile("[ML]([-0-9.]+)")
            .matcher(paths)
            .results()
            .mapToDouble(x -> Double.parseDouble(x.group(1)))
            .summaryStatistics();
    return new double[] {xs.getMin(), xs.getMax()};
  }
}
