package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import elki.utilities.exceptions.AbortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a file, through the reader and ELKI's database, to the output folder. */
class AwkwardDataTest {
  private static final int ROWS = 200;

  @TempDir Path folder;
  private Settings settings = Settings.defaults().with(Settings.BOOTSTRAP, 10);

  private static double[][] pair(UnaryOperator<double[]> change) {
    return Arrays.stream(Tables.blobs(ROWS, new double[] {0, 0}, new double[] {20, 20}))
        .map(change)
        .toArray(double[][]::new);
  }

  private Result run(double[][] rows, String... options) throws IOException {
    String header =
        IntStream.range(0, rows[0].length).mapToObj(j -> "c" + j).collect(Collectors.joining(","));
    Result result =
        new GERVE(settings)
            .withOutput(folder)
            .autorun(Tables.load(Tables.csv(header, rows), options))
            .getResult();
    assertThat(Files.readAllLines(folder.resolve("labels.csv"))).hasSize(rows.length + 1);
    assertThat(
            Files.readString(folder.resolve("labels.csv"))
                + Files.readString(folder.resolve("modes.csv")))
        .doesNotContain("NaN", "Infinity");
    return result;
  }

  private static void assertPair(Result result, int from) {
    assertThat(result.cluster(from)).isNotEqualTo(result.cluster(from + 1));
    for (int i = from + 2; i < ROWS; i++) {
      assertThat(result.cluster(i))
          .as("row %d", i)
          .isEqualTo(result.cluster(i - 2))
          .isNotNegative();
    }
  }

  @Test
  void noRowsAndInfinitiesAreRefused() {
    assertThatThrownBy(() -> Tables.load("a,b\n"))
        .isInstanceOf(AbortException.class)
        .hasMessageContaining("no rows");
    assertThatThrownBy(() -> run(new double[][] {{1, 2}, {3, Double.POSITIVE_INFINITY}}))
        .isInstanceOf(AbortException.class)
        .hasMessageContaining("Line 3");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 50})
  void identicalRowsAreOneCluster(int count) throws IOException {
    double[][] rows = new double[count][];
    Arrays.fill(rows, new double[] {1.5, -2});
    assertThat(run(rows).model().modes())
        .singleElement()
        .extracting(Mode::location)
        .isEqualTo(rows[0]);
  }

  @Test
  void fewerDistinctRowsThanComponents() throws IOException {
    settings = settings.with(Settings.K, 20);
    assertPair(
        run(pair(r -> r[0] > 10 ? new double[] {20.5, 20.5} : new double[] {0.25, 0.25})), 0);
  }

  @Test
  void oneColumn() throws IOException {
    assertPair(run(pair(r -> new double[] {r[0]})), 0);
  }

  @Test
  void moreColumnsThanRows() throws IOException {
    assertThat(run(Tables.blobs(12, new double[40])).model().modes()).hasSize(1);
  }

  @Test
  void constantCollinearAndEmptyColumns() throws IOException {
    Result result = run(pair(r -> new double[] {r[0], 7, 2 * r[0], Double.NaN, r[1]}));
    assertPair(result, 0);
    assertThat(result.model().columns()).containsExactly("c0", "c1", "c2", "c4");
    assertThat(result.model().modes().get(0).location()[1]).isEqualTo(7);
  }

  @Test
  void heavyTies() throws IOException {
    assertPair(run(pair(r -> new double[] {Math.rint(r[0]), Math.rint(r[1])})), 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e300, 1e-300})
  void unitsWhoseVarianceIsNoDoubleAreRefused(double unit) {
    assertThatThrownBy(() -> run(pair(r -> new double[] {r[0] * unit, r[1]})))
        .isInstanceOf(AbortException.class)
        .hasMessageContainingAll("c0", "power of ten");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e100, 1e-100})
  void extremeUnits(double unit) throws IOException {
    Result result = run(pair(r -> new double[] {r[0] * unit, r[1] * unit}));
    assertPair(result, 0);
    assertThat(result.model().modes().get(result.cluster(1)).location()[0] / unit)
        .isCloseTo(20, within(1.0));
  }

  @Test
  void aLargeOffset() throws IOException {
    assertPair(run(pair(r -> new double[] {r[0] + 1e12, r[1] - 1e12})), 0);
  }

  @Test
  void aFarSentinel() throws IOException {
    double[][] rows = pair(r -> r);
    rows[0][0] = 999_999;
    assertPair(run(rows), 1);
  }

  @Test
  void missingCells() throws IOException {
    double[][] rows = pair(r -> r);
    for (int i = 0; i < ROWS; i += 7) {
      rows[i][1] = Double.NaN;
    }
    rows[0][0] = Double.NaN;
    Result result = run(rows);
    assertPair(result, 1);
    assertThat(result.cluster(0)).isEqualTo(Model.UNCLUSTERED);
  }

  @Test
  void rowsOfWeightZeroShapeNothing() throws IOException {
    Result result =
        run(pair(r -> new double[] {r[0], r[1], r[0] > 10 ? 0 : 2}), "-table.weight", "c2");
    assertThat(result.model().modes()).singleElement().extracting(Mode::size).isEqualTo(200.0);
    assertThat(result.model().modes().get(0).location())
        .containsExactly(new double[2], within(0.7));
  }

  @Test
  void allWeightsZeroAreRefused() {
    assertThatThrownBy(() -> run(pair(r -> new double[] {r[0], 0}), "-table.weight", "c1"))
        .isInstanceOf(AbortException.class)
        .hasMessageContaining("weight");
  }
}
