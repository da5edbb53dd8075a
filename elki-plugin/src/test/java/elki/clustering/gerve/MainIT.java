package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands behind the launcher, on the packaged jar. */
class MainIT {
  private static final String MAIN = "elki.clustering.gerve.cli.Main ";

  @TempDir Path folder;

  @BeforeEach
  void writeData() throws IOException {
    Files.writeString(folder.resolve("blobs.csv"), Tables.labelled());
    Files.createFile(folder.resolve("empty.csv"));
  }

  /** The modes in an output folder of two columns. */
  private List<double[]> modes(String output) throws IOException {
    return Files.readAllLines(folder.resolve(output).resolve("modes.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(cells -> new double[] {Double.parseDouble(cells[3]), Double.parseDouble(cells[4])})
        .toList();
  }

  @Test
  void theTriangleHasItsThreeModes() throws Exception {
    Jvm.run(folder, MAIN + "-gerve.k 7 -gerve.bootstrap 0 -gerve.output out").success();
    assertThat(modes("out")).hasSize(3);
    for (double[] mean : new double[][] {{0, 1}, {0.866, -0.5}, {-0.866, -0.5}}) {
      assertThat(modes("out"))
          .anyMatch(mode -> Math.hypot(mode[0] - mean[0], mode[1] - mean[1]) < 0.2);
    }
  }

  @Test
  void thePapersTriangleScheduleRunsFromOptions() throws Exception {
    String schedule =
        "-gerve.k 7 -gerve.scaling none -gerve.refine off -gerve.covariance full -gerve.weights learned"
            + " -gerve.start uniform -gerve.start.box -2,0 -gerve.start.variance 2 -gerve.batch 1000"
            + " -gerve.temperature.start 50 -gerve.temperature.power 1.1 -gerve.temperature 0.004"
            + " -gerve.step plain -gerve.step.schedule tied -gerve.step.size 1e-4 -gerve.step.power 0.7"
            + " -gerve.stop.mean 0 -gerve.bootstrap 0 -gerve.iterations 200";
    String out = Jvm.run(folder, MAIN + schedule + " -time").success();
    assertThat(out).contains("GERVE.components: 7", "GERVE.iterations: 200");
    double temperature =
        Double.parseDouble(out.replaceFirst("(?s).*GERVE.temperature: (\\S+).*", "$1"));
    assertThat(temperature).isCloseTo(50 / Math.pow(200, 1.1) + 0.004, within(1e-3));
  }

  @Test
  void aFileGivesASummaryAnEvaluationAndFiles() throws Exception {
    Jvm run =
        Jvm.run(
            folder,
            "-Duser.language=de "
                + MAIN
                + "blobs.csv -table.label kind -gerve.bootstrap 20 -gerve.output out");
    assertThat(run.success())
        .contains("Columns used: x, y", "kind (label)", "Kernel: scalar")
        .containsPattern("Pair counting ARI +1\\.0000");
    assertThat(run.out().lines()).hasSizeLessThan(70);
    assertThat(run.err()).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("out/labels.csv")))
        .hasSize(601)
        .startsWith("row,cluster,probability");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("./gerve blobs.csv -table.label kind -gerve.bootstrap 20", "Columns used: x, y")
        .doesNotContain(folder.toString());
  }

  @Test
  void twoPeriodsCompareEitherWay() throws Exception {
    double[][] later =
        Tables.blobs(600, Tables.CENTRES[0], Tables.CENTRES[1], new double[] {40, 40});
    Files.writeString(folder.resolve("later.csv"), Tables.csv("x,y", later));
    Jvm.run(folder, MAIN + "blobs.csv -gerve.bootstrap 30 -gerve.output a").success();
    String along =
        Jvm.run(folder, MAIN + "later.csv -gerve.bootstrap 30 -gerve.output b -gerve.compare a")
            .success();
    String apart = Jvm.run(folder, MAIN + "compare a b").success();
    assertThat(along).contains(apart);
    assertThat(apart).contains("Persist: 2, vanish: 1, appear: 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "blobs.csv -gerve.k none|-gerve.k cannot be 'none'",
        "blobs.csv -grve.k 3|Did you mean -gerve.k?",
        "blobs.csv -gerve.k 3 -gerve.k 4|twice",
        "blobs.csv -table.label sort|x, y, kind",
        "blobs.csv -gerve.compare .|model.gerve",
        "absent.csv|There is no file 'absent.csv'",
        "empty.csv|The file is empty",
        "compare a|two folders",
        "predict . blobs.csv|model.gerve",
        "elki -dbc.in blobs.csv -algorithm GERVE -verbos|Did you mean -verbose?"
      })
  void aMistakeGivesOneLine(String arguments, String message) throws Exception {
    Jvm run = Jvm.run(folder, MAIN + arguments);
    assertThat(run.failure()).hasLineCount(1);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aTableBeyondTheHeapGivesOneLineYetIsPredicted() throws Exception {
    Files.writeString(folder.resolve("large.csv"), "a,b,c\n" + "1,7,3\n".repeat(1_000_000));
    assertThat(Jvm.run(folder, "-Xmx24m " + MAIN + "large.csv").failure())
        .hasLineCount(1)
        .contains("-Xmx");
    Files.writeString(
        folder.resolve("small.csv"), Tables.csv("a,c", Tables.blobs(60, Tables.CENTRES)));
    Jvm.run(folder, MAIN + "small.csv -gerve.bootstrap 0 -gerve.output out").success();
    assertThat(
            Jvm.run(folder, "-Xmx24m " + MAIN + "predict out large.csv").success().lines().count())
        .isEqualTo(1_000_001);
  }
}
