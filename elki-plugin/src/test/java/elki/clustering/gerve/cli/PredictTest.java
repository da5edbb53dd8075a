package elki.clustering.gerve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gerve.report.Report;
import org.gerve.result.Model;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PredictTest {
  private Runs runs;

  @BeforeEach
  void start(@TempDir Path folder) {
    runs = new Runs(folder);
  }

  private List<String> assertSameLabels(String table, String... options) throws IOException {
    List<String> fitted = runs.fit(table, options);
    List<String> predicted = runs.predict(table);
    assertThat(Runs.clusters(fitted)).contains("0", "1");
    assertThat(Runs.own(predicted)).isEqualTo(Runs.own(fitted));
    assertThat(Runs.clusters(predicted)).isEqualTo(Runs.clusters(fitted));
    return Runs.clusters(fitted);
  }

  private String numeric(int rows) {
    return Runs.table("Net Pay,y", rows, i -> runs.near(i) + "," + runs.near(i));
  }

  @Test
  void numbersGetTheLabelsAndProbabilitiesOfTheFitAcrossBatches() throws IOException {
    String table = numeric(5000);
    assertThat(runs.fit(table)).isEqualTo(runs.predict(table));
    assertThat(runs.notes).isEmpty();
  }

  @Test
  void missingCellsKeepTheMarksOfTheFit() throws IOException {
    String table =
        Runs.table(
            "x,y",
            200,
            i -> (i % 7 == 0 ? "-999" : runs.near(i)) + "," + (i % 5 == 0 ? "NA" : runs.near(i)));
    assertThat(assertSameLabels(table, "-table.missing", "-999")).startsWith("");
    runs.fit(numeric(20));
    assertThat(runs.out.resolve("missing-marks.txt")).doesNotExist();
  }

  @Test
  void categoriesAreMatchedByTheirText() throws IOException {
    List<String> labels =
        assertSameLabels(
            Runs.table(
                "x,test,kids",
                200,
                i ->
                    (i % 9 == 0 ? "" : runs.near(i))
                        + (i % 2 == 0 ? ",-ve," : ",+ve,")
                        + List.of("2.0", "few", "one", "many").get(i % 4)),
            "-gerve.clusters",
            "2",
            "-table.columns",
            "x,test,kids");
    assertThat(Runs.clusters(runs.predict("kids,test,x\nmany,,\n2,,\n,'-ve,\nlots,,20\n")))
        .containsExactly(labels.get(1), labels.get(0), labels.get(0), labels.get(1));
    assertThat(runs.notes).singleElement().asString().contains("1 cell", "'lots'", "line 5");
    assertThat(runs.predict("New rows\nkids,test,x\nfew,,\n2,,0\nmany,,\n")).hasSize(4);
  }

  @Test
  void wideSparseRowsGetTheLabelsOfTheFit() throws IOException {
    String header =
        IntStream.range(0, 150)
            .mapToObj(j -> "@attribute w" + j + " numeric\n")
            .collect(Collectors.joining("", "@relation r\n", "@data"));
    assertSameLabels(
        Runs.table(
            header,
            60,
            i ->
                IntStream.range(0, 30)
                    .mapToObj(j -> (i % 2 * 75 + j * 2) + " " + runs.near(1))
                    .collect(Collectors.joining(",", "{", "}"))));
  }

  @Test
  void placesGetTheirHotspots() throws IOException {
    assertSameLabels(
        Runs.table("lon,lat", 200, i -> (i % 2 + 10) + ".00" + i % 7 + ",50.00" + i % 11),
        "-gerve.geo",
        "-gerve.task",
        "hotspots",
        "-gerve.hotspots",
        "2",
        "-gerve.bandwidth",
        "2000");
    assertThat(runs.predict("lat,lon\n40,10\n50,\n")).endsWith("40,10,,0", "50,,,0");
  }

  @Test
  void columnsAreFoundByNameInAnyOrderAndFormat() throws IOException {
    List<String> labels = Runs.clusters(runs.fit(numeric(60)));
    assertThat(Runs.clusters(runs.predict("Y;who;net_pay\n20,5;a;19,5\n0;b;\n")))
        .containsExactly(labels.get(1), labels.get(0));
    assertThat(runs.predict("y,Net Pay\n")).containsExactly("y,Net Pay,cluster,probability");
    assertThat(runs.predict("y,Net Pay\nkg,EUR\n1,2\n")).hasSize(2);
    assertThat(runs.predict("y,Net Pay\nNA,NA\n")).endsWith("NA,NA,,0");
    assertThat(runs.predict("who,y,Net Pay\na,1,2\nb,3,4\nTotal,4,6\n")).hasSize(3);
    runs.predict("y,Net Pay,y\n1,2,3\n");
    assertThat(runs.notes).singleElement().asString().contains("Several columns are named 'y'");
    assertThatThrownBy(() -> runs.predict("a,b\n1,2\n")).hasMessageContaining("'Net Pay', 'y'");
    assertThatThrownBy(() -> runs.predict("1.5,2\n3,4\n")).hasMessageContaining("header");
    assertThat(runs.printed.size()).isZero();
  }

  @Test
  void namesThatAreNumbersNeedNoOption() throws IOException {
    runs.fit(numeric(60).replace("Net Pay,y", "2019,2020"), "-table.header", "yes");
    assertThat(runs.predict("2019,2020\n0.5,1\n")).hasSize(2);
  }

  @Test
  void aBadLineStopsAfterTheRowsAboveIt() throws IOException {
    runs.fit(numeric(60));
    String table = "y,Net Pay\n1,2\n3,4\n5,oops\n6,7\n";
    assertThatThrownBy(() -> runs.predict(table))
        .hasMessageContainingAll("Line 4", "'oops'", "'Net Pay'", "-table.missing");
    assertThat(Runs.own(runs.printed.toString(UTF_8).lines().toList()))
        .containsExactly("y,Net Pay", "1,2", "3,4");
    assertThat(runs.predict(table, "-table.missing", "oops")).hasSize(5);
    assertThatThrownBy(() -> runs.predict("y,Net Pay\n1,inf\n")).hasMessageContaining("finite");
    assertThatThrownBy(() -> runs.predict("y,Net Pay\nlow,high\n1,2\n3,4\n", "-table.label", "y"))
        .hasMessageContaining("Leave out -table.label");
    assertThatThrownBy(() -> runs.predict("y,Net Pay\nlow,high\n")).hasMessageContaining("'high'");
  }

  @Test
  void aModelOfFormatOnePredictsAsItsApiDoes() throws IOException {
    Path saved =
        Path.of("../simd-core/src/test/resources/org/gerve/result/version-1-clusters.gerve");
    Files.copy(saved, Files.createDirectory(runs.out).resolve("model.gerve"));
    Model model = Report.readModel(runs.out);
    String table =
        Runs.table(
            String.join(",", model.columns()),
            model.modes().size(),
            c ->
                Arrays.stream(model.modes().get(c).location())
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(",")));
    assertThat(Runs.clusters(runs.predict(table)))
        .hasSizeGreaterThan(1)
        .isEqualTo(model.modes().stream().map(m -> "" + model.predict(m.location())).toList());
  }
}
