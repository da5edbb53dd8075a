package org.gerve.internal.kernel;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import org.gerve.input.KernelChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Exponentials, log-sum-exp and maxima against {@code StrictMath} and closed forms. */
@ParameterizedClass
@EnumSource(names = {"SCALAR", "VECTOR"})
class LogDomainTest {
  private final Kernel kernel;
  private final Tiles tiles = new Tiles(2);
  private final double[] out = new double[TILE];

  LogDomainTest(KernelChoice choice) {
    kernel = Kernels.choose(choice, 0).create();
  }

  @ParameterizedTest
  @CsvSource({"700", "20", "1", "1e-9"})
  void expIsGoodToAFewRoundingErrors(double range) {
    double worst = 0;
    for (double[] log : tiles.rows(40, -range, range)) {
      kernel.exp(TILE, log, 0, Tiles.constant(1), out);
      for (int i = 0; i < TILE; i++) {
        worst = Math.max(worst, Math.abs(out[i] / StrictMath.exp(log[i]) - 1));
      }
    }
    assertThat(worst).isLessThanOrEqualTo(3 * Math.ulp(1.0));
  }

  @Test
  void expShiftsWeighsAndSums() {
    double[] log = tiles.uniform(TILE, -1005, -1000);
    double[] weight = tiles.weights(TILE / 2);
    double sum = kernel.exp(TILE, log, -1000, weight, out);
    double[] expected = new double[TILE];
    Arrays.setAll(expected, i -> weight[i] * StrictMath.exp(log[i] + 1000));
    assertThat(out).containsExactly(expected, within(1e-15));
    assertThat(sum).isCloseTo(Arrays.stream(expected).sum(), within(1e-13));
  }

  @Test
  void expIsCutOffAtSevenHundred() {
    for (double low : new double[] {Math.nextDown(-700.0), -701, -745, -1e300, NEGATIVE_INFINITY}) {
      assertThat(exp(low, 0)).as("exp(%s)", low).isZero();
    }
    for (double high : new double[] {700, 700.5, 710, 1e300, Double.POSITIVE_INFINITY}) {
      assertThat(exp(high, 0)).isCloseTo(StrictMath.exp(700), withinPercentage(1e-13));
    }
    assertThat(exp(-700, 0)).isCloseTo(StrictMath.exp(-700), withinPercentage(1e-13));
    assertThat(exp(0, 0)).isEqualTo(1);
    assertThat(exp(NEGATIVE_INFINITY, NEGATIVE_INFINITY)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 5", "2, 0, 1", "7, -50000, 30", "9, 900, 3000", "300, 0, 0.5"})
  void sharesAndTheirLogSumFollowTheFormula(int count, double level, double spread) {
    double[][] terms = tiles.rows(count + 1, level - spread, level + spread);
    double[][] shares = Arrays.stream(terms).map(double[]::clone).toArray(double[][]::new);
    double[] weight = tiles.uniform(TILE, 0, 2);
    double[] logSum = new double[TILE];
    kernel.logSumExp(TILE, shares, count, logSum);
    assertThat(shares).isDeepEqualTo(terms);
    kernel.normalise(TILE, shares, count, weight, out);
    assertThat(out).isEqualTo(logSum);
    assertThat(shares[count]).isEqualTo(terms[count]);
    for (int i = 0; i < TILE; i++) {
      double[] column = column(terms, count, i);
      double top = Arrays.stream(column).max().orElseThrow();
      double sum = Arrays.stream(column).map(t -> StrictMath.exp(t - top)).sum();
      double expected = top + StrictMath.log(sum);
      assertThat(out[i]).isCloseTo(expected, within(2e-15 * (1 + Math.abs(expected))));
      double factor = weight[i] / sum;
      Arrays.setAll(column, k -> factor * StrictMath.exp(column[k] - top));
      assertThat(column(shares, count, i)).containsExactly(column, within(2e-15));
    }
  }

  @Test
  void termsOfNegativeInfinityGetNoShare() {
    double[][] terms = {Tiles.constant(NEGATIVE_INFINITY), Tiles.constant(-3)};
    terms[1][0] = NEGATIVE_INFINITY;
    kernel.normalise(TILE, terms, 2, Tiles.constant(5), out);
    assertThat(terms[0]).containsOnly(0);
    assertThat(terms[1]).startsWith(0, 5, 5);
    assertThat(out).startsWith(-Double.MAX_VALUE, -3, -3);
  }

  @Test
  void maxFindsTheLargestEntryAnywhere() {
    assertThat(kernel.max(TILE, Tiles.constant(NEGATIVE_INFINITY))).isEqualTo(NEGATIVE_INFINITY);
    for (int i = 0; i < TILE; i++) {
      double[] values = tiles.uniform(TILE, -9, -2);
      values[i] = -1;
      assertThat(kernel.max(TILE, values)).isEqualTo(-1);
    }
  }

  @Test
  void keepBestLeavesTiesWithTheEarlierOwner() {
    double[][] values = tiles.rows(2, -1, 1);
    double[] best = Tiles.constant(NEGATIVE_INFINITY);
    double[] owner = Tiles.constant(-1);
    for (int id = 0; id < 4; id++) {
      kernel.keepBest(TILE, values[id % 2], 1, id, best, owner);
    }
    for (int i = 0; i < TILE; i++) {
      assertThat(best[i]).isEqualTo(Math.max(values[0][i], values[1][i]));
      assertThat(owner[i]).isEqualTo(values[1][i] > values[0][i] ? 1 : 0);
    }
  }

  private double exp(double log, double shift) {
    kernel.exp(TILE, Tiles.constant(log), shift, Tiles.constant(1), out);
    return out[TILE - 1];
  }

  private static double[] column(double[][] rows, int count, int i) {
    return Arrays.stream(rows, 0, count).mapToDouble(row -> row[i]).toArray();
  }
}
