package org.gerve.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.input.KernelChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Densities, moments and projections against their definitions, one point at a time. */
@ParameterizedClass
@EnumSource(names = {"SCALAR", "VECTOR"})
class GaussianLoopsTest {
  /** One kernel serves every size, so that anything left in its scratch would show. */
  private static final Map<KernelChoice, Kernel> KERNELS = new EnumMap<>(KernelChoice.class);

  @Parameter KernelChoice choice;

  private final Tiles tiles = new Tiles(1);

  static IntStream dimensions() {
    return IntStream.of(0, 1, 2, 3, 17, 4, 5, 6, 7, 8, 9, 200, 11, 12, 13, 14, 15, 16, 33, 64);
  }

  private Kernel kernel() {
    return KERNELS.computeIfAbsent(choice, c -> Kernels.choose(c, 0).create());
  }

  @ParameterizedTest
  @MethodSource("dimensions")
  void densitiesAndProjectionFollowTheirFormulas(int d) {
    double[][] tile = tiles.rows(d + 1, -3, 3);
    double[] mean = tiles.uniform(d, -1, 1);
    double[] scale = tiles.uniform(d, 0.1, 4);
    double[] whitener = tiles.uniform(d * (d + 1) / 2, -1, 1);
    double[][] expected = {Tiles.constant(-7), Tiles.constant(-7), Tiles.constant(-7)};
    for (int i = 0; i < TILE; i++) {
      for (int j = 0, at = 0; j < d; j++) {
        double z = 0;
        for (int k = 0; k <= j; k++) {
          z += whitener[at++] * (tile[k][i] - mean[k]);
        }
        expected[0][i] -= Math.pow(scale[j] * (tile[j][i] - mean[j]), 2) / 2;
        expected[1][i] -= z * z / 2;
        expected[2][i] += scale[j] * tile[j][i];
      }
    }
    double[] out = Tiles.constant(Double.NaN);
    kernel().logDensityDiagonal(TILE, tile, mean, scale, -7, out);
    assertClose(out, expected[0]);
    kernel().logDensityFull(TILE, tile, mean, whitener, -7, out);
    assertClose(out, expected[1]);
    kernel().project(TILE, tile, scale, -7, out);
    assertClose(out, expected[2]);
  }

  @ParameterizedTest
  @MethodSource("dimensions")
  void distancesFollowTheirFormula(int d) {
    double[][] tile = tiles.rows(d + 1, -3, 3);
    double[][] places = new double[Kernel.PLACES][];
    Arrays.setAll(places, p -> tiles.uniform(d, -1, 1));
    double[][] out = tiles.rows(places.length, 5, 6);
    double[] least = new double[places.length];
    kernel().squaredDistances(TILE, tile, places, out, least);
    for (int p = 0; p < places.length; p++) {
      double[] expected = new double[TILE];
      for (int j = 0; j < d; j++) {
        for (int i = 0; i < TILE; i++) {
          expected[i] += Math.pow(tile[j][i] - places[p][j], 2);
        }
      }
      assertClose(out[p], expected);
      assertThat(least[p]).isEqualTo(Arrays.stream(out[p]).min().orElseThrow());
    }
  }

  @ParameterizedTest
  @MethodSource("dimensions")
  void momentsAddTheirWeightedSums(int d) {
    double[][] tile = tiles.rows(d + 1, -3, 3);
    double[] center = tiles.uniform(d, -1, 1);
    for (int heavy : new int[] {TILE, TILE / 5, 3, 0}) {
      double[] weight = tiles.weights(heavy);
      double[] diagonal = tiles.uniform(1 + 2 * d, -1, 1);
      double[] expected = plusMoments(diagonal, tile, center, weight, false);
      kernel().addMomentsDiagonal(TILE, tile, center, weight, diagonal);
      assertClose(diagonal, expected);

      double[] full = tiles.uniform(1 + d + d * (d + 1) / 2, -1, 1);
      expected = plusMoments(full, tile, center, weight, true);
      kernel().addMomentsFull(TILE, tile, center, weight, full);
      assertClose(full, expected);
    }
  }

  @ParameterizedTest
  @MethodSource("dimensions")
  void aShortTileGivesWhatAPaddedOneDoes(int d) {
    int n = 3 * Kernel.STRIP;
    double[][] tile = tiles.rows(d, -3, 3);
    double[][] cut = Arrays.stream(tile).map(x -> Arrays.copyOf(x, n)).toArray(double[][]::new);
    double[] mean = tiles.uniform(d, -1, 1);
    double[] whitener = tiles.uniform(d * (d + 1) / 2, -1, 1);
    double[] whole = new double[TILE];
    double[] part = new double[n];
    kernel().logDensityFull(TILE, tile, mean, whitener, 0, whole);
    kernel().logDensityFull(n, cut, mean, whitener, 0, part);
    assertClose(part, Arrays.copyOf(whole, n));
    double[] weight = tiles.uniform(n, 0, 1);
    double[] sums = new double[1 + d + whitener.length];
    double[] expected = plusMoments(sums, tile, mean, Arrays.copyOf(weight, TILE), true);
    kernel().addMomentsFull(n, cut, mean, weight, sums);
    assertClose(sums, expected);
  }

  @Test
  void aLargeOffsetCostsNoDigits() {
    int d = 13;
    double[][] tile = new double[d][];
    Arrays.fill(tile, Tiles.constant(1e15 + 2));
    double[] mean = Arrays.copyOf(Tiles.constant(1e15), d);
    double[] whitener = Arrays.copyOf(Tiles.constant(0.1), d * (d + 1) / 2);
    double[] out = new double[TILE];
    kernel().logDensityFull(TILE, tile, mean, whitener, 0, out);
    assertClose(out, Tiles.constant(-0.02 * d * (d + 1) * (2 * d + 1) / 6));
    double[] sums = new double[1 + d + whitener.length];
    kernel().addMomentsFull(TILE, tile, mean, Tiles.constant(1), sums);
    assertThat(Arrays.copyOfRange(sums, 1 + d, sums.length)).containsOnly(4.0 * TILE);
  }

  @Test
  void uniformlyTinyWeightsAllCount() {
    double[][] tile = new double[16][];
    Arrays.fill(tile, Tiles.constant(2));
    double[] sums = new double[1 + 16 + 136];
    kernel().addMomentsFull(TILE, tile, new double[16], Tiles.constant(0x1p-900), sums);
    assertThat(sums[sums.length - 1]).isEqualTo(4 * TILE * 0x1p-900);
  }

  @Test
  void aDistanceThatOverflowsGivesZeroDensity() {
    double[][] tile = tiles.rows(3, 1e200, 2e200);
    double[] out = new double[TILE];
    kernel().logDensityDiagonal(TILE, tile, new double[3], new double[] {1, 1, 1}, 0, out);
    assertThat(out).containsOnly(Double.NEGATIVE_INFINITY);
    kernel().logDensityFull(TILE, tile, new double[3], new double[] {1, 0, 1, 0, 0, 1}, 0, out);
    assertThat(out).containsOnly(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aPointOfOneCallLeavesNoTraceInTheNext() {
    double[] center = new double[16];
    double[] weight = new double[TILE];
    Arrays.fill(weight, 0, 9, 1);
    double[][] tile = new double[16][];
    Arrays.fill(tile, Tiles.constant(Double.POSITIVE_INFINITY));
    kernel().addMomentsFull(TILE, tile, center, weight, new double[153]);
    Arrays.fill(tile, Tiles.constant(1));
    Arrays.fill(weight, 1, 9, 0);
    double[] sums = new double[153];
    kernel().addMomentsFull(TILE, tile, center, weight, sums);
    assertThat(sums).containsOnly(1);
  }

  private static double[] plusMoments(
      double[] start, double[][] tile, double[] center, double[] weight, boolean full) {
    double[] sums = start.clone();
    int d = center.length;
    for (int i = 0; i < TILE; i++) {
      sums[0] += weight[i];
      for (int j = 0, at = 1 + d; j < d; j++) {
        sums[1 + j] += weight[i] * (tile[j][i] - center[j]);
        for (int k = full ? 0 : j; k <= j; k++) {
          sums[at++] += weight[i] * (tile[j][i] - center[j]) * (tile[k][i] - center[k]);
        }
      }
    }
    return sums;
  }

  private static void assertClose(double[] actual, double[] expected) {
    double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(actual).containsExactly(expected, within(1e-13 * size));
  }
}
