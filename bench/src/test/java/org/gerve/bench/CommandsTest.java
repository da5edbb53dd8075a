package org.gerve.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.gerve.bench.data.Families;
import org.gerve.bench.data.Problem;
import org.gerve.bench.data.Triangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command in a tiny configuration. In a command line, DATA stands for a folder of files. */
class CommandsTest {
  @TempDir Path data;
  @TempDir Path output;
  private final StringWriter errors = new StringWriter();

  @BeforeEach
  void writeThreeClearClusters() throws IOException {
    write("iris.csv", "x,y,label", new Triangle(0.01).sample(150, 1));
  }

  private void write(String name, String header, Problem problem) throws IOException {
    List<String> lines = new ArrayList<>(List.of(header));
    for (int i = 0; i < problem.rows().length; i++) {
      lines.add(problem.rows()[i][0] + "," + problem.rows()[i][1] + "," + problem.labels()[i]);
    }
    Files.write(data.resolve(name), lines);
  }

  private int execute(String line) {
    List<String> arguments = new ArrayList<>();
    for (String word : line.split(" ", -1)) {
      arguments.add(word.replace("DATA", data.toString()));
    }
    if (!line.contains("--output")) {
      arguments.addAll(List.of("--output", output.toString()));
    }
    return Bench.commandLine()
        .setOut(new PrintWriter(new StringWriter()))
        .setErr(new PrintWriter(errors, true))
        .execute(arguments.toArray(String[]::new));
  }

  /** Runs a command that must succeed, and returns its page. */
  private String page(String name, String line) throws IOException {
    assertThat(execute(line)).as("%s", errors).isZero();
    String page = Files.readString(output.resolve(name + ".md"));
    assertThat(page).contains(Runtime.version().toString()).doesNotContain("NaN", "Exception");
    return page;
  }

  private void assertChart(String name) throws IOException {
    assertThat(ImageIO.read(output.resolve(name + ".png").toFile()).getWidth()).isGreaterThan(500);
  }

  @Test
  void compareScoresAFolder() throws IOException {
    assertThat(page("compare", "compare DATA --methods gerve,kmeans,hdbscan --seeds 2"))
        .contains("| GERVE | 1 of 1 | 2 | 1.00 |", "| ELKI HDBSCAN* | 1 of 1 | 1 | 1.00 |")
        .contains("| iris | 150 | 2 | 3 | 1.00 | 1.00 | 1.00 | 3.00 |");
    assertThat(Files.readAllLines(output.resolve("compare-sets.csv"))).hasSize(4);
    assertChart("compare-ari");
  }

  private void writeMixed(String name) throws IOException {
    List<String> lines = new ArrayList<>(List.of("colour,shape,taste,x,label"));
    Random noise = new Random(1);
    for (int i = 0; i < 120; i++) {
      String words = i % 2 == 0 ? "red,round,sweet," : "green,long,sour,";
      lines.add(
          words + (i == 7 ? "" : 9 * (i % 2) + 0.5 * noise.nextGaussian()) + "," + (1 + i % 2));
    }
    Files.write(data.resolve(name), lines);
  }

  @Test
  void kindsGivesMeansByKindAndHoldsOutEveryThirdSet() throws IOException {
    writeMixed("mixed_fruit.csv");
    write("mixed_noise.csv", "x,y,label", new Triangle(9).sample(150, 1));
    assertThat(page("kinds", "kinds DATA --seeds 2 --first-seed 5"))
        .contains("| mixed_fruit | 120 | 4 | 2 | 1.00 | 1.00 | 1.00 | 1.00 | 1.00 | 2.00 |  |")
        .contains("| Not held out | 2 | 1.00 | 1.00 | 1.00 | 1.00 | 1.00 |")
        .contains("| mixed | 2 | 0.5", "| All | 3 | 0.6", "| Held out | 1 | 0.0");
  }

  @Test
  void repeatAndCompareTakeMixedTables() throws IOException {
    writeMixed("iris.csv");
    assertThat(page("repeat", "repeat DATA --seeds 2")).contains("| iris | 1.00 | 0.000 | 1.00 |");
    assertThat(page("compare", "compare DATA --methods gerve,kmeans,weka-em --seeds 1"))
        .contains("| iris | 120 | 4 | 2 | 1.00 | 1.00 | 1.00 |");
  }

  @Test
  void repeatScoresAFolderAndNamesWhatItLeavesOut() throws IOException {
    Files.writeString(data.resolve("words.csv"), "x,label\n1,1\nred,1\n");
    assertThat(page("repeat", "repeat DATA --seeds 3"))
        .contains("| iris | 1.00 | 0.000 | 1.00 | 3 | 0.000 |", "0 of 3", "Left out words.csv");
  }

  @Test
  void compareGeneratesSetsAndReportsTheTimeLimit() throws IOException {
    assertThat(page("compare", "compare --sets round-32d --methods weka-em-cv --limit 0.05"))
        .contains("| 0 of 1 |", "| round-32d | 3,000 | 32 | 6 | time limit |");
  }

  @Test
  void defaultsJudgesEachCheck() throws IOException {
    assertThat(page("defaults", "defaults --samples 1 --most-rows 1000"))
        .contains("| 300x2 | 1 |", "| 128 | a random direction |", "Matching error over")
        .contains("5,000 columns: 1 cluster", "nominal columns: 1 cluster", "ten times as many")
        .contains("Skewed cluster", "A cluster of 0.1%", "the same partition", "| met |");
  }

  @Test
  void thresholdCountsTheDrawsThatStayWhole() throws IOException {
    assertThat(page("threshold", "threshold --draws 3 --thresholds=-9,9"))
        .contains("| 0 of 3 |", "| 3 of 3 |");
  }

  @Test
  void coverageJudgesEllipsesAndScores() throws IOException {
    assertThat(page("coverage", "coverage --samples 2 --set bootstrap=12"))
        .contains("| Mean stability of true modes | at least 0.95 | 1.00 | met |");
  }

  @Test
  void hotspotsMeasuresMetresToTheReference() throws IOException {
    Problem pair = Families.pair(400, 2, 30, false, 1);
    write("spots.csv", "longitude,latitude,label", pair.mapped((j, x) -> 0.001 * x));
    Files.writeString(
        data.resolve("reference.csv"),
        """
        period,name,longitude,latitude,stability
        now,West,0,0,0.9
        now,North,0,1,0.8
        then,East,0.03,0,0.7
        """);
    String line = "hotspots DATA/spots.csv DATA/reference.csv --set hotspots=2 --set bootstrap=10";
    assertThat(page("hotspots", line))
        .contains("| at least 70% | 1 of 2 | missed |")
        // A degree of latitude at the equator is 110,574 m.
        .containsPattern("North \\| 0.800 \\| 110,[56]\\d\\d ")
        .doesNotContain("East");
  }

  @Test
  void significanceCountsFalseAndTrueHotspots() throws IOException {
    assertThat(page("significance", "significance --maps 1 --rows 1500 --set hotspots=2"))
        .contains("| Uniform | 0 of 1 | 0 of 1 |", "| 1 of 1 | 1 of 1 |");
  }

  @Test
  void paperTriangle() throws IOException {
    assertThat(page("paper-triangle", "paper triangle --samples 1 --rows 3000 --steps 30"))
        .contains(
            "| GERVE, paper | 7 |", "| k-means | 7 | 0 of 1 | 7.00 |", "| EM full | 3 | 1 of 1");
    assertChart("paper-triangle-clusters");
  }

  @Test
  void paperModes() throws IOException {
    assertThat(page("paper-modes", "paper modes --samples 2 --powers 8,9 --k 3,4 --steps 5"))
        .contains("Feature Significance", "| 512 | 4 | Mean shift |", "| 256 | 3 | GERVE, paper |");
    assertChart("paper-modes-errors");
  }

  @Test
  void paperUci() throws IOException {
    assertThat(page("paper-uci", "paper uci DATA --seeds 1 --steps 40"))
        .contains("| Iris | Paper | 1 |", "| Iris | Defaults | 1 | 1.00 |", "k=8");
    assertChart("paper-uci-ari");
  }

  @Test
  void paperAblation() throws IOException {
    assertThat(page("paper-ablation", "paper ablation DATA --seeds 1 --steps 40"))
        .contains("| Paper, no entropy | 1 |", "| Defaults, full covariance | 1 | 1.00 |");
  }

  @Test
  void paperRunTime() throws IOException {
    assertThat(page("paper-runtime", "paper runtime DATA --repeats 1 --steps 5"))
        .contains("| Triangle |", "| 3.5, 3.8, 4.6 |", "| 25 |");
    assertChart("paper-runtime-components");
  }

  @Test
  void regionsAreJudgedAgainstKnownModes() throws IOException {
    assertThat(page("regions", "regions --samples 2 --rows 600 --columns 3"))
        .containsPattern("TRIANGLE \\| 600 \\| 3 \\| (83.3|100.0)% \\| 0\\.\\d+");
  }

  @Test
  void speedTimesEveryPartyByJmh() throws IOException {
    String rows = "em,weka,kmeans,step,heap,missing --kmeans HamerlyKMeans";
    assertThat(
            page("speed", "speed --scale 0.002 --repeats 1 --warm-up 0 --threads 1 --only " + rows))
        .contains("against ELKI EM", "against Weka EM", "against ELKI HamerlyKMeans, 2,000 rows")
        .contains(
            "its kernel calls", "Peak live heap", "One missing cell", "Sizes are scaled by 0.002")
        .containsPattern(
            "GERVE, bootstrap=0 threads=1 \\(\\w+\\) \\| 2,000 .* (1.00|0.9\\d\\d) \\|");
  }

  /** The real launcher would start a build inside this one. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void speedRunsTheLauncherAgainstStockElki() throws IOException {
    Path launcher = data.resolve("launcher");
    Files.writeString(launcher, "#!/bin/sh\necho $(wc -l <\"$1\") $2 $3 >>\"$0.log\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    String line =
        "speed --only cold --scale 0.001 --repeats 1 --threads 1 --launcher DATA/launcher";
    assertThat(page("speed", line))
        .containsPattern("Cold ELKI EM, diagonal \\| 150 \\| 1 \\| \\S+ \\| 0\\.[4-9]");
    assertThat(Files.readAllLines(data.resolve("launcher.log")))
        .containsOnly("151 -gerve.bootstrap 0", "401 -gerve.bootstrap 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compare DATA/none | is not a folder",
        "compare DATA --sets wine | Choose from [iris]",
        "compare DATA --seeds 0 | 1 or more",
        "compare DATA --set detail=99 | detail",
        "compare DATA --output DATA/iris.csv | Give another --output",
        "hotspots DATA/iris.csv DATA/iris.csv | needs a column 'longitude'",
        "paper modes --k 2 | --k from 3",
        "map-speed --launcher DATA/none | Give --launcher",
        "speed --launcher DATA/none | Give --launcher",
        "regions --columns 1 | 2 or more"
      })
  void badInputGetsAMessageAndNoFile(String line, String message) {
    assertThat(execute(line)).isNotZero();
    assertThat(errors.toString()).contains(message).doesNotContain("\tat ");
    assertThat(output).isEmptyDirectory();
  }
}
