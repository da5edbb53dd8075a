package org.gerve.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gerve.bench.data.Agreement;
import org.gerve.bench.data.Families;
import org.gerve.bench.data.Problem;
import org.gerve.bench.data.Triangle;
import org.gerve.input.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeersTest {
  @ParameterizedTest
  @EnumSource
  void everyMethodKeepsClearClustersApart(Method method) {
    // The columns' units differ, as a peer would notice if it did not get z-scores.
    Problem problem = new Triangle(0.01).sample(240, 1).mapped((j, x) -> j == 0 ? 1e4 * x : x);
    Agreement agreement =
        Agreement.of(problem.labels(), method.cluster(problem, Settings.defaults(), 1));
    assertThat(agreement.purity()).isGreaterThan(0.95);
    assertThat(agreement.ami()).isGreaterThan(0.6);
  }

  @ParameterizedTest
  @EnumSource(names = {"KMEANS_SILHOUETTE", "EM_BIC_FULL", "EM_BIC_DIAGONAL"})
  void aSearchForKFindsOneThatItsLadderSkips(Method method) {
    Problem problem = Families.blobs(700, 3, 7, 1);
    assertThat(Agreement.clustersIn(method.cluster(problem, Settings.defaults(), 1))).isEqualTo(7);
  }

  @Test
  void categoriesBecomeIndicatorsAndAMissingNumberTheMean() {
    double[][] rows = {{1, 2}, {Double.NaN, Double.NaN}, {0, 4}};
    Problem problem = new Problem("p", rows, new int[3], Map.of(0, List.of("a", "b")));
    assertThat(Preparation.oneHot(problem.zScored()))
        .isDeepEqualTo(new double[][] {{0, 1, -1}, {0, 0, 0}, {1, 0, 1}});
  }

  @Test
  void theFirstComponentFollowsTheWidestSpreadAboutTheMean() {
    Problem pair = Families.pair(40, 200, 100, true, 1).mapped((j, x) -> x + 1000);
    double[][] scores = Preparation.components(pair.rows(), 5);
    assertThat(scores).hasDimensions(40, 5);
    for (double[] row : scores) {
      assertThat(Math.abs(row[0])).isCloseTo(50, within(5.0));
    }
  }

  @Test
  void theSearchFindsEverySinglePeakInFewTries() {
    for (int peak = 1; peak <= 60; peak++) {
      int best = peak;
      List<Integer> tried = new ArrayList<>();
      var found =
          ChooseK.search(
              1, 60, 2, k -> new ChooseK.Candidate<>(k, tried.add(k), -Math.abs(k - best)));
      assertThat(found.k()).isEqualTo(peak);
      assertThat(tried).doesNotHaveDuplicates().hasSizeLessThan(25);
    }
  }

  @Test
  void binnedMeanShiftEndsWhereThePlainOneDoes() {
    double[][] rows = new Triangle(0.1).sample(3000, 1).rows();
    double variance = 0.05;
    double[] plain = {0.2, 0.8};
    for (int step = 0; step < 300; step++) {
      double[] sums = new double[3];
      for (double[] row : rows) {
        double distance = Math.hypot(row[0] - plain[0], row[1] - plain[1]);
        double weight = Math.exp(-distance * distance / (2 * variance));
        sums[0] += weight * row[0];
        sums[1] += weight * row[1];
        sums[2] += weight;
      }
      plain = new double[] {sums[0] / sums[2], sums[1] / sums[2]};
    }
    assertThat(new MeanShift(rows, variance).climb(new double[][] {{0.2, 0.8}})[0])
        .containsExactly(plain, within(2e-4));
  }
}
