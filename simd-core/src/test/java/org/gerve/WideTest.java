package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.internal.math.Algebra;
import org.gerve.report.Report;
import org.gerve.result.Mode;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many columns, more columns than rows, and sparse rows. */
class WideTest {
  /** Documents of uneven length, in which half the words are their topic's own. */
  private static List<SortedMap<Integer, Double>> documents(int count, int words, int topics) {
    Random random = new Random(1);
    List<SortedMap<Integer, Double>> documents = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      SortedMap<Integer, Double> document = new TreeMap<>();
      for (int left = (int) (40 * Math.exp(random.nextGaussian(0, 0.5))); left >= 0; left--) {
        int rank = (int) Math.pow((double) words / topics, random.nextDouble()) - 1;
        document.merge(
            rank * topics + (random.nextBoolean() ? i % topics : random.nextInt(topics)),
            1.0,
            Double::sum);
      }
      documents.add(document);
    }
    return documents;
  }

  private static Dataset sparse(List<SortedMap<Integer, Double>> documents, int words) {
    List<String> names = IntStream.range(0, words).mapToObj(j -> "w" + j).toList();
    return Dataset.ofSparse(
        documents.size(), names, (row, into) -> documents.get(row).forEach(into::set));
  }

  @Test
  void aHundredThousandSparseColumnsAreClusteredAndDescribed() {
    Result result =
        Gerve.fit(sparse(documents(1500, 100_000, 3), 100_000), Samples.settings("bootstrap=6"));
    int[] topics = IntStream.range(0, 1500).map(i -> i % 3).toArray();
    assertThat(Report.adjustedRandIndex(topics, result.clusters())).isGreaterThan(0.9);
    assertThat(result.model().run().view()).contains("tf-idf");
    Mode first = Models.savedAndRead(result.model()).modes().get(result.cluster(0));
    assertThat(first.location()[0]).isGreaterThan(2 * first.location()[1]);
    assertThat(first.uncertainty().orElseThrow().intervals()).hasSize(100_000);
    assertThatThrownBy(first::covariance).hasMessageContaining("spread()");
  }

  @Test
  void sparseRowsGiveWhatTheirDenseFormGives() {
    Dataset sparse = sparse(documents(300, 600, 3), 600);
    double[][] rows = new double[300][600];
    IntStream.range(0, 300).forEach(i -> sparse.read(i, rows[i]));
    Result result = Gerve.fit(sparse, Samples.QUICK);
    assertThat(result.clusters()).isEqualTo(Gerve.fit(Dataset.of(rows), Samples.QUICK).clusters());
    Models.assertPredictsItsFit(result, rows);
  }

  @Test
  void aSparseRowThatRepeatsAColumnIsRefused() {
    Dataset data =
        Dataset.ofSparse(
            2, List.of("a"), (row, into) -> IntStream.of(0, 0).forEach(j -> into.set(j, 1)));
    assertThatThrownBy(() -> Gerve.fit(data)).hasMessageContainingAll("row 1", "at most once");
  }

  @Test
  void oneModeInFiveThousandColumnsIsOneClusterAndLiesOnNoRow() {
    Result result =
        Gerve.fit(
            new Samples(1).blob(100, 1, new double[5000]).data(), Samples.settings("bootstrap=30"));
    assertThat(result.model().modes()).hasSize(1);
    Mode mode = result.model().modes().get(0);
    assertThat(Algebra.dot(mode.location(), mode.location()) / 5000).isLessThan(0.02);
    long covered =
        mode.uncertainty().orElseThrow().intervals().stream()
            .filter(i -> i.lower() < 0 && i.upper() > 0)
            .count();
    assertThat(covered / 5000.0).isBetween(0.92, 0.98);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 150})
  void spreadsAndCovariancesAreTheRows(int width) {
    Samples samples =
        new Samples(1)
            .shape(
                2000,
                r -> {
                  double factor = r.nextGaussian();
                  return IntStream.range(0, width)
                      .mapToDouble(j -> 3 * (factor + r.nextGaussian()))
                      .toArray();
                });
    samples.rows()[0][1] = Double.NaN;
    Mode mode = Gerve.fit(samples.data(), Samples.QUICK).model().modes().get(0);
    double[] column = Arrays.stream(samples.rows()).mapToDouble(row -> row[0]).toArray();
    assertThat(mode.spread()[0])
        .isCloseTo(
            Math.sqrt(Algebra.dot(column, column) / 2000 - Math.pow(Algebra.sum(column) / 2000, 2)),
            within(1e-9));
    assertThat(mode.covariance()[0][1]).isCloseTo(9, within(1.2));
  }

  @Test
  void theNumberOfDirectionsCanBeGiven() {
    Dataset data = new Samples(1).blob(200, 1, new double[25]).data();
    assertThat(Gerve.fit(data, Samples.settings("directions=3")).model().run().view())
        .contains("in 3 directions");
    assertThat(Gerve.fit(data, Samples.settings("directions=25")).model().run().view())
        .doesNotContain("directions");
  }

  @Test
  void manyClustersGetMoreDirections() {
    Samples samples = new Samples(1);
    Random random = new Random(2);
    for (int c = 0; c < 50; c++) {
      samples.blob(
          80, 1, DoubleStream.generate(() -> 0.62 * random.nextGaussian()).limit(100).toArray());
    }
    Result result = Gerve.fit(samples.data(), Samples.QUICK);
    assertThat(result.model().run().view()).contains("searched in 32 directions");
    assertThat(samples.ari(result)).isGreaterThan(0.95);
  }
}
