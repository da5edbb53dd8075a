package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gerve.Samples.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gerve.input.Dataset;
import org.gerve.result.Mode;
import org.gerve.result.Result;
import org.gerve.result.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BootstrapTest {
  private static List<Double> stabilities(Result result) {
    return result.model().modes().stream()
        .map(m -> m.uncertainty().orElseThrow().stability())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void trueModesAreStableByDefaultHoweverFew(int count) {
    Samples sample = new Samples(count);
    for (int c = 0; c < count; c++) {
      sample.blob(150, 1, 8 * c, 0, 0);
    }
    assertThat(stabilities(Gerve.fit(sample.data()))).hasSize(count).allMatch(s -> s >= 0.85);
  }

  @Test
  void theIntervalMatchesTheEstimatorsKnownVariance() {
    // Mean shift on N(0, 1) with a kernel of variance 1 has variance 8 / (3√3 n).
    Result result =
        Gerve.fit(
            new Samples(1).blob(4000, 1, 0).data(), settings("k=1 bandwidth=1 bootstrap=1600"));
    Uncertainty.Interval interval =
        result.model().modes().get(0).uncertainty().orElseThrow().intervals().get(0);
    assertThat(interval.upper() - interval.lower())
        .isCloseTo(2 * 1.96 * Math.sqrt(8 / (3 * Math.sqrt(3) * 4000)), withinPercentage(12));
  }

  @Test
  void ellipsesCoverTheTrueModes() {
    int covered = 0;
    for (int seed = 0; seed < 30; seed++) {
      Result result =
          Gerve.fit(
              Samples.triangle(600, 0.1, seed).data(), settings("bootstrap=40 confidence=0.8"));
      for (double[] corner : Samples.corners()) {
        Mode mode = Samples.nearest(result, corner);
        covered +=
            mode.uncertainty().orElseThrow().ellipsoid().orElseThrow().contains(corner) ? 1 : 0;
      }
    }
    assertThat(covered).isBetween(62, 82);
  }

  @Test
  void modesSplitOffByTooSmallABandwidthScoreLow() {
    Result result =
        Gerve.fit(Samples.triangle(1024, 0.1, 1).data(), settings("bandwidth=0.05 bootstrap=40"));
    List<Double> scores = stabilities(result).stream().sorted().toList();
    assertThat(scores).hasSizeGreaterThan(9);
    assertThat(scores.get(scores.size() / 2)).isLessThan(0.6);
    assertThat(scores.get(0)).isLessThan(0.3);
    assertThat(result.model().run().notes()).anyMatch(note -> note.contains("larger bandwidth"));
  }

  @Test
  void clustersThatWereOnlyAskedForAreLost() {
    Result result =
        Gerve.fit(new Samples(1).blob(600, 1, 0, 0).data(), settings("clusters=3 bootstrap=60"));
    assertThat(stabilities(result).stream().filter(s -> s < 0.5)).hasSizeGreaterThanOrEqualTo(2);
  }

  @Test
  void stabilityIsHowOftenAClusterComesBack() {
    double error = 0;
    double countError = 0;
    int shaky = 0;
    for (int seed = 0; seed < 12; seed++) {
      // The valley is near the edge of significance, on either side of it.
      double[][] rows = new Samples(seed).blob(80, 1, 0, 0).blob(80, 1, 3.5, 0).rows();
      Result result = Gerve.fit(Dataset.of(rows), settings("bootstrap=40"));
      int found = result.model().modes().size();
      double same = 0;
      for (int again = 0; again < 20; again++) {
        List<double[]> kept = new ArrayList<>(List.of(rows));
        Collections.shuffle(kept, new Random(7919L * again));
        Dataset part = Dataset.of(kept.subList(0, 144).toArray(double[][]::new));
        same +=
            Gerve.fit(part, settings("seed=" + again)).model().modes().size() == found ? 0.05 : 0;
      }
      double counted = result.model().run().clusterCounts().getOrDefault(found, 0) / 40.0;
      countError += Math.abs(counted - same) / 12;
      // A lone cluster also comes back as the larger of two.
      error += found == 2 ? Math.abs(stabilities(result).get(1) - same) / 12 : 0;
      shaky += same < 0.85 ? 1 : 0;
    }
    assertThat(shaky).isGreaterThan(1);
    assertThat(error).isLessThan(0.15);
    assertThat(countError).isLessThan(0.15);
  }

  @Test
  void separateClustersAreStableInFiftyColumnsToo() {
    double[] far = new double[50];
    far[3] = 10;
    Result result =
        Gerve.fit(
            new Samples(1).blob(300, 1, new double[50]).blob(100, 1, far).data(),
            settings("bootstrap=30"));
    assertThat(stabilities(result)).containsExactly(1.0, 1.0);
    assertThat(result.model().run().clusterCounts()).isEqualTo(Map.of(2, 30));
    assertThat(result.model().modes().get(1).location()).containsExactly(far, within(0.5));
  }

  @Test
  void tooFewMatchesGiveNoEllipsoid() {
    Dataset data = new Samples(1).blob(200, 1, new double[8]).data();
    Uncertainty ofRefits = first(Gerve.fit(data, settings("bootstrap=6 bandwidth=1.5")));
    assertThat(ofRefits.matches()).isEqualTo(6);
    assertThat(ofRefits.ellipsoid()).isEmpty();
    assertThat(ofRefits.intervals()).hasSize(8);
    assertThat(first(Gerve.fit(data, settings("bootstrap=3"))).ellipsoid()).isEmpty();
  }

  @Test
  void theDefaultSearchNeedsNoMatchPerColumnForItsEllipsoid() {
    Dataset data = new Samples(1).blob(200, 1, new double[8]).data();
    assertThat(first(Gerve.fit(data, settings("bootstrap=6"))).ellipsoid()).isPresent();
  }

  private static Uncertainty first(Result result) {
    return result.model().modes().get(0).uncertainty().orElseThrow();
  }

  @Test
  void refitsStopOnceTheScoresAreSettled() {
    Result clear = Gerve.fit(Samples.three().data());
    assertThat(stabilities(clear)).containsOnly(1.0);
    assertThat(clear.model().run().replicates()).isEqualTo(12);
    Result doubtful = Gerve.fit(new Samples(4).blob(100, 1, 0, 0).blob(100, 1, 3.3, 0).data());
    assertThat(doubtful.model().run().replicates()).isGreaterThan(12);
  }

  @Test
  void theBootstrapLeavesTheClustersAlone() {
    Samples sample = Samples.triangle(600, 0.2, 1);
    Result without = Gerve.fit(sample.data(), Samples.QUICK);
    assertThat(without.model().modes().get(0).uncertainty()).isEmpty();
    assertThat(Gerve.fit(sample.data(), settings("bootstrap=10")).clusters())
        .isEqualTo(without.clusters());
  }
}
