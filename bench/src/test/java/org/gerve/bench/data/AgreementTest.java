package org.gerve.bench.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AgreementTest {
  /** The example of Manning, Raghavan and Schütze, Introduction to Information Retrieval, 16.3. */
  private static final Agreement TEXTBOOK =
      Agreement.of(
          new int[] {1, 1, 1, 1, 1, 2, 1, 2, 2, 2, 2, 3, 1, 1, 3, 3, 3},
          new int[] {0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2});

  @Test
  void scoresTheTextbookExample() {
    // Of 136 pairs, 44 share a class, 40 a cluster and 20 both.
    double chance = 44.0 * 40 / 136;
    assertThat(TEXTBOOK.ari()).isCloseTo((20 - chance) / (42 - chance), within(1e-12));
    assertThat(TEXTBOOK.purity()).isEqualTo(12.0 / 17);
    assertThat(TEXTBOOK.macroF1()).isCloseTo((10.0 / 14 + 8.0 / 11 + 6.0 / 9) / 3, within(1e-12));
    assertThat(TEXTBOOK.smallestClassF1()).isEqualTo(6.0 / 9);
  }

  @Test
  void amiHasItsClosedFormOnFourRows() {
    // I = ln 2 and the mean entropy is 1.25 ln 2. By chance I is ln 2 once and half that twice.
    Agreement split = Agreement.of(new int[] {1, 1, 2, 2}, new int[] {0, 0, 1, 2});
    assertThat(split.ami()).isCloseTo((1 - 2.0 / 3) / (1.25 - 2.0 / 3), within(1e-12));
  }

  @Test
  void adjustedScoresAverageZeroOverEveryPermutation() {
    int[] classes = {1, 1, 1, 2, 2, 3, 3};
    List<Agreement> all =
        permutations(new int[] {0, 0, 0, 0, 1, 1, 2}).stream()
            .map(clusters -> Agreement.of(classes, clusters))
            .toList();
    assertThat(all.stream().mapToDouble(Agreement::ari).sum()).isCloseTo(0, within(1e-9));
    assertThat(all.stream().mapToDouble(Agreement::ami).sum()).isCloseTo(0, within(1e-9));
  }

  @Test
  void equalPartitionsScoreOneWhateverTheirLabelsAndTheNoise() {
    for (Agreement same :
        List.of(
            Agreement.of(new int[] {1, 1, 2, 0, 0}, new int[] {7, 7, 3, 7, 3}),
            Agreement.of(new int[] {1, 1, 1}, new int[] {0, 0, 0}),
            Agreement.of(new int[] {1, 2, 3}, new int[] {0, 1, 2}),
            Agreement.of(new int[] {1, 2, 2}, new int[] {0, -1, -5}))) {
      assertThat(List.of(same.ari(), same.ami(), same.purity(), same.macroF1())).containsOnly(1.0);
    }
  }

  @Test
  void oneClusterScoresZeroAndLeavesAClassUnmatched() {
    Agreement lumped = Agreement.of(new int[] {1, 1, 2, 2}, new int[4]);
    assertThat(lumped.ari()).isZero();
    assertThat(lumped.ami()).isCloseTo(0, within(1e-12));
    assertThat(lumped.macroF1()).isCloseTo(1.0 / 3, within(1e-12));
  }

  @Test
  void refusesWhatCannotBeScored() {
    assertThatIllegalArgumentException().isThrownBy(() -> Agreement.of(new int[2], new int[2]));
    assertThatIllegalArgumentException().isThrownBy(() -> Agreement.of(new int[] {1}, new int[2]));
  }

  @Test
  void assignmentEqualsExhaustiveSearch() {
    Random random = new Random(1);
    List<int[]> orders = permutations(new int[] {0, 1, 2, 3, 4});
    for (int trial = 0; trial < 300; trial++) {
      double[][] cost = new double[1 + trial % 5][];
      Arrays.setAll(cost, i -> random.ints(5, -9, 9).mapToDouble(x -> x / 10.0).toArray());
      double least = Double.POSITIVE_INFINITY;
      for (int[] order : orders) {
        double total = 0;
        for (int i = 0; i < cost.length; i++) {
          total += cost[i][order[i]];
        }
        least = Math.min(least, total);
      }
      assertThat(Assignment.leastCost(cost)).isCloseTo(least, within(1e-9));
    }
  }

  @Test
  void modeErrorsFollowThePapersDefinitions() {
    double[][] truth = {{0, 0}, {1, 0}};
    ModeError error = ModeError.of(truth, new double[][] {{0.005, 0}, {0.3, 0}, {-2, 0}});
    assertThat(error.recovered()).isEqualTo(1);
    assertThat(error.matching()).isCloseTo(0.005 + 0.7, within(1e-12));
    assertThat(error.nearest()).isCloseTo(0.005 + 0.3 + 2, within(1e-12));
    assertThat(ModeError.of(truth, new double[][] {{0, 0}}).matching()).isInfinite();
  }

  private static List<int[]> permutations(int[] values) {
    List<int[]> all = List.of(values);
    for (int place = 0; place < values.length; place++) {
      List<int[]> next = new ArrayList<>();
      for (int[] order : all) {
        for (int other = place; other < values.length; other++) {
          int[] swapped = order.clone();
          swapped[place] = order[other];
          swapped[other] = order[place];
          next.add(swapped);
        }
      }
      all = next;
    }
    return all;
  }
}
