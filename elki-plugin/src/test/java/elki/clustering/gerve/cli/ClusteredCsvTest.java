package elki.clustering.gerve.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusteredCsvTest {
  @TempDir Path folder;
  private Runs runs;

  @BeforeEach
  void start() {
    runs = new Runs(folder);
  }

  private List<String> labels() throws IOException {
    return Files.readAllLines(runs.out.resolve("labels.csv"));
  }

  @Test
  void holdsEveryColumnAsWrittenAndTheLabelsOfTheFit() throws IOException {
    String table =
        Runs.table(
            "id,name,x,spare,y",
            60,
            i ->
                (i + 1)
                    + ",\"Doe, "
                    + i
                    + "\","
                    + runs.near(i)
                    + "0,1e2,"
                    + (i == 7 ? "NA" : runs.near(i)));
    List<String> lines = runs.fit(table, "-table.columns", "y,x");
    assertThat(Runs.own(lines)).isEqualTo(table.lines().toList());
    assertThat(Runs.clusters(lines)).containsOnly("0", "1");
    List<String> labels = labels();
    for (int i = 0; i < labels.size(); i++) {
      assertThat(lines.get(i)).endsWith(labels.get(i).substring(labels.get(i).indexOf(',')));
    }
  }

  @Test
  void textStaysTextAndNumbersStayNumbers() throws IOException {
    String[][] cells = {
      {"=1+1", "\"'=1+1\""},
      {"@SUM(A1)", "\"'@SUM(A1)\""},
      {"+49 30 1234", "\"'+49 30 1234\""},
      {"-2+3", "\"'-2+3\""},
      {"\" =A1\"", "\"' =A1\""},
      {"-inf", "\"'-inf\""},
      {"\"say \"\"hi\"\"\"", "\"say \"\"hi\"\"\""},
      {"\"12\"", "\"12\""},
      {"a;=b", "\"a;=b\""},
      {"00123", "\"00123\""},
      {"1234567890123456", "\"1234567890123456\""},
      {"-3.5", "-3.5"},
      {"-1e-3", "-1e-3"},
      {"-5%", "-5%"},
      {"\"-1,5\"", "\"-1,5\""},
      {"0.5", "0.5"},
      {"-", "-"}
    };
    String table = Runs.table("x,=note", cells.length, i -> runs.near(i) + "," + cells[i][0]);
    List<String> own = Runs.own(runs.fit(table, "-table.columns", "x"));
    assertThat(own.get(0)).isEqualTo("x,\"'=note\"");
    for (int i = 0; i < cells.length; i++) {
      assertThat(own.get(i + 1).split(",", 2)[1]).isEqualTo(cells[i][1]);
    }
  }

  @Test
  void aColumnNamedClusterIsKept() throws IOException {
    String table = Runs.table("x,Cluster,probability_2", 20, i -> runs.near(i) + ",a,b");
    assertThat(runs.fit(table).get(0)).isEqualTo("x,Cluster,probability_2,cluster_3,probability_3");
  }

  @Test
  void aZippedSpreadsheetExportLosesOnlyItsTitleAndTotal() throws IOException {
    String table =
        Runs.table(
                "Umsatz\nOrt;Höhe",
                20,
                i -> (i == 2 ? ";\n" : "") + "Ö" + i + ";" + i % 2 * 20 + ",5")
            + "Total;210\n;\n";
    Path file = folder.resolve("export.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(table.getBytes(UTF_16));
    }
    List<String> lines = runs.fit(file);
    assertThat(Runs.own(lines))
        .hasSize(22)
        .startsWith("\uFEFFOrt,Höhe", "Ö0,\"0,5\"", "Ö1,\"20,5\"", ",", "Ö2,\"0,5\"");
    assertThat(lines.get(3)).isEqualTo(",,,0");
    assertThat(Runs.clusters(lines).stream().filter(cell -> !cell.isEmpty()))
        .isEqualTo(Runs.clusters(labels()));
  }

  @Test
  void arffKeepsItsDatesAndStringsAndFillsItsSparseRows() throws IOException {
    String table =
        """
        @relation r
        @attribute day date yyyy-MM-dd
        @attribute who string
        @attribute kind {b,a}
        @attribute x numeric
        @data
        2020-01-02,'O\\'Neil, J',a,?
        {0 2021-03-04, 3 -2.5}
        2022-01-01,z,b,1,{2}
        """;
    assertThat(Runs.own(runs.fit(table)))
        .containsExactly(
            "day,who,kind,x",
            "\"2020-01-02\",\"O'Neil, J\",a,?",
            "\"2021-03-04\",,b,-2.5",
            "\"2022-01-01\",z,b,1");
  }

  @Test
  void afterAShuffleEachRowStillHasItsOwnCluster() throws IOException {
    String table = Runs.table("x,kind", 60, i -> runs.near(i) + ",k" + i % 2);
    List<String> lines =
        runs.fit(table, "-table.label", "kind", "-dbc.filter", "selection.ShuffleObjectsFilter");
    assertThat(lines).hasSize(61).startsWith("x,label,cluster,probability");
    assertThat(lines.stream().skip(1).map(line -> line.replaceAll("^[^,]*|[^,]*$", "")).distinct())
        .hasSize(2);
  }

  @Test
  void neitherTheInputNorAnEarlierRunIsHarmed() throws IOException {
    List<String> first = runs.fit(Runs.table("x", 20, runs::near));
    assertThat(runs.fit(runs.out.resolve("clustered.csv"), "-table.columns", "x")).isEqualTo(first);
    assertThatThrownBy(() -> runs.fit("x,y\n1,2\n3\n4,5\n")).hasMessageContaining("Line 3");
    assertThat(Files.readAllLines(runs.out.resolve("clustered.csv"))).isEqualTo(first);
    assertThat(runs.out).isDirectoryNotContaining("glob:**.part");
  }
}
