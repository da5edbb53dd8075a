package org.gerve.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallToolsTest {
  @ParameterizedTest
  @CsvSource({"20.3, 9", "-40, 25", "70, 0.01", "31.5, 0.08", "10, 1e6"})
  void aBellOnAGridFollowsItsFormula(double center, double variance) {
    double[] bell = new double[64];
    GridBell.fill(center, variance, bell);
    for (int i = 0; i < bell.length; i++) {
      double expected = Math.exp(-Math.pow(i - center, 2) / (2 * variance));
      assertThat(bell[i]).isCloseTo(expected, within(1e-11 * expected + 1e-280));
    }
  }

  @Test
  void theOrderByHashIsThatOfSortingAlsoWhereUpperHalvesAgree() {
    Random random = new Random(2);
    long[] hashes =
        random
            .ints(300, -9, 9)
            .mapToLong(high -> ((long) high << 32) + random.nextLong(1L << 32))
            .toArray();
    int[] indices = random.ints(200, 0, hashes.length).distinct().toArray();
    assertThat(IntStream.of(Order.byHash(indices, hashes)).mapToLong(i -> hashes[i]).toArray())
        .containsExactly(IntStream.of(indices).mapToLong(i -> hashes[i]).sorted().toArray());
  }

  @Test
  void selectionAgreesWithSortingAlsoAmongTies() {
    Random random = new Random(1);
    for (int size = 1; size < 60; size++) {
      double[] values = random.ints(size, 0, 1 + size / 2).asDoubleStream().toArray();
      double[] sorted = Arrays.stream(values).sorted().toArray();
      for (int rank = 0; rank < size; rank++) {
        assertThat(Order.select(values.clone(), rank)).isEqualTo(sorted[rank]);
      }
    }
  }
}
