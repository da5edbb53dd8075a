package org.gerve.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.gerve.internal.math.Seed;
import org.junit.jupiter.api.Test;

class HotDeckImputerTest {
  @Test
  void aRowGetsValuesOfItsOwnGroupAndTheSameOnesEachTime() {
    Random random = new Random(1);
    double[][] points =
        IntStream.range(0, 400)
            .mapToObj(
                i ->
                    IntStream.range(0, 4)
                        .mapToDouble(a -> 100 * (i % 2) * (a + 1) + random.nextDouble())
                        .toArray())
            .toArray(double[][]::new);
    HotDeckImputer donors = new HotDeckImputer(points, 4, 2, new Seed(1));
    for (int group = 0; group < 2; group++) {
      double[] first = {100 * group, Double.NaN, 300 * group, Double.NaN};
      double[] again = first.clone();
      donors.fill(group, 7, first);
      donors.fill(group, 7, again);
      assertThat(first[1]).isBetween(200.0 * group - 1, 200.0 * group + 2);
      assertThat(first[3]).isBetween(400.0 * group - 1, 400.0 * group + 2);
      assertThat(again).containsExactly(first);
    }
  }
}
