package org.gerve.internal.report.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.gerve.Gerve;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.report.Report;
import org.gerve.result.Comparison;
import org.gerve.result.Model;
import org.gerve.result.Planted;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path dir;

  private void write(Planted planted) {
    Report.of(planted.result(), planted.data()).write(dir);
  }

  private List<List<String>> csv(String name) throws IOException {
    try (var parser =
        CSVFormat.RFC4180.parse(new StringReader(Files.readString(dir.resolve(name))))) {
      return parser.stream().map(CSVRecord::toList).toList();
    }
  }

  @Test
  void labelsHaveEveryRowInOrder() throws IOException {
    write(new Planted("x").mode(20_000, 100, 0).mode(1, 100, 9).noise(1));
    List<String> lines = Files.readAllLines(dir.resolve("labels.csv"));
    assertThat(lines)
        .hasSize(20_003)
        .startsWith("row,cluster,probability")
        .endsWith("20001,1,1", "20002,,0");
    for (int row = 1; row <= 20_000; row++) {
      assertThat(lines.get(row)).isEqualTo(row + (row % 2 == 1 ? ",0,1" : ",0,0.062500"));
    }
  }

  @Test
  void modesHaveTheFixedHeaderAndEmptyCellsForWhatIsUnknown() throws IOException {
    write(Planted.three("x", "y"));
    List<List<String>> modes = csv("modes.csv");
    assertThat(String.join(",", modes.get(0)))
        .isEqualTo(
            "cluster,size,stability,x,y,semi_major,semi_minor,angle,share,log_height,verdict,matches,"
                + "x_sd,x_lower,x_upper,y_sd,y_lower,y_upper");
    assertThat(modes.get(2))
        .startsWith("1", "200", "0.49", "10", "0")
        .endsWith("doubtful", "49", "1", "9.8", "10.2", "1", "-0.2", "0.2");
    assertThat(Double.parseDouble(modes.get(1).get(5))).isCloseTo(0.2498, within(1e-4));
    assertThat(modes.get(3)).startsWith("2", "100", "0.02", "5", "8", "", "", "");

    write(Planted.three("x", "y").replicates(0));
    assertThat(csv("modes.csv").get(0))
        .startsWith("cluster", "size", "stability", "x", "y", "share");
    assertThat(csv("modes.csv").get(1)).startsWith("0", "300", "", "0", "0", "0.5");
  }

  @Test
  void namesStayTextAndApartFromOurs() throws IOException {
    String[] names = {"=1+1", " @cmd", "a,\"b\"\nc", "size", "size.1", "x", "x", "x_sd", "größe"};
    write(new Planted(names).mode(20, 100, 1, 2, 3, 4, 5, 6, 7, 8, 9));
    List<List<String>> modes = csv("modes.csv");
    assertThat(modes.get(0)).doesNotHaveDuplicates().hasSameSizeAs(modes.get(1));
    assertThat(modes.get(0)).noneMatch(name -> name.strip().matches("[-+=@].*"));
    assertThat(modes.get(0).subList(3, 12))
        .containsExactly(
            "'=1+1", "' @cmd", "a,\"b\"\nc", "size.2", "size.1", "x", "x.1", "x_sd", "größe");
  }

  @Test
  void aLaterRunLeavesNothingOfAnEarlierOne() throws IOException {
    Files.writeString(dir.resolve("mine.txt"), "kept");
    write(Planted.map(0, 0).mode(9, 100, 0, 0));
    assertThat(dir.resolve("modes.geojson")).exists();
    write(Planted.three("x", "y"));
    assertThat(dir.toFile().list())
        .containsExactlyInAnyOrder(
            "labels.csv", "modes.csv", "report.html", "model.gerve", "mine.txt");
    assertThat(Report.readModel(dir).modes()).hasSize(3);
    assertThat(Report.readModel(dir.resolve("model.gerve")).columns()).containsExactly("x", "y");
  }

  @Test
  void theFilesOfARealFitAgreeWithEachOther() throws IOException {
    Dataset data = Planted.three("x", "y").data();
    Result result = Gerve.fit(data, Settings.defaults().with(Settings.BOOTSTRAP, 20));
    Report.of(result, data).write(dir);
    Model saved = Report.readModel(dir);
    assertThat(Report.summary(saved)).isEqualTo(Report.summary(result.model()));
    assertThat(csv("modes.csv"))
        .extracting(line -> line.get(1))
        .containsExactly("size", "300", "200", "100");
    List<List<String>> labels = csv("labels.csv");
    double[] row = new double[2];
    for (int i = 0; i < data.rows(); i++) {
      data.read(i, row);
      assertThat(Integer.parseInt(labels.get(i + 1).get(1))).isEqualTo(saved.predict(row));
      assertThat(saved.logDensity(row)).isEqualTo(result.model().logDensity(row));
    }
    assertThat(Report.comparison(Comparison.of(saved, result.model())))
        .contains("Persist: 3, vanish: 0, appear: 0");
  }

  @Test
  void aFailureHalfWayChangesNoFile() throws IOException {
    write(Planted.map(0, 0).mode(9, 100, 0, 0));
    String[] files = dir.toFile().list();
    String labels = Files.readString(dir.resolve("labels.csv"));
    Dataset broken =
        Dataset.of(
            600,
            List.of("x", "y"),
            (row, into) -> {
              throw new IllegalStateException("gone");
            });
    assertThatThrownBy(() -> Report.of(Planted.three("x", "y").result(), broken).write(dir))
        .hasMessage("gone");
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder(files);
    assertThat(dir.resolve("labels.csv")).hasContent(labels);
  }

  @Test
  void checkingAFolderCreatesNothing() {
    Report.checkWritable(dir.resolve("a/b"));
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void refusesPlacesThatCannotBeUsed() throws IOException {
    Path file = Files.writeString(dir.resolve("file"), "text");
    assertThatThrownBy(() -> Report.checkWritable(file.resolve("out")))
        .isInstanceOf(GerveException.class)
        .hasMessageContaining("is a file, not a folder");
    Files.createDirectory(dir.resolve("modes.csv"));
    assertThatThrownBy(() -> Report.checkWritable(dir)).hasMessageContaining("modes.csv");
    assertThatThrownBy(() -> Report.readModel(dir))
        .hasMessageContainingAll("model.gerve", "no such file");
    assertThatThrownBy(() -> Report.readModel(file))
        .hasMessageContainingAll(file.toString(), "not a saved");
    Planted planted = Planted.three("x", "y");
    assertThatThrownBy(() -> Report.of(planted.result(), planted.data()).writeHtml(dir))
        .hasMessageContaining("is a folder");
    assertThatThrownBy(() -> Report.of(planted.result(), Dataset.of(new double[2][2])))
        .hasMessageContaining("the data that was fitted");
  }
}
