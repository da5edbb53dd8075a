package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.internal.math.Algebra;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights that count, rows that repeat, and rows that lie far out. */
class CountsAndPilesTest {
  private static final double[][] BINS =
      IntStream.range(0, 30).mapToObj(i -> new double[] {31 + 2 * i}).toArray(double[][]::new);

  private static double[] counts(double total) {
    return Arrays.stream(BINS)
        .mapToDouble(
            x -> Math.exp(-Math.pow(x[0] - 50, 2) / 50) + Math.exp(-Math.pow(x[0] - 70, 2) / 50))
        .map(height -> Math.rint(total / 12.5 * height))
        .toArray();
  }

  @Test
  void aHistogramGivesWhatItsExpandedRowsGive() {
    double[] counts = counts(5000);
    double[][] expanded =
        IntStream.range(0, BINS.length)
            .boxed()
            .flatMap(i -> Collections.nCopies((int) counts[i], BINS[i]).stream())
            .toArray(double[][]::new);
    Settings settings = Samples.settings("bootstrap=10");
    Result weighted = Gerve.fit(Dataset.of(BINS).withWeights(counts), settings);
    Result rows = Gerve.fit(Dataset.of(expanded), settings);
    assertThat(Models.modesIn(weighted, 0)).containsExactly(new double[] {50, 70}, within(0.6));
    assertThat(Models.modesIn(weighted, 0)).containsExactly(Models.modesIn(rows, 0), within(1e-9));
    assertThat(
            weighted.model().modes().get(0).uncertainty().orElseThrow().intervals().get(0).lower())
        .isCloseTo(
            rows.model().modes().get(0).uncertainty().orElseThrow().intervals().get(0).lower(),
            within(1e-9));
    assertThat(weighted.clusters())
        .isEqualTo(Arrays.stream(BINS).mapToInt(weighted.model()::predict).toArray());
    assertThat(weighted.model().run().rows()).isEqualTo(30);
    assertThat(weighted.model().run().notes()).anyMatch(note -> note.contains("read as counts"));
  }

  @Test
  void countsBeyondAnyMemoryKeepTheirSizes() {
    double[] counts = counts(1e12);
    Result result = Gerve.fit(Dataset.of(BINS).withWeights(counts), Samples.QUICK);
    assertThat(Models.modesIn(result, 0)).containsExactly(new double[] {50, 70}, within(0.6));
    assertThat(result.model().modes().stream().mapToDouble(Mode::size).sum())
        .isCloseTo(Algebra.sum(counts), withinPercentage(1e-6));
  }

  @Test
  void otherWeightsAreRelativeUnlessTheUserSays() {
    Dataset data = Dataset.of(BINS).withWeights(Algebra.times(1.01, counts(5000)));
    Model model = Gerve.fit(data, Samples.QUICK).model();
    assertThat(model.modes()).hasSize(1);
    assertThat(model.run().notes()).anyMatch(note -> note.contains("read as relative"));
    assertThat(Gerve.fit(data, Samples.settings("weighting=counts")).model().modes()).hasSize(2);
  }

  @Test
  void countsNarrowTheIntervalsOfThePapersProcedureToo() {
    Dataset data = Dataset.of(BINS).withWeights(counts(5000));
    ToDoubleFunction<String> width =
        weighting -> {
          Result result =
              Gerve.fit(data, Samples.settings("bandwidth=3 bootstrap=40 weighting=" + weighting));
          var interval = Samples.nearest(result, 50).uncertainty().orElseThrow().intervals().get(0);
          return interval.upper() - interval.lower();
        };
    assertThat(width.applyAsDouble("counts")).isLessThan(width.applyAsDouble("relative") / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void aFarPileIsAClusterEvenAmongCopies(int copies) {
    Samples samples =
        new Samples(1).blob(200, 1, 10, 10, 10).blob(200, 1, 20, 10, 20).blob(150, 0, 0, 0, 0);
    double[][] rows =
        Collections.nCopies(copies, samples.rows()).stream()
            .flatMap(Arrays::stream)
            .toArray(double[][]::new);
    Result result = Gerve.fit(Dataset.of(rows), Samples.QUICK);
    assertThat(samples.ari(result)).isEqualTo(1);
    assertThat(Samples.miss(result, 0, 0, 0)).isLessThan(1e-9);
  }

  @Test
  void threeValuesAreThreeClusters() {
    Samples samples = new Samples(1).blob(100, 0, 10).blob(100, 0, 50).blob(80, 0, 90);
    assertThat(Models.modesIn(Gerve.fit(samples.data(), Samples.QUICK), 0))
        .containsExactly(new double[] {10, 50, 90}, within(1e-9));
  }

  @Test
  void aModeTakesOneOfAColumnsFewValues() {
    Samples samples =
        new Samples(1).shape(500, r -> new double[] {r.nextGaussian(), 12 * (1 + r.nextInt(4))});
    double[] modes = Models.modesIn(Gerve.fit(samples.data(), Samples.QUICK), 1);
    assertThat(modes).hasSize(1);
    assertThat(Math.IEEEremainder(modes[0], 12)).isCloseTo(0, within(1e-9));
  }

  @Test
  void copiesAreRecognisedWhereNoSampleWouldShowThem() {
    double[][] once = new Samples(1).blob(60_000, 1, 0, 0).rows();
    Dataset twice =
        Dataset.of(
            120_000,
            List.of("x", "y"),
            (row, into) -> System.arraycopy(once[row / 2], 0, into, 0, 2));
    assertThat(Gerve.fit(twice, Samples.QUICK).model().run().notes())
        .anyMatch(note -> note.contains("copies"));
  }

  @Test
  void farRowsJoinTheNearestClusterAndNotTheWidest() {
    Samples samples = new Samples(1).blob(300, 8, 0, 0).blob(300, 1, 50, 50).blob(3, 5, 120, 120);
    Result result = Gerve.fit(samples.data(), Samples.QUICK);
    assertThat(Arrays.copyOfRange(result.clusters(), 600, 603)).containsOnly(result.cluster(300));
    Models.assertPredictsItsFit(result, samples.rows());
  }
}
