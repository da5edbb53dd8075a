package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Seed;
import org.gerve.internal.mixture.KMeans;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.transform.Stages;
import org.gerve.report.Report;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;

/** Kinds of data on which a search by Gaussian cells alone goes wrong. */
class ShapesTest {
  private static Samples rings(long seed, int rowsEach, double noise, double... radii) {
    Samples samples = new Samples(seed);
    for (double radius : radii) {
      samples.shape(rowsEach, r -> Algebra.times(radius, Stages.onArc(r, 1, noise / radius)));
    }
    return samples;
  }

  /** Three arms in a plane that lies askew in ten noisy columns. */
  private static Samples spirals(long seed) {
    Samples samples = new Samples(seed);
    for (int arm = 0; arm < 3; arm++) {
      double phase = 2 * Math.PI * arm / 3;
      samples.shape(
          1000,
          r -> {
            double t = Math.sqrt(r.nextDouble(4, 90));
            double x = t * Math.cos(t + phase);
            double y = t * Math.sin(t + phase);
            return IntStream.range(0, 10)
                .mapToDouble(j -> (x * Math.cos(j) + y * Math.sin(j)) / 2 + r.nextGaussian(0, 0.05))
                .toArray();
          });
    }
    return samples;
  }

  private static void assertLabelsNewRows(Samples fitted, Samples fresh, int clusters) {
    Model model = Models.savedAndRead(Gerve.fit(fitted.data()).model());
    assertThat(model.modes()).hasSize(clusters);
    int[] labels = Arrays.stream(fresh.rows()).mapToInt(model::predict).toArray();
    assertThat(Report.adjustedRandIndex(fresh.classes(), labels)).isGreaterThan(0.9);
  }

  @Test
  void ringsAndSpiralsAreFoundAndTheirNewRowsLabelled() {
    assertLabelsNewRows(rings(1, 250, 0.05, 1, 0.5), rings(2, 250, 0.05, 1, 0.5), 2);
    assertLabelsNewRows(rings(1, 3000, 0.03, 1, 1.4, 1.8), rings(2, 300, 0.03, 1, 1.4, 1.8), 3);
    assertLabelsNewRows(spirals(1), spirals(2), 3);
  }

  @Test
  void aSmallTightGroupInAWideFieldIsFoundWithAClearZ() {
    Samples samples = new Samples(1).blob(2750, 1, 0, 0, 0).blob(70, 0.1, 0, -1, 2);
    Model model = Gerve.fit(samples.data()).model();
    assertThat(model.modes()).hasSize(2);
    assertThat(model.modes().get(1).size()).isBetween(60.0, 100.0);
    assertThat(model.tree().orElseThrow().level(2).evidence()).isGreaterThan(2);
  }

  @Test
  void noiseInManyColumnsIsOneCluster() {
    for (int seed = 0; seed < 8; seed++) {
      assertThat(Gerve.fit(new Samples(seed).blob(600, 1, new double[40]).data()).model().modes())
          .hasSize(1);
    }
  }

  @Test
  void theBestCutOfFewRowsInManyColumnsIsNoEvidence() {
    assertThat(
            IntStream.range(0, 40).mapToObj(seed -> new Samples(seed).blob(60, 1, new double[13])))
        .filteredOn(samples -> Gerve.fit(samples.data()).model().modes().size() > 1)
        .hasSizeLessThan(2);
  }

  @Test
  void aLongLineIsNotCutAtItsChanceGaps() {
    Samples line = new Samples(1).shape(45_000, r -> new double[] {r.nextDouble()});
    assertThat(Gerve.fit(line.data()).model().modes()).hasSize(1);
  }

  @Test
  void noOtherNumberOfClustersHasMoreFitsBehindIt() {
    for (int seed = 0; seed < 8; seed++) {
      // Shares of a whole, in groups that are only just apart.
      Samples samples = new Samples(seed);
      for (int group = 0; group < 4; group++) {
        int raised = group;
        samples.shape(
            80,
            r -> {
              double[] parts =
                  IntStream.range(0, 6)
                      .mapToDouble(j -> Math.exp(r.nextGaussian(j == raised ? 1.4 : 0, 0.55)))
                      .toArray();
              return Algebra.times(100 / Algebra.sum(parts), parts);
            });
      }
      Model model = Gerve.fit(samples.data()).model();
      Map<Integer, Integer> counts = model.run().clusterCounts();
      assertThat(counts).containsEntry(model.modes().size(), Collections.max(counts.values()));
    }
  }

  @Test
  void wideRowsOfAnyLengthAreComparedByDirection() {
    Samples samples = new Samples(1);
    for (int c = 0; c < 6; c++) {
      double[] direction = new Random(c).doubles(50, -1, 1).toArray();
      samples.shape(
          100,
          r -> {
            double length = Math.exp(r.nextGaussian());
            return Arrays.stream(direction).map(x -> length * r.nextGaussian(x, 0.3)).toArray();
          });
    }
    Result result = Gerve.fit(samples.data());
    assertThat(result.model().run().view()).contains("compared by direction");
    assertThat(samples.ari(result)).isGreaterThan(0.95);
    Samples bySize =
        new Samples(1).blob(200, 0.2, Algebra.filled(50, 1)).blob(200, 0.2, Algebra.filled(50, 5));
    assertThat(bySize.ari(Gerve.fit(bySize.data()))).isEqualTo(1);
  }

  @Test
  void aFlatBackgroundIsNamedAndLeftUnclusteredAtEveryLevel() {
    Samples samples = new Samples(1).shape(7000, r -> r.doubles(2, 0, 100).toArray());
    samples.blob(750, 2, 20, 20).blob(750, 2, 80, 20).blob(750, 2, 20, 80).blob(750, 2, 75, 75);
    Result result = Gerve.fit(samples.data());
    Model model = Models.savedAndRead(result.model());
    assertThat(model.modes()).hasSize(4).allMatch(mode -> mode.size() > 750 && mode.size() < 950);
    assertThat(model.run().notes()).anyMatch(note -> note.contains("flat background"));
    assertThat(Arrays.stream(samples.rows()).mapToInt(model::predict).toArray())
        .isEqualTo(result.clusters());
    for (int clusters : new int[] {1, 4, 6}) {
      assertThat(model.cut(clusters).predict(new double[] {50, 50})).isEqualTo(Model.UNCLUSTERED);
      assertThat(model.cut(clusters).predict(new double[] {20, 20})).isNotNegative();
    }
  }

  @Test
  void ofTwoClustersAskedForNoneIsSpentOnStrays() {
    Samples samples =
        new Samples(1)
            .blob(1000, 1, -1.1, -1.1, 0)
            .blob(1000, 1, 0.6, 0.6, 0)
            .blob(20, 0.4, 0, 0, 9);
    assertThat(Gerve.fit(samples.data()).model().modes()).anyMatch(mode -> mode.size() == 20);
    assertThat(Gerve.fit(samples.data(), Samples.settings("clusters=2")).model().modes())
        .allMatch(mode -> mode.size() > 600);
  }

  @Test
  void manySmallClustersAskedForAreFoundAsWellAsByKMeans() {
    Samples samples = new Samples(1);
    Random random = new Random(2);
    for (int c = 0; c < 40; c++) {
      samples.blob(
          10, 1, IntStream.range(0, 200).mapToDouble(j -> random.nextGaussian(0, 0.45)).toArray());
    }
    Points points = Stages.points(samples.rows());
    KMeans best =
        IntStream.range(0, 10)
            .mapToObj(
                start ->
                    KMeans.of(points, 40, new Seed(start), Stages.workers())
                        .relaxed(50, Stages.workers()))
            .min(Comparator.comparingDouble(KMeans::variance))
            .orElseThrow();
    double peer = Report.adjustedRandIndex(samples.classes(), best.owners());
    Result result = Gerve.fit(samples.data(), Samples.settings("clusters=40"));
    assertThat(samples.ari(result)).isGreaterThan(peer);
    Model coarser = Models.savedAndRead(result.model()).cut(5);
    assertThat(Arrays.stream(samples.rows()).mapToInt(coarser::predict).distinct()).hasSize(5);
  }
}
