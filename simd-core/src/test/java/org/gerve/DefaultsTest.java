package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gerve.Samples.QUICK;
import static org.gerve.Samples.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user gets with no tuning, on data whose modes are known. */
class DefaultsTest {
  private static int clusters(Samples sample, String words) {
    return Gerve.fit(sample.data(), settings(words)).model().modes().size();
  }

  @Test
  void sevenComponentsGiveTheTrianglesThreeClusters() {
    assertThat(
            IntStream.range(0, 10)
                .filter(s -> clusters(Samples.triangle(6000, 0.25, s), "k=7") == 3)
                .count())
        .isGreaterThanOrEqualTo(9);
  }

  @Test
  void oneModeGivesOneCluster() {
    List<ToDoubleFunction<Random>> shapes =
        List.of(
            Random::nextGaussian,
            Random::nextDouble,
            r -> Math.exp(0.7 * r.nextGaussian()),
            r -> r.nextGaussian() / Math.sqrt(r.nextExponential()),
            r -> Math.rint(1.5 * r.nextGaussian()));
    int seed = 0;
    int split = 0;
    for (ToDoubleFunction<Random> shape : shapes) {
      for (int rows : new int[] {60, 300, 1500}) {
        for (int d : new int[] {1, 2, 5, 20}) {
          Samples sample =
              new Samples(seed++)
                  .shape(
                      rows,
                      r -> DoubleStream.generate(() -> shape.applyAsDouble(r)).limit(d).toArray());
          split += clusters(sample, "seed=1") == 1 ? 0 : 1;
        }
      }
    }
    assertThat(split).isLessThanOrEqualTo(seed / 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 32, 128})
  void twoGaussiansThreeDeviationsApartAreFound(int d) {
    double[] other = new double[d];
    other[d - 1] = 3;
    Samples sample = new Samples(d).blob(1000, 1, new double[d]).blob(1000, 1, other);
    Result result = Gerve.fit(sample.data(), QUICK);
    assertThat(result.model().modes()).hasSize(2);
    // The Bayes rule scores 0.75.
    assertThat(sample.ari(result)).isGreaterThan(0.65);
  }

  @Test
  void clustersNeedNotBeConvex() {
    Samples sample =
        new Samples(1)
            .blob(300, 0.3, 0, 0)
            .shape(
                900,
                r -> {
                  double angle = r.nextDouble(2 * Math.PI);
                  double radius = r.nextGaussian(3, 0.15);
                  return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
                });
    Result result = Gerve.fit(sample.data(), QUICK);
    assertThat(sample.ari(result)).isEqualTo(1);
    double[] onRing = result.model().modes().get(0).location();
    assertThat(Math.hypot(onRing[0], onRing[1])).isCloseTo(3, within(0.3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bandwidth=auto", "bandwidth=1.5"})
  void thereCanBeMoreClustersThanStartingComponents(String bandwidth) {
    Samples sample = new Samples(1);
    for (int c = 0; c < 100; c++) {
      sample.blob(50, 1, 12 * (c % 10), 12 * Math.floorDiv(c, 10));
    }
    assertThat(sample.ari(Gerve.fit(sample.data(), settings(bandwidth)))).isGreaterThan(0.99);
  }

  @Test
  void aGridTooFineForTheFirstCellsIsResolved() {
    Samples sample = new Samples(1);
    for (int c = 0; c < 23 * 23; c++) {
      sample.blob(25, 1, 12 * (c % 23), 12 * Math.floorDiv(c, 23));
    }
    assertThat(sample.ari(Gerve.fit(sample.data(), QUICK))).isGreaterThan(0.97);
  }

  @Test
  void sparseGroupsAroundADenseOneStayApart() {
    Samples sample =
        new Samples(1).shape(120, r -> new double[] {r.nextDouble(-1, 1), r.nextDouble(-1, 1)});
    for (int corner = 0; corner < 4; corner++) {
      int east = corner % 2 * 2 - 1;
      int north = corner / 2 * 2 - 1;
      sample.shape(
          45, r -> new double[] {east * r.nextDouble(1.2, 4), north * r.nextDouble(1.4, 4.5)});
    }
    assertThat(sample.ari(Gerve.fit(sample.data(), QUICK))).isGreaterThan(0.9);
  }

  @Test
  void aRareClusterSurvivesSampling() {
    Samples sample =
        new Samples(1).blob(100_000, 1, 0, 0).blob(100_000, 1, 9, 0).blob(40, 1, 0, 14);
    Result result = Gerve.fit(sample.data(), QUICK);
    assertThat(result.model().modes()).hasSize(3);
    assertThat(result.model().modes().get(2).size()).isEqualTo(40);
  }

  @Test
  void aSkewedClustersModeIsItsPeakAndNotItsMean() {
    // Gamma(3): mode 2, mean 3.
    Samples sample =
        new Samples(1)
            .shape(
                100_000,
                r ->
                    new double[] {r.nextExponential() + r.nextExponential() + r.nextExponential()});
    assertThat(Samples.miss(Gerve.fit(sample.data(), QUICK), 2)).isLessThan(0.25);
  }

  @Test
  void aModeIsDescribedInTheUsersUnits() {
    Samples sample =
        new Samples(1)
            .shape(20_000, r -> new double[] {r.nextGaussian(1000, 50), r.nextGaussian(-2, 0.01)});
    Model model = Gerve.fit(sample.data(), QUICK).model();
    Mode mode = model.modes().get(0);
    assertThat(mode.size()).isEqualTo(20_000);
    assertThat(mode.location()[0]).isCloseTo(1000, within(2.0));
    assertThat(mode.spread()[0]).isCloseTo(50, within(1.0));
    assertThat(mode.spread()[1]).isCloseTo(0.01, within(2e-4));
    // In two dimensions the kernel is as wide as the cluster, which doubles the variance.
    assertThat(mode.curvature()[0][0]).isCloseTo(1 / 5000.0, within(1e-5));
    assertThat(mode.logHeight()).isCloseTo(-Math.log(2 * Math.PI * 2 * 0.5), within(0.03));
    assertThat(model.run().logLikelihood())
        .isCloseTo(-Math.log(2 * Math.PI * Math.E * 0.5), within(0.03));
  }

  @Test
  void theDensityIntegratesToOne() {
    Model model = Gerve.fit(Samples.three().data(), QUICK).model();
    double total = 0;
    for (int i = -80; i < 200; i++) {
      for (int j = -80; j < 200; j++) {
        total += 0.01 * Math.exp(model.logDensity(new double[] {0.1 * i, 0.1 * j}));
      }
    }
    assertThat(total).isCloseTo(1, within(1e-6));
  }

  @Test
  void unitsAndOffsetsDoNotChangeThePartition() {
    double[][] rows = Samples.triangle(900, 0.2, 1).rows();
    double[][] moved =
        Arrays.stream(rows)
            .map(r -> new double[] {1e6 + 1e4 * r[0], 1e-5 * r[1] - 3})
            .toArray(double[][]::new);
    assertThat(Gerve.fit(Dataset.of(moved), QUICK).clusters())
        .isEqualTo(Gerve.fit(Dataset.of(rows), QUICK).clusters());
  }

  private static Samples twoPairs() {
    return new Samples(1)
        .blob(400, 1, 0, 0)
        .blob(400, 1, 5, 0)
        .blob(400, 1, 0, 25)
        .blob(400, 1, 5, 25);
  }

  @Test
  void detailMakesClustersCoarserOrFiner() {
    assertThat(clusters(twoPairs(), "detail=0.4")).isEqualTo(2);
    assertThat(clusters(twoPairs(), "detail=1")).isEqualTo(4);
    Samples faint = new Samples(1).blob(250, 1, 0, 0).blob(250, 1, 2.5, 0);
    assertThat(clusters(faint, "detail=1")).isEqualTo(1);
    assertThat(clusters(faint, "detail=4")).isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 9, 30})
  void exactlySoManyClustersCanBeAskedFor(int n) {
    assertThat(clusters(twoPairs(), "clusters=" + n)).isEqualTo(n);
  }

  @Test
  void theLeastDistinctModesMergeFirst() {
    int[] labels = Gerve.fit(twoPairs().data(), settings("clusters=2")).clusters();
    assertThat(Arrays.copyOfRange(labels, 0, 800)).containsOnly(labels[0]);
    assertThat(Arrays.copyOfRange(labels, 800, 1600)).containsOnly(1 - labels[0]);
  }

  @Test
  void kBoundsTheClusters() {
    assertThat(clusters(twoPairs(), "k=3")).isEqualTo(3);
  }
}
