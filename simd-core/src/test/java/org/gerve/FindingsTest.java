package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Host;
import org.gerve.report.Findings;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

/** What is said of planted clusters, by a model that was saved and has no rows. */
class FindingsTest {
  private static final Host HOST = new Host("-N ", row -> "id" + row);

  private static Model fit(Dataset data, String settings) {
    return Models.savedAndRead(Gerve.fit(data, Samples.settings(settings)).model());
  }

  private static List<String> descriptions(Model model) {
    Findings findings = Findings.of(model, HOST);
    return model.modes().stream().map(mode -> findings.description(mode.cluster())).toList();
  }

  private static double[] customer(Random r, double income, double score, int region) {
    return new double[] {
      income + r.nextGaussian(),
      r.nextGaussian(),
      score + r.nextGaussian(),
      r.nextDouble() < 0.9 ? region : r.nextInt(3)
    };
  }

  @Test
  void namesTheColumnsThatWerePlantedAndNotTheNoise() {
    Dataset data =
        new Samples(1)
            .shape(200, r -> customer(r, 20, 0, 0))
            .shape(150, r -> customer(r, 0, 12, 1))
            .shape(100, r -> customer(r, 10, 12, 2))
            .data()
            .withColumns(List.of("income", "noise", "score", "region"))
            .withCategories(Map.of(3, List.of("north", "south", "west")));
    List<String> lines = descriptions(fit(data, "nominal=off"));
    assertThat(lines.get(0)).matches("(high income, )?low score, mostly region = north");
    assertThat(lines.get(1)).matches("low income, (high score, )?mostly region = south");
    assertThat(lines.get(2))
        .matches("income near (9|10)\\.\\d, (high score, )?mostly region = west");
  }

  @Test
  void aCyclicColumnIsNeitherHighNorLow() {
    Dataset data =
        new Samples(2)
            .shape(200, r -> new double[] {(47.5 + r.nextGaussian()) % 24})
            .shape(150, r -> new double[] {11.5 + r.nextGaussian()})
            .data();
    List<String> lines = descriptions(fit(data, "cyclic=x1=24"));
    assertThat(lines.get(0)).matches("x1 near 23\\.\\d");
    assertThat(lines.get(1)).matches("x1 near 11\\.\\d");
  }

  @Test
  void aSkewedColumnIsJudgedOnItsLogScale() {
    Dataset data =
        new Samples(3)
            .shape(300, r -> new double[] {Math.exp(r.nextGaussian()), r.nextGaussian()})
            .shape(200, r -> new double[] {Math.exp(7 + r.nextGaussian()), r.nextGaussian()})
            .data();
    assertThat(descriptions(fit(data, "seed=1"))).containsExactly("low x1", "high x1");
  }

  @Test
  void placesAreToldByTheCompass() {
    Dataset data = new Samples(4).blob(150, 0.004, -0.1, 51.6).blob(100, 0.004, -0.1, 51.4).data();
    List<String> lines = descriptions(fit(data, "geo=true"));
    assertThat(lines.get(0))
        .matches("[89](\\.\\d)? km north of the middle, around 51\\.(59|60).*W");
    assertThat(lines.get(1)).startsWith("13 km south of the middle");
  }

  @Test
  void amongManyWordsItNamesEachTopicsOwn() {
    int words = 100_000;
    Dataset data =
        Dataset.ofSparse(
            240,
            IntStream.range(0, words).mapToObj(j -> "w" + j).toList(),
            (row, into) -> {
              Random r = new Random(31L * row * row + row);
              r.ints(100, words).distinct().limit(10).forEach(j -> into.set(j, 1));
              for (int j = 0; j < 10; j++) {
                into.set(10 * (row < 140 ? 1 : 2) + j, r.nextInt(4));
              }
            });
    List<String> lines = descriptions(fit(data, "seed=1"));
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).matches("high w1\\d, high w1\\d, high w1\\d");
    assertThat(lines.get(1)).matches("high w2\\d, high w2\\d, high w2\\d");
  }

  @Test
  void typicalRowsLieAtThePlantedCentres() {
    Model model = Models.savedAndRead(LevelsTest.FIT.model());
    double[][] centres = {{0, 0}, {6, 6}, {40, 40}, {46, 34}};
    double[][] rows = LevelsTest.PAIRS.rows();
    for (Mode mode : model.modes()) {
      assertThat(mode.typicalRows())
          .hasSize(3)
          .doesNotHaveDuplicates()
          .allMatch(row -> MathArrays.distance(rows[row], centres[mode.cluster()]) < 0.7);
    }
    int first = model.modes().get(2).typicalRows().get(0);
    assertThat(Findings.of(model, HOST).typicalRows(2))
        .startsWith((first + 1) + " (id" + first + "), ");
  }

  @Test
  void oneClusterComesWithItsEvidenceAndItsBestSplit() {
    Dataset data = new Samples(5).blob(200, 1, 0, 0, 0).blob(200, 1, 1.3, 0, 1.3).data();
    String text = String.join(" ", Findings.of(fit(data, "bootstrap=5"), HOST).oneCluster());
    assertThat(text)
        .contains("The rows form one cluster", "firm: 5 of 5 refits", "not significant", "-N 2")
        .contains("(high x1, high x3)", "(low x1, low x3)");
  }

  @Test
  void aHandfulOfRowsIsNoFirmEvidence() {
    Model model = fit(new Samples(6).blob(12, 1, 0, 0).data(), "bootstrap=4");
    assertThat(String.join(" ", Findings.of(model, HOST).oneCluster()))
        .contains("weak evidence")
        .doesNotContain("firm");
  }

  @Test
  void oneClusterThatWasAskedForIsNoFinding() {
    assertThat(Findings.of(LevelsTest.FIT.model(), HOST).oneCluster()).isEmpty();
    assertThat(Findings.of(LevelsTest.FIT.model().cut(1), HOST).oneCluster())
        .singleElement()
        .asString()
        .contains("only because the settings ask for it", "-N 4");
  }
}
