package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gerve.Samples.settings;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gerve.input.Dataset;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.gerve.result.Trace;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

class HotspotTest {
  /** In metres, highest first. */
  private static final double[][] SPOTS = {
    {3000, -2000}, {-4000, 1000}, {500, 4000}, {-1000, -3500}
  };

  private static Samples town() {
    Samples sample = new Samples(1);
    for (int s = 0; s < SPOTS.length; s++) {
      sample.blob(160 - 35 * s, 100, SPOTS[s]);
    }
    return sample.shape(
        3000, r -> new double[] {r.nextDouble(-5000, 5000), r.nextDouble(-5000, 5000)});
  }

  @Test
  void theHighestPeaksComeInOrderAndTheRestIsNoise() {
    double[][] rows = town().rows();
    Result result =
        Gerve.fit(Dataset.of(rows), settings("task=hotspots hotspots=3 bandwidth=100 radius=250"));
    assertThat(result.model().modes()).hasSize(3);
    for (Mode mode : result.model().modes()) {
      assertThat(MathArrays.distance(mode.location(), SPOTS[mode.cluster()])).isLessThan(40);
      long near =
          Arrays.stream(rows).filter(r -> MathArrays.distance(r, mode.location()) <= 250).count();
      assertThat(mode.count()).isEqualTo((double) near).isEqualTo(mode.size());
    }
    for (int i = 0; i < rows.length; i++) {
      assertThat(result.cluster(i) == Model.UNCLUSTERED)
          .isEqualTo(Samples.miss(result, rows[i]) > 250);
      assertThat(result.model().predict(rows[i])).isEqualTo(result.cluster(i));
    }
  }

  @Test
  void noHigherPeakOfTheDensityIsMissed() {
    double[][] rows =
        new Samples(2).shape(500, r -> new double[] {r.nextDouble(), r.nextDouble()}).rows();
    List<Mode> modes =
        Gerve.fit(Dataset.of(rows), settings("task=hotspots hotspots=8 bandwidth=0.025"))
            .model()
            .modes();
    double[][] grid = new double[201][201];
    for (int i = 0; i <= 200; i++) {
      for (int j = 0; j <= 200; j++) {
        for (double[] row : rows) {
          double squares = Math.pow(row[0] - i / 200.0, 2) + Math.pow(row[1] - j / 200.0, 2);
          grid[i][j] +=
              Math.exp(-squares / (2 * 0.025 * 0.025)) / (2 * Math.PI * 0.025 * 0.025 * 500);
        }
      }
    }
    double lowest = Math.exp(modes.get(7).logHeight());
    int higher = 0;
    for (int i = 1; i < 200; i++) {
      for (int j = 1; j < 200; j++) {
        boolean peak = grid[i][j] > lowest;
        for (int n = 0; n < 9; n++) {
          peak &= grid[i][j] >= grid[i - 1 + n / 3][j - 1 + n % 3];
        }
        if (peak) {
          double[] place = {i / 200.0, j / 200.0};
          assertThat(modes).anyMatch(m -> MathArrays.distance(m.location(), place) < 0.0125);
          higher++;
        }
      }
    }
    assertThat(higher).isGreaterThanOrEqualTo(6);
  }

  @Test
  void realSpotsAreStableAndChancePeaksAreNot() {
    Result result = Gerve.fit(town().data(), settings("task=hotspots hotspots=8 bootstrap=40"));
    assertThat(result.model().run().bandwidth()[0]).isBetween(50.0, 300.0);
    for (Mode mode : result.model().modes()) {
      double stability = mode.uncertainty().orElseThrow().stability();
      assertThat(stability > 0.9).isEqualTo(mode.cluster() < SPOTS.length);
    }
  }

  @Test
  void theElbowIsTheHighestTemperatureThatResolvesThemAll() {
    Result result = Gerve.fit(town().data(), settings("task=hotspots hotspots=4 bandwidth=100"));
    List<Trace.ElbowPoint> curve = result.trace().elbow();
    assertThat(curve.get(0).modes()).isLessThan(4);
    double elbow =
        curve.stream().filter(p -> p.modes() == 4).findFirst().orElseThrow().temperature();
    assertThat(result.model().run().temperature()).isCloseTo(elbow, withinPercentage(2));

    Result given =
        Gerve.fit(
            town().data(),
            settings("task=hotspots hotspots=4 bandwidth=100 temperature=" + 2 * elbow));
    assertThat(given.trace().elbow()).isEmpty();
    assertThat(given.model().modes()).hasSizeLessThan(4);
  }

  @Test
  void neitherThreadsNorTheOrderOfTheRowsChangeAHotspot() {
    double[][] rows = town().rows();
    List<double[]> reversed = Arrays.asList(rows.clone());
    Collections.reverse(reversed);
    String words = "task=hotspots hotspots=6 bootstrap=10 threads=";
    assertThat(
            Gerve.fit(Dataset.of(reversed.toArray(double[][]::new)), settings(words + 3))
                .model()
                .modes())
        .usingRecursiveFieldByFieldElementComparatorOnFields(
            "location", "logHeight", "members", "uncertainty.matches")
        .isEqualTo(Gerve.fit(Dataset.of(rows), settings(words + 1)).model().modes());
  }

  @Test
  void binsFindThePeakOfAllTheRows() {
    double[][] rows = new Samples(4).blob(60_000, 1, 0, 0).blob(20_000, 0.7, 2, 1).rows();
    Mode mode =
        Gerve.fit(Dataset.of(rows), settings("task=hotspots hotspots=1 bandwidth=0.3"))
            .model()
            .modes()
            .get(0);
    double[] sums = new double[3];
    for (double[] row : rows) {
      double kernel = Math.exp(-Math.pow(MathArrays.distance(row, mode.location()) / 0.3, 2) / 2);
      sums[0] += kernel * row[0];
      sums[1] += kernel * row[1];
      sums[2] += kernel;
    }
    assertThat(mode.location())
        .containsExactly(new double[] {sums[0] / sums[2], sums[1] / sums[2]}, within(3e-4));
    assertThat(mode.logHeight())
        .isCloseTo(Math.log(sums[2] / rows.length / (2 * Math.PI * 0.09)), within(2e-3));
  }
}
