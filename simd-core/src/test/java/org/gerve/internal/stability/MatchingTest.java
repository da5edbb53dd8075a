package org.gerve.internal.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.junit.jupiter.api.Test;

class MatchingTest {
  @Test
  void theAssignmentIsAsCheapAsTheBestOfAll() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int rows = 1 + random.nextInt(5);
      int columns = rows + random.nextInt(3);
      double[][] cost =
          IntStream.range(0, rows)
              .mapToObj(r -> random.ints(columns, 0, 9).asDoubleStream().toArray())
              .toArray(double[][]::new);
      int[] chosen = Assignment.solve(cost);
      assertThat(chosen).doesNotHaveDuplicates();
      assertThat(IntStream.range(0, rows).mapToDouble(r -> cost[r][chosen[r]]).sum())
          .isCloseTo(cheapest(cost, 0, 0), within(1e-9));
    }
  }

  private static double cheapest(double[][] cost, int row, int taken) {
    return row == cost.length
        ? 0
        : IntStream.range(0, cost[0].length)
            .filter(c -> (taken >> c & 1) == 0)
            .mapToDouble(c -> cost[row][c] + cheapest(cost, row + 1, taken | 1 << c))
            .min()
            .orElseThrow();
  }

  private static Gates gates(double variance, double[]... modes) {
    return new Gates(
        List.of(modes),
        Collections.nCopies(modes.length, new double[] {variance, variance}),
        OptionalDouble.empty(),
        Settings.defaults());
  }

  @Test
  void isolatedModesHaveThePapersWidestGate() {
    // The corners of this square are their own z-scores.
    Gates gates =
        gates(
            1e-4,
            new double[] {1, 1},
            new double[] {1, -1},
            new double[] {-1, 1},
            new double[] {-1, -1});
    assertThat(gates.match(List.of(new double[] {1.23, -1}, new double[] {1, 1.21})))
        .containsExactly(1, -1, -1, -1);
  }

  @Test
  void aLoneModeIsGatedByItsOwnSpread() {
    Gates gates = gates(4, new double[] {5, 5});
    assertThat(gates.match(List.of(new double[] {9, 5}, new double[] {7, 6}))).containsExactly(1);
    assertThat(gates.match(List.of(new double[] {9, 5}))).containsExactly(-1);
    assertThat(gates.match(List.of())).containsExactly(-1);
  }

  @Test
  void twoModesThatMergeAreBothLost() {
    Gates gates = gates(1, new double[] {0, 0}, new double[] {3, 0});
    assertThat(gates.match(List.of(new double[] {1.5, 0}))).containsExactly(-1, -1);
    assertThat(gates.match(List.of(new double[] {3.2, 0.4}, new double[] {0, -0.3})))
        .containsExactly(1, 0);
  }
}
