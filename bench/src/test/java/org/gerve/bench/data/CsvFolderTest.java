package org.gerve.bench.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvFolderTest {
  @TempDir Path folder;

  @Test
  void readsFeaturesThenTheClass() throws IOException {
    Files.writeString(
        folder.resolve("a.csv"), "x,y,label\r\n1,2.5,oak\r\n3,4,0\r\n5,6,elm\r\n\r\n");
    Files.writeString(folder.resolve("notes.txt"), "not a table");
    assertThat(CsvFolder.load(folder)).hasSize(1);
    Problem problem = CsvFolder.load(folder).get(0);
    assertThat(problem.name()).isEqualTo("a");
    assertThat(problem.rows()).isDeepEqualTo(new double[][] {{1, 2.5}, {3, 4}, {5, 6}});
    assertThat(problem.labels()).containsExactly(1, Problem.NOISE, 2);
  }

  @Test
  void wordsAreCategoriesAndAnEmptyCellIsMissing() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "x,tree,label\n1,oak,1\n,elm,1\n3,,2\n4,oak,2\n");
    Problem problem = CsvFolder.load(folder).get(0);
    assertThat(problem.categories()).isEqualTo(Map.of(1, List.of("oak", "elm")));
    assertThat(problem.rows())
        .isEqualTo(new double[][] {{1, 0}, {Double.NaN, 1}, {3, Double.NaN}, {4, 0}});
  }

  @Test
  void readsAGzippedFile() throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.csv.gz")))) {
      out.write("x,label\n1,oak\n".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(CsvFolder.load(folder)).singleElement().hasToString("a (1 x 1, 1 classes)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,label/1,1/NaN,2 | line 3: replace 'NaN' in x",
        "x,label/1,1/2 | line 3: give 2 cells",
        "1,1/2,2 | needs a header",
        "x;label/1;1 | has one column",
        "x,x,label/1,2,1 | repeats a column name",
        "x,label/1,0 | only class 0"
      })
  void refusesAFileThatItWouldMisread(String lines, String message) throws IOException {
    Files.writeString(folder.resolve("bad.csv"), lines.replace('/', '\n'));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CsvFolder.load(folder))
        .withMessageContaining(message);
  }
}
