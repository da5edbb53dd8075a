package org.gerve.internal.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.stream.IntStream;
import org.gerve.internal.report.Numbers;
import org.gerve.report.Report;
import org.gerve.result.Comparison;
import org.gerve.result.Model;
import org.gerve.result.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  private static final Model THREE = Planted.three("x", "y").model();

  private static String squeezed(String text) {
    return text.replaceAll("(?m)^ +", "").replaceAll(" +", " ");
  }

  @Test
  void summaryIsTheSameInEveryLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(Report.summary(THREE))
          .isEqualTo(
              """
              Effective clusters: 3
              Rows: 600

              Cluster 0 (50%): low x, low y
              Cluster 1 (33%, doubtful): high x, low y
              Cluster 2 (17%, unstable): x near 5.0, high y

              cluster  size  share  stability                x     y  semi-major  semi-minor  angle
                    0   300  50.0%       1.00             0.00  0.00        0.25        0.25      0
                    1   200  33.3%       0.49  doubtful  10.00  0.00       0.255       0.255      0
                    2   100  16.7%       0.02  unstable   5.00  8.00           -           -      -

              Kernel: scalar (planted)
              Fit: 3 components, 20 steps, final temperature 0; modes converged
              Bandwidth: 0.5
              Bootstrap: 100 replicates, 95% confidence
              Refits found: 3 clusters in 99%, 4 in 1%

              Note: A note about x.
              Note: A doubtful mode was found again in fewer than 50% of the refits, \
              an unstable one in fewer than 30%.
              Note: No confidence ellipse for cluster 2: too few matches for a covariance (it takes 5). \
              A larger bootstrap may give one.
              """);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void hotspotsHaveCountsAndMetres() {
    String summary = Report.summary(Planted.map(0, 51).noise(70).mode(30, 100, -0.1, 51.5).model());
    assertThat(squeezed(summary))
        .contains("Rows: 100 (70 in no hotspot)", "Bandwidth: 100 m", "within 400 m")
        .contains("0 30 30.0% 37 1.00 -0.10000 51.50000 50 m 50 m 0");
  }

  @Test
  void manyColumnsShowThoseInWhichTheModesDiffer() {
    double[] far = new double[200];
    far[150] = 9;
    Planted wide =
        new Planted(IntStream.range(0, 200).mapToObj(j -> "v" + j).toArray(String[]::new));
    String summary = Report.summary(wide.mode(9, 100, new double[200]).mode(8, 100, far).model());
    assertThat(summary).contains("v150", "8 of 200 columns", "any cluster: too few matches");
    assertThat(summary.lines()).hasSizeLessThan(25).allMatch(line -> line.length() < 130);
  }

  @Test
  void aLargeOffsetKeepsTheDigitsThatTellModesApart() {
    Model model = new Planted("time").mode(9, 100, 1.7e9 + 0.25).mode(8, 100, 1.7e9 + 9).model();
    assertThat(Report.summary(model)).contains("1700000000.25", "1700000009.00");
  }

  @Test
  void aNameCannotAddALine() {
    Model model = Planted.three("a\nKernel: b", "\u001b[2Jc").model();
    for (String text : new String[] {Report.summary(model), Report.byAttribute(model)}) {
      assertThat(text.lines().filter(line -> line.startsWith("Kernel: "))).hasSize(1);
      assertThat(text).doesNotContain("\u001b");
    }
  }

  @Test
  void stabilityNeverRoundsAcrossItsFlag() {
    Model model = new Planted("x").replicates(1000).mode(9, 499, 0).mode(8, 500, 9).model();
    assertThat(squeezed(Report.summary(model))).contains("0.49 doubtful 0.00", "0.50 9.00");
  }

  @Test
  void attributesRunDownAndClustersAcross() {
    assertThat(squeezed(Report.byAttribute(THREE)))
        .startsWith("Effective clusters: 3\n")
        .contains("Attribute 0 1 2\n(50.0%) (33.3%) (16.7%)\n===")
        .contains("size 300 200 100\nstability 1.00 0.49 0.02\ndoubtful unstable\n")
        .contains("x\nmode 0.00 10.00 5.00\nstd. dev. 1.00 1.00 1.00\n95% CI lower -0.20 9.80 -\n")
        .contains("too few matches for a covariance");
  }

  @Test
  void describesOneMode() {
    assertThat(Report.describe(THREE, THREE.modes().get(1)))
        .containsExactly(
            "Size: 200 (33.3%)",
            "Stability: 0.49 doubtful (found again in 49 of 100 refits)",
            "95% confidence ellipse: semi-axes 0.255, 0.255, angle 0 degrees",
            "Mode of x: 10.00, 95% interval 9.80 to 10.20, spread 1.00",
            "Mode of y: 0.00, 95% interval -0.20 to 0.20, spread 1.00");
    assertThat(Report.describe(THREE, THREE.modes().get(2)))
        .contains("95% confidence ellipse: none, too few matches for a covariance");
  }

  @Test
  void comparisonListsEachFate() {
    Model later = new Planted("x", "y").unit(2).mode(50, 90, 0.3, 0.4).mode(40, 80, 30, 0).model();
    assertThat(squeezed(Report.comparison(Comparison.of(THREE, later))))
        .contains("Persist: 1, vanish: 1, appear: 1, undecided: 1")
        .contains("persists 0 0 300 -> 50 1.00 -> 0.90 0.5 0.30 0.40")
        .contains("vanishes 1 - 200 0.49 - 10.00 0.00", "appears - 1 40", "undecided 2 - 100")
        .contains("too few matches for a covariance", "bandwidths differ");
  }

  @ParameterizedTest
  @CsvSource({
    "1234.5678, 3, 1235",
    "0.00012345, 3, 0.000123",
    "-0.0, 3, 0",
    "1.2345e300, 3, 1.23e300",
    "-1.2345e-300, 3, -1.23e-300",
    "Infinity, 3, Inf"
  })
  void roundsNumbersOfAnySize(double number, int digits, String text) {
    assertThat(Numbers.significant(number, digits)).isEqualTo(text);
  }

  @Test
  void adjustedRandIndexMatchesWorkedExamples() {
    assertThat(Report.adjustedRandIndex(new int[] {0, 0, 1, 1}, new int[] {5, 5, -1, -1}))
        .isEqualTo(1);
    assertThat(Report.adjustedRandIndex(new int[] {0, 0, 1, 2}, new int[] {0, 0, 1, 1}))
        .isCloseTo(4.0 / 7, within(1e-12));
    assertThat(Report.adjustedRandIndex(new int[] {0, 0, 1, 1}, new int[] {0, 1, 0, 1}))
        .isCloseTo(-0.5, within(1e-12));
    assertThat(
            Report.adjustedRandIndex(
                new int[100_000], IntStream.range(0, 100_000).map(i -> i % 2).toArray()))
        .isCloseTo(0, within(1e-12));
    assertThat(Report.adjustedRandIndex(new int[3], new int[3])).isEqualTo(1);
    assertThatThrownBy(() -> Report.adjustedRandIndex(new int[2], new int[3]))
        .hasMessageContaining("same rows");
  }
}
