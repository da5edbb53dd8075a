package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gerve.Samples.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.result.Result;
import org.gerve.result.Trace;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's algorithm and each of its options, with none of our refinement. */
class PaperProcedureTest {
  private static final Samples TRIANGLE = Samples.triangle(900, 0.05, 1);

  private static Result fit(Dataset data, String words) {
    return Gerve.fit(data, settings("refine=off scaling=none " + words));
  }

  private static Result fit(String words) {
    return fit(TRIANGLE.data(), words);
  }

  @Test
  void variantAIsGaussianMeanShiftStepByStep() {
    double[][] path =
        fit("covariance=fixed schedule=none bandwidth=0.4 start.means=0.3,0.2 iterations=12 stop.mean=0")
            .trace()
            .path(0);
    double[] at = {0.3, 0.2};
    assertThat(path.length).isEqualTo(12);
    for (double[] step : path) {
      assertThat(step).containsExactly(at, within(1e-12));
      double[] sums = new double[3];
      for (double[] row : TRIANGLE.rows()) {
        double weight = Math.exp(-Math.pow(MathArrays.distance(row, at) / 0.4, 2) / 2);
        sums[0] += weight * row[0];
        sums[1] += weight * row[1];
        sums[2] += weight;
      }
      at = new double[] {sums[0] / sums[2], sums[1] / sums[2]};
    }
  }

  @Test
  void thePapersTriangleScheduleLeavesThreeOfSevenComponents() {
    Samples sample = Samples.triangle(6000, 0.25, 1);
    Result result =
        fit(
            sample.data(),
            """
            k=7 covariance=full weights=learned start=uniform start.box=-2,0 start.variance=2
            variance.min=0.1 variance.max=4 iterations=40000 batch=250 draws=64 stop.mean=0
            temperature.start=50 temperature.power=1.1 temperature=0.004 merge.distance=0.3
            step=plain step.schedule=tied step.size=1e-4 step.power=0.7""");
    assertThat(result.model().modes()).hasSize(3);
    assertThat(sample.ari(result)).isGreaterThan(0.7);
    for (Trace.Step step : result.trace().steps()) {
      assertThat(step.temperature())
          .isCloseTo(50 / Math.pow(step.number(), 1.1) + 0.004, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "covariance=full",
        "covariance=diagonal",
        "covariance=isotropic",
        "covariance=fixed",
        "start=kmeanspp",
        "start=dense",
        "start=uniform k=40",
        "weights=equal",
        "schedule=stagewise",
        "batch=300 step.power=0.5",
        "restarts=3"
      })
  void everyVariantFindsTheTrianglesModes(String variant) {
    Result result = fit("k=12 bandwidth=0.3 " + variant);
    assertThat(result.model().modes()).hasSize(3);
    assertThat(TRIANGLE.ari(result)).isGreaterThan(0.98);
    for (double[] corner : Samples.corners()) {
      assertThat(Samples.miss(result, corner)).isLessThan(0.06);
    }
  }

  @Test
  void nothingUnderflowsInTwoHundredDimensions() {
    double[] far = new double[200];
    Arrays.fill(far, 300);
    Samples sample = new Samples(1).blob(60, 100, new double[200]).blob(60, 100, far);
    Result result = fit(sample.data(), "k=4 bandwidth=500 seed=4");
    assertThat(sample.ari(result)).isEqualTo(1);
    assertThat(result.model().modes().get(0).logHeight()).isBetween(-1500.0, -1400.0);
  }

  @Test
  void aLoneComponentSettlesAtTheVarianceThatTheoryGives() {
    // On N(0, 1) data in one dimension, Σ solves ω = Σ / (1 + Σ) · N(0; 0, 1 + Σ); take Σ = 0.25.
    double omega = 0.2 / Math.sqrt(2 * Math.PI * 1.25);
    Result result =
        fit(
            new Samples(1).blob(40_000, 1, 0).data(),
            "k=1 schedule=constant draws=2000 variance.min=0.05 variance.max=1 iterations=200"
                + " stop.mean=0 step.size=0.5 temperature="
                + omega);
    double height = Math.exp(result.model().modes().get(0).logHeight());
    assertThat(1 / (2 * Math.PI * height * height) - 1).isCloseTo(0.25, within(0.05));
  }

  @Test
  void stagesHoldTheTemperatureConstant() {
    List<Trace.Step> steps =
        fit("k=3 schedule=stagewise temperature.stages=2 temperature.start=8 temperature.power=1 iterations=6 stop.mean=0")
            .trace()
            .steps();
    assertThat(steps.stream().mapToDouble(Trace.Step::temperature).toArray())
        .containsExactly(new double[] {8, 8, 8, 2, 2, 2}, within(1e-12));
  }

  @Test
  void aHugePlainStepIsClippedAndProjected() {
    Result result =
        fit(
            "start.means=0.5,0.5 step=plain step.size=1e12 clip.mean=0.01 clip.covariance=0.1"
                + " variance.min=0.01 variance.max=1 start.variance=1 box=0.45,2 iterations=30 stop.mean=0");
    double[][] path = result.trace().path(0);
    for (int t = 1; t < path.length; t++) {
      assertThat(MathArrays.distance(path[t], path[t - 1])).isLessThan(0.01 + 1e-12);
      assertThat(Math.min(path[t][0], path[t][1])).isGreaterThan(0.45 - 1e-12);
    }
    assertThat(MathArrays.distance(path[1], path[0])).isCloseTo(0.01, within(1e-12));
  }

  @Test
  void burnInKeepsTheCovariancesFixed() {
    String base =
        "k=3 schedule=none variance.min=0.01 start.variance=0.2 iterations=8 stop.mean=0 ";
    double[][] fixed = fit(base + "covariance=fixed").trace().path(0);
    double[][] burning = fit(base + "burnin=5").trace().path(0);
    assertThat(burning[5]).isEqualTo(fixed[5]);
    assertThat(burning[6]).isNotEqualTo(fixed[6]);
  }

  @Test
  void learnedWeightsStarveAWeakModeUnlessTheirLogitsAreBounded() {
    Dataset data = new Samples(1).blob(900, 0.3, 0, 0).blob(100, 0.3, 5, 0).data();
    String base = "start.means=0,0;5,0 bandwidth=0.3 weights=learned stop.mean=0 iterations=50 ";
    assertThat(fit(data, base).model().modes()).hasSize(1);
    assertThat(fit(data, base + "logit.max=2").model().modes()).hasSize(2);
  }

  @Test
  void itStopsEarlyOnlyOnceSettled() {
    assertThat(fit("k=3 bandwidth=0.3").model().run())
        .matches(run -> run.converged() && run.steps() < 100);
    assertThat(fit("k=3 bandwidth=0.3 iterations=2").model().run().converged()).isFalse();
  }

  @Test
  void restartsKeepTheBestObjective() {
    Dataset data = new Samples(1).blob(700, 0.2, 0, 0).blob(300, 0.2, 3, 0).data();
    String base = "k=1 start=uniform bandwidth=0.3 schedule=none seed=";
    assertThat(
            IntStream.range(0, 8)
                .mapToDouble(s -> Samples.miss(fit(data, base + s), 0, 0))
                .max()
                .orElseThrow())
        .isGreaterThan(2);
    for (int seed = 0; seed < 8; seed++) {
      assertThat(Samples.miss(fit(data, base + seed + " restarts=12"), 0, 0)).isLessThan(0.1);
    }
  }

  @Test
  void aRowOfWeightTwoCountsAsTwoRows() {
    double[][] rows = TRIANGLE.rows();
    double[] weights = IntStream.range(0, rows.length).mapToDouble(i -> i < 100 ? 2 : 1).toArray();
    double[][] repeated =
        IntStream.range(-100, rows.length)
            .mapToObj(i -> rows[i < 0 ? i + 100 : i])
            .toArray(double[][]::new);
    String words = "start.means=0,0.8 bandwidth=0.3 schedule=none stop.mean=1e-12";
    assertThat(fit(Dataset.of(rows).withWeights(weights), words).model().modes().get(0).location())
        .containsExactly(
            fit(Dataset.of(repeated), words).model().modes().get(0).location(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "start.means=1,2,3 | one per column",
        "start.means=1,2 k=2 | contradicts",
        "box=2,1 | low,high",
        "variance.min=2 variance.max=1 | out of order",
        "bandwidth=1 variance.min=1 | only one",
        "bandwidth=1 scaling=zscore | Leave scaling on auto",
        "clusters=2 | Leave refine on auto",
        "bandwidth=0.3 prune.variance=0.01 | Pruning left no component"
      })
  void contradictionsAreRefused(String words, String remedy) {
    assertThatThrownBy(() -> fit(words))
        .isInstanceOf(GerveException.class)
        .hasMessageContaining(remedy);
  }
}
