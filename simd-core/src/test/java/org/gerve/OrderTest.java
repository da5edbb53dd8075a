package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Order;
import org.gerve.result.Mode;
import org.gerve.result.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order of rows and columns is no part of the data. */
class OrderTest {
  /** Overlapping groups, so that any change in the draws would move some label. */
  private static double[][] table(int rows, int columns) {
    Random random = new Random(rows);
    double[][] table = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double x = 2.2 * (i % (2 + j % 3)) + random.nextGaussian();
        table[i][j] = j == 0 ? Math.rint(2 * x) : j == 1 && i % 50 == 7 ? Double.NaN : x;
      }
    }
    return table;
  }

  @ParameterizedTest
  @CsvSource({
    "300, 1, clusters=3",
    "400, 3, detail=2",
    "300, 30, detail=1",
    "20000, 3, clusters=9",
    "300, 3, refine=off iterations=40",
    "300, 3, task=hotspots hotspots=4"
  })
  void shufflingChangesNeitherLabelsNorModesNorTheirTrust(int rows, int columns, String words) {
    double[][] table = table(rows, columns);
    int[] rowAt = Order.ascending(new Random(1).doubles(rows).toArray());
    int[] columnAt = IntStream.range(0, columns).map(j -> (j + 1) % columns).toArray();
    double[][] shuffled =
        IntStream.of(rowAt).mapToObj(i -> select(table[i], columnAt)).toArray(double[][]::new);
    Settings settings = Samples.settings("bootstrap=6 " + words);
    Result before = Gerve.fit(Dataset.of(table), settings);
    Result after = Gerve.fit(Dataset.of(shuffled), settings);

    assertThat(after.clusters()).isEqualTo(Groups.at(before.clusters(), rowAt));
    assertThat(after.model().run().clusterCounts()).isEqualTo(before.model().run().clusterCounts());
    for (Mode mode : before.model().modes()) {
      Mode same = after.model().modes().get(mode.cluster());
      assertThat(same.location()).containsExactly(select(mode.location(), columnAt), within(1e-6));
      assertThat(same.uncertainty().orElseThrow().matches())
          .isEqualTo(mode.uncertainty().orElseThrow().matches());
    }
  }

  private static double[] select(double[] row, int[] columns) {
    return IntStream.of(columns).mapToDouble(j -> row[j]).toArray();
  }
}
