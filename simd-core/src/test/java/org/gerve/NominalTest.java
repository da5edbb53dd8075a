package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.internal.math.Algebra;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nominal columns, flags and one-hot blocks. */
class NominalTest {
  private static final List<String> COLOURS = List.of("red", "green", "blue", "grey");

  /** Each of so many cells has the class's own level with some chance, and is otherwise random. */
  private static double[] member(Random random, int columns, int level, double chance) {
    return random.doubles(columns).map(u -> u < chance ? level : random.nextInt(4)).toArray();
  }

  private static Samples classes() {
    return new Samples(1)
        .shape(300, r -> member(r, 10, 0, 0.7))
        .shape(200, r -> member(r, 10, 1, 0.7))
        .shape(100, r -> member(r, 10, 2, 0.7));
  }

  /** The rows, with every column from one on nominal. */
  private static Dataset nominal(double[][] rows, int from) {
    return Dataset.of(rows)
        .withCategories(
            IntStream.range(from, rows[0].length)
                .boxed()
                .collect(Collectors.toMap(j -> j, j -> COLOURS)));
  }

  private static double[][] beside(double[][] rows, Function<Integer, double[]> more) {
    return IntStream.range(0, rows.length)
        .mapToObj(
            i ->
                DoubleStream.concat(Arrays.stream(rows[i]), Arrays.stream(more.apply(i))).toArray())
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scalar", "vector"})
  void latentClassesAreFoundWithTheirTypicalCategoriesAndShares(String kernel) {
    Samples samples = classes();
    Result result =
        Gerve.fit(nominal(samples.rows(), 0), Samples.settings("bootstrap=10 kernel=" + kernel));
    assertThat(samples.ari(result)).isGreaterThan(0.95);
    for (Mode mode : result.model().modes()) {
      assertThat(mode.location()).containsOnly(mode.cluster());
      assertThat(mode.shares(0).keySet()).first().isEqualTo(COLOURS.get(mode.cluster()));
      assertThat(mode.shares(0).get(COLOURS.get(mode.cluster()))).isCloseTo(0.775, within(0.1));
      assertThat(mode.uncertainty().orElseThrow().stability()).isEqualTo(1);
    }
    Models.assertPredictsItsFit(result, samples.rows());
    assertThat(Models.savedAndRead(result.model()).categories(3)).isEqualTo(COLOURS);
  }

  @Test
  void theProbabilitiesOfAllRowsSumToOne() {
    Samples samples =
        new Samples(1).shape(300, r -> member(r, 4, 0, 0.9)).shape(300, r -> member(r, 4, 1, 0.9));
    Model model = Gerve.fit(nominal(samples.rows(), 0), Samples.QUICK).model();
    double total =
        IntStream.range(0, 256)
            .mapToDouble(
                i ->
                    Math.exp(
                        model.logDensity(new double[] {i & 3, i >> 2 & 3, i >> 4 & 3, i >> 6})))
            .sum();
    assertThat(total).isCloseTo(1, within(1e-9));
  }

  @Test
  void missingAndUnseenValuesAreLeftToTheOthers() {
    Samples samples = classes();
    Random random = new Random(2);
    for (int i = 0; i < 600; i += 3) {
      Arrays.fill(samples.rows()[i], 0, 3 + random.nextInt(3), Double.NaN);
    }
    Result result = Gerve.fit(nominal(samples.rows(), 0), Samples.QUICK);
    assertThat(result.model().modes()).hasSize(3);
    assertThat(samples.ari(result)).isGreaterThan(0.85);
    double[] row = {9, -1, Double.NaN, 2, 2, 2, 2, 2, 2, 2};
    assertThat(result.model().predict(row)).isEqualTo(2);
    assertThat(result.model().logDensity(row)).isFinite();
    assertThat(result.model().predict(Algebra.filled(10, 9))).isEqualTo(Model.UNCLUSTERED);
  }

  @ParameterizedTest
  @CsvSource({"40,3", "500,1", "500,2", "5000,6", "300,60"})
  void independentColumnsAreOneCluster(int rows, int columns) {
    Samples samples = new Samples(rows).shape(rows, r -> member(r, columns, 0, 0.2));
    Dataset data = nominal(samples.rows(), 0);
    assertThat(Gerve.fit(data, Samples.QUICK).model().modes()).hasSize(1);
    assertThat(Gerve.fit(data, Samples.settings("clusters=2")).model().modes()).hasSize(2);
  }

  @Test
  void classesThatLeaveNoValleyAreStillToldApart() {
    Samples samples =
        new Samples(4)
            .shape(100, r -> member(r, 8, 0, 0.38))
            .shape(100, r -> member(r, 8, 1, 0.38));
    assertThat(samples.ari(Gerve.fit(nominal(samples.rows(), 0), Samples.QUICK)))
        .isGreaterThan(0.5);
  }

  @Test
  void randomOneHotBlocksMakeNoClusters() {
    Samples three = Samples.three();
    Random random = new Random(1);
    double[][] rows =
        beside(
            three.rows(),
            i -> {
              double[] dummies = new double[9];
              dummies[random.nextInt(5)] = 1;
              dummies[5 + random.nextInt(4)] = 1;
              return dummies;
            });
    Result result = Gerve.fit(Dataset.of(rows), Samples.QUICK);
    assertThat(three.ari(result)).isEqualTo(1);
    Mode mode = result.model().modes().get(0);
    assertThat(Arrays.stream(mode.location(), 2, 11).sum()).isEqualTo(2);
    assertThat(mode.shares(2).get("1")).isCloseTo(0.2, within(0.12));
    assertThat(mode.spread()[2]).isCloseTo(0.4, within(0.1));
    Models.assertPredictsItsFit(result, rows);
  }

  @Test
  void categoriesAndNumbersSeparateWhatNeitherDoesAlone() {
    Samples samples = new Samples(1).blob(400, 1, 0, 0).blob(400, 1, 1.5, 1.5);
    Random random = new Random(1);
    double[][] rows = beside(samples.rows(), i -> member(random, 4, i / 400, 0.55));
    assertThat(samples.ari(Gerve.fit(nominal(rows, 2), Samples.QUICK))).isGreaterThan(0.8);
    assertThat(Gerve.fit(nominal(rows, 2), Samples.settings("nominal=off")).model().modes())
        .hasSize(1);
  }

  @Test
  void aLoneNominalColumnOnlyDescribesTheClustersUnlessAskedFor() {
    Samples samples = new Samples(1).blob(300, 1, 0, 0).blob(300, 1, 1.5, 1.5);
    Dataset data = nominal(beside(samples.rows(), i -> new double[] {i < 300 ? 0 : 1}), 2);
    Model model = Gerve.fit(data, Samples.QUICK).model();
    assertThat(model.modes()).hasSize(1);
    assertThat(model.modes().get(0).shares(2)).containsEntry("red", 0.5);
    assertThat(model.run().notes()).anyMatch(note -> note.contains("perhaps a class): x3"));
    assertThat(samples.ari(Gerve.fit(data, Samples.settings("nominal=on")))).isGreaterThan(0.8);
  }

  @Test
  void idsAndTheClassAreLeftOut() {
    double[][] rows = beside(classes().rows(), i -> new double[] {i, i % 2});
    Map<Integer, List<String>> categories = new HashMap<>();
    IntStream.range(0, 12).forEach(j -> categories.put(j, COLOURS));
    categories.put(10, IntStream.range(0, 600).mapToObj(i -> "n" + i).toList());
    List<String> names = IntStream.range(0, 12).mapToObj(j -> j == 11 ? "Class" : "c" + j).toList();
    Dataset data = Dataset.of(rows).withColumns(names).withCategories(categories);
    assertThat(Gerve.leftOut(data, Samples.QUICK))
        .isEqualTo(Map.of(10, "an ID or free text", 11, "the class"));
    assertThat(Gerve.leftOut(data, Samples.settings("nominal=on"))).containsOnlyKeys(10);
  }

  @Test
  void theOrderOfTheCategoriesChangesNothing() {
    double[][] rows = classes().rows();
    double[][] recoded =
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).map(x -> 3 - x).toArray())
            .toArray(double[][]::new);
    List<String> reversed = List.of("grey", "blue", "green", "red");
    Dataset other =
        Dataset.of(recoded)
            .withCategories(
                IntStream.range(0, 10).boxed().collect(Collectors.toMap(j -> j, j -> reversed)));
    assertThat(Gerve.fit(other, Samples.QUICK).clusters())
        .isEqualTo(Gerve.fit(nominal(rows, 0), Samples.QUICK).clusters());
  }

  @Test
  void aNewCutHasTheSharesOfItsOwnRows() {
    Dataset data = nominal(classes().rows(), 0);
    Model cut = Models.savedAndRead(Gerve.fit(data, Samples.settings("clusters=1")).model()).cut(3);
    Model fitted = Gerve.fit(data, Samples.QUICK).model();
    for (int c = 0; c < 3; c++) {
      assertThat(cut.modes().get(c).shares(4)).isEqualTo(fitted.modes().get(c).shares(4));
    }
  }

  @Test
  void aCellThatIsNoCategoryIsRefused() {
    assertThatThrownBy(() -> Gerve.fit(nominal(new double[][] {{0}, {4}}, 0)))
        .hasMessageContainingAll("Row 2", "x1", "0 to 3");
    assertThatThrownBy(
            () -> Gerve.fit(nominal(classes().rows(), 0), Samples.settings("nominal=off")))
        .hasMessageContaining("No column that varies is left");
  }
}
