package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each gives the right result or a clear refusal. */
class AwkwardDataTest {
  private static final Settings SETTINGS = Samples.settings("bootstrap=20");

  private final Samples three = Samples.three();

  private static Result fit(double[]... rows) {
    return Gerve.fit(Dataset.of(rows), SETTINGS);
  }

  private double[][] changed(UnaryOperator<double[]> change) {
    return Arrays.stream(three.rows()).map(change).toArray(double[][]::new);
  }

  private static double[][] repeated(int times, double[]... rows) {
    return IntStream.range(0, times * rows.length)
        .mapToObj(i -> rows[i % rows.length])
        .toArray(double[][]::new);
  }

  private static void assertRefused(Dataset data, String... words) {
    assertThatThrownBy(() -> Gerve.fit(data, SETTINGS))
        .isInstanceOf(GerveException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void nothingToFitIsRefused() {
    assertRefused(Dataset.of(new double[0][]), "no rows");
    assertRefused(Dataset.of(new double[3][0]), "no columns");
    assertRefused(three.data().withWeights(new double[300]), "weight above zero");
    assertRefused(
        Dataset.of(changed(r -> new double[] {r[0], Double.NaN})), "missing in x2", "Leave");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 50})
  void identicalRowsAreOneClusterAtThatRow(int count) {
    Result result = fit(repeated(count, new double[] {3, -7}));
    assertThat(result.clusters()).hasSize(count).containsOnly(0);
    assertThat(result.model().modes().get(0).location()).containsExactly(3, -7);
    assertThat(result.model().predict(new double[] {0, 0})).isZero();
  }

  @Test
  void twoRowsAreOneCluster() {
    assertThat(fit(new double[] {0, 0}, new double[] {1, 2}).clusters()).containsExactly(0, 0);
  }

  @Test
  void fewerDistinctRowsThanComponentsAreEachAMode() {
    double[][] places = {{0, 0}, {5, 5}, {10, 0}};
    Result result = Gerve.fit(Dataset.of(repeated(40, places)), SETTINGS.with(Settings.K, 10));
    assertThat(result.model().modes()).hasSize(3).allMatch(mode -> mode.size() == 40);
    for (double[] place : places) {
      assertThat(Samples.miss(result, place)).isLessThan(1e-9);
    }
  }

  @Test
  void oneColumn() {
    Samples sample = new Samples(1).blob(100, 1, 0).blob(100, 1, 10);
    assertThat(sample.ari(fit(sample.rows()))).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 400})
  void moreColumnsThanRows(int columns) {
    double[] far = new double[columns];
    Arrays.fill(far, 2);
    Samples sample = new Samples(1).blob(20, 1, new double[columns]).blob(20, 1, far);
    assertThat(sample.ari(fit(sample.rows()))).isEqualTo(1);
  }

  @Test
  void constantAndCollinearColumns() {
    Result result = fit(changed(r -> new double[] {r[0], 4.5, r[1], 2 * r[0] - r[1], r[0]}));
    assertThat(three.ari(result)).isEqualTo(1);
    assertThat(Samples.miss(result, 12, 4.5, 0, 24, 12)).isLessThan(1);
    assertThat(result.model().modes()).allMatch(m -> m.location()[1] == 4.5 && m.spread()[1] == 0);
    assertThat(result.model().run().notes())
        .anyMatch(note -> note.contains("Constant") && note.contains("x2"));
  }

  @Test
  void heavyTiesMakeNoModes() {
    Result result = fit(changed(r -> new double[] {Math.rint(r[0]), Math.rint(r[1])}));
    assertThat(three.ari(result)).isEqualTo(1);
  }

  @Test
  void readingsPiledUpAtZeroDoNotSplitTheirCluster() {
    Samples sample = new Samples(1).blob(4000, 1, 0.8, 0).blob(4000, 1, 0.8, 9);
    double[][] rows = sample.rows();
    Arrays.stream(rows).forEach(row -> row[0] = Math.max(0, row[0]));
    assertThat(sample.ari(fit(rows))).isGreaterThan(0.999);
  }

  @Test
  void copiesOfRowsAreNoEvidence() {
    Result once = fit(three.rows());
    Result tenfold = fit(repeated(10, three.rows()));
    assertThat(three.ari(tenfold)).isEqualTo(1);
    assertThat(halfWidth(tenfold) / halfWidth(once)).isBetween(0.6, 1.6);
  }

  private static double halfWidth(Result result) {
    return Samples.nearest(result, 0, 0)
        .uncertainty()
        .orElseThrow()
        .ellipsoid()
        .orElseThrow()
        .semiAxes()[0];
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e120, 1e-120})
  void extremeUnitsWork(double unit) {
    Result result = fit(changed(r -> new double[] {unit * r[0], r[1]}));
    assertThat(three.ari(result)).isEqualTo(1);
    assertThat(result.model().modes()).allMatch(m -> Math.abs(m.spread()[0] / unit - 1) < 0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e300, 1e-300})
  void unitsWhoseVarianceNoDoubleHoldsAreRefused(double unit) {
    assertRefused(Dataset.of(changed(r -> new double[] {r[0], unit * r[1]})), "x2", "power of ten");
  }

  @Test
  void largeOffsets() {
    Result result = fit(changed(r -> new double[] {1e12 + r[0], r[1] - 1e9}));
    assertThat(three.ari(result)).isEqualTo(1);
    assertThat(Samples.miss(result, 1e12 + 12, -1e9)).isLessThan(0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {999_999, -1e10, 1e300})
  void aFarSentinelDisturbsNothing(double sentinel) {
    double[][] rows = Arrays.copyOf(three.rows(), 302);
    rows[300] = new double[] {sentinel, 0};
    rows[301] = new double[] {12, sentinel};
    Result result = fit(rows);
    assertThat(three.ari(result)).isEqualTo(1);
    assertThat(result.model().modes())
        .hasSize(3)
        .allMatch(m -> m.spread()[0] < 1.3 && m.spread()[1] < 1.3);
    assertThat(result.model().run().notes()).anyMatch(note -> note.contains(": 2."));
    assertThat(result.model().run().logLikelihood()).isFinite();
  }

  @Test
  void aFarWideClusterKeepsItsOwnSpread() {
    Samples sample = new Samples(1).blob(900, 1, 0, 0).blob(30, 1e4, 1e6, 1e6);
    Result result = fit(sample.rows());
    assertThat(sample.ari(result)).isEqualTo(1);
    assertThat(result.model().modes().get(1).spread())
        .containsExactly(new double[] {1e4, 1e4}, within(4e3));
  }

  @Test
  void infinitiesAreRefusedByRowAndColumn() {
    double[][] rows = three.rows();
    rows[41][1] = Double.NEGATIVE_INFINITY;
    assertRefused(Dataset.of(rows), "Row 42", "x2", "missing");
  }

  @Test
  void missingCellsPlantNoMode() {
    Samples sample = new Samples(1).blob(300, 1, 0, 0, 0, 0).blob(300, 1, 12, 12, 12, 12);
    double[][] rows = sample.rows();
    Random random = new Random(1);
    for (double[] row : rows) {
      row[random.nextInt(4)] = Double.NaN;
      row[random.nextInt(4)] = Double.NaN;
    }
    Result result = fit(rows);
    assertThat(sample.ari(result)).isEqualTo(1);
    assertThat(Samples.miss(result, 12, 12, 12, 12)).isLessThan(0.6);
  }

  @Test
  void anIncompleteRowIsJudgedByWhatItHas() {
    double[][] rows = Arrays.copyOf(three.rows(), 301);
    rows[300] = new double[] {Double.NaN, Double.NaN};
    Result result = fit(rows);
    Model model = result.model();
    assertThat(result.cluster(300)).isEqualTo(Model.UNCLUSTERED);
    assertThat(model.predict(new double[] {12, Double.NaN})).isEqualTo(result.cluster(100));
    assertThat(model.probabilities(new double[] {0, Double.NaN})[result.cluster(0)])
        .isCloseTo(0.5, within(0.1));
  }

  @Test
  void rowsOfZeroWeightAreLabelledButMakeNoCluster() {
    double[] weights = IntStream.range(0, 300).mapToDouble(i -> i < 200 ? 2.5 : 0).toArray();
    Result result = Gerve.fit(three.data().withWeights(weights), SETTINGS);
    assertThat(result.model().modes()).extracting(Mode::size).containsExactly(250.0, 250.0);
    assertThat(result.cluster(299)).isEqualTo(result.cluster(0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e6})
  void theScaleOfTheWeightsDoesNotMatter(double weight) {
    double[] weights = new double[300];
    Arrays.fill(weights, weight);
    assertThat(three.ari(Gerve.fit(three.data().withWeights(weights), SETTINGS))).isEqualTo(1);
  }

  @Test
  void tinyTablesWithSentinelsAndWildWeightsStayFinite() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      double[][] rows =
          new Samples(seed)
              .shape(9, r -> r.doubles(4).map(u -> u < 0.07 ? 999_999_999 : u).toArray())
              .rows();
      double[] weights = random.doubles(9).map(u -> Math.exp(30 * u)).toArray();
      Result result = Gerve.fit(Dataset.of(rows).withWeights(weights), SETTINGS);
      assertThat(result.model().run().logLikelihood()).isFinite();
      assertThat(result.model().modes())
          .allMatch(m -> Arrays.stream(m.location()).allMatch(Double::isFinite));
    }
  }

  @Test
  void badWeightsAndRaggedRowsAreRefused() {
    assertThatThrownBy(() -> Dataset.of(new double[][] {{1}}).withWeights(new double[] {-1}))
        .hasMessageContaining("Row 1 has weight -1");
    assertThatThrownBy(() -> Dataset.of(new double[][] {{1, 2}, {3}}))
        .hasMessageContaining("Row 2 has 1 cells");
  }

  @Test
  void jobsPastTheLimitsAreRefusedBeforeAnyRowIsRead() {
    Dataset.RowReader never =
        (row, into) -> {
          throw new AssertionError("A row was read");
        };
    assertRefused(Dataset.of(10, Collections.nCopies(100_001, "x"), never), "limit is 100000");
    assertRefused(Dataset.of(Integer.MAX_VALUE, List.of("x"), never), "limit is", "sample");
    assertRefused(Dataset.of(200_000_000, Collections.nCopies(1000, "x"), never), "MB", "-Xmx");
  }
}
