package org.gerve.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import org.gerve.input.KernelChoice;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.kernel.Kernels;
import org.gerve.internal.kernel.Tiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponsibilitiesTest {
  @ParameterizedTest
  @CsvSource({"SCALAR, 2", "SCALAR, 7", "VECTOR, 2", "VECTOR, 7"})
  void ownersAndSharesAreThoseOfAMixtureOfStudentsT(KernelChoice choice, int d) {
    Tiles tiles = new Tiles(d);
    double[][] tile = tiles.rows(d, -2, 2);
    double[] weights = tiles.uniform(TILE, 0.5, 2);
    double[] masses = {5, 1, 20};
    Gaussian[] shapes = new Gaussian[3];
    Arrays.setAll(
        shapes, c -> Gaussian.diagonal(tiles.uniform(d, -1, 1), tiles.uniform(d, 0.3, 2)));
    Responsibilities claims = new Responsibilities(Kernels.choose(choice, 0).create(), 3, 3);
    claims.set(shapes, masses);
    claims.weigh(TILE, tile, new int[] {0, 1, 2});
    int[] owners = new int[TILE];
    claims.owners(TILE, 1e9, owners, 0);
    double[] totals = new double[3];
    double[][] shares = claims.share(weights, 1e9, totals);
    for (int i = 0; i < TILE; i++) {
      int at = i;
      double[] point = Arrays.stream(tile).mapToDouble(x -> x[at]).toArray();
      double[] stretches = new double[3];
      double[] terms = new double[3];
      Arrays.setAll(stretches, c -> 1 + shapes[c].squaredDistance(point) / 4);
      Arrays.setAll(
          terms,
          c -> masses[c] * Math.exp(shapes[c].logPeak()) * Math.pow(stretches[c], -2 - d / 2.0));
      assertThat(terms[owners[i]]).isEqualTo(Arrays.stream(terms).max().orElseThrow());
      for (int c = 0; c < 3; c++) {
        double share =
            terms[c] < 1e-3 * terms[owners[i]] ? 0 : terms[c] / Arrays.stream(terms).sum();
        assertThat(shares[c][i])
            .isCloseTo(weights[i] * share * (1 + d / 4.0) / stretches[c], within(1e-12));
      }
    }
    assertThat(totals[1]).isCloseTo(Arrays.stream(shares[1]).sum(), within(1e-10));
  }

  @Test
  void aPointBeyondTheReachHasNoOwnerAndNoShare() {
    Responsibilities claims =
        new Responsibilities(Kernels.choose(KernelChoice.SCALAR, 0).create(), 1, 1);
    claims.set(new Gaussian[] {Gaussian.isotropic(new double[1], 1)}, new double[] {1});
    claims.weigh(
        Kernel.STRIP, new double[][] {Arrays.copyOf(new double[] {2.9, 3.1}, TILE)}, new int[1]);
    int[] owners = new int[2];
    claims.owners(2, 9, owners, 0);
    assertThat(owners).containsExactly(0, -1);
    double[] shares = claims.share(Tiles.constant(1), 9, new double[1])[0];
    assertThat(shares[0]).isPositive();
    assertThat(shares[1]).isZero();
  }

  @Test
  void aFullGaussianInvertsItsCovariance() {
    double[][] covariance = {{4, 2, 0.6}, {2, 2, 0.5}, {0.6, 0.5, 3}};
    Gaussian shape = Gaussian.full(new double[3], covariance);
    double[] vector = {1, -2, 3};
    assertThat(shape.multiply(vector))
        .containsExactly(new double[] {1.8, -0.5, 8.6}, within(1e-14));
    assertThat(shape.solve(shape.multiply(vector))).containsExactly(vector, within(1e-14));
    assertThat(shape.logPeak())
        .isCloseTo(-Math.log(Math.pow(2 * Math.PI, 3) * 11.48) / 2, within(1e-14));
    assertThat(Gaussian.tryFull(new double[2], new double[][] {{1, 2}, {2, 1}})).isEmpty();
  }
}
