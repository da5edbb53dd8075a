package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gerve.Samples.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;

/** Modes and their regions against densities whose modes are known. */
class RegionsTest {
  private static final int SAMPLES = 30;

  private static double[] gamma(Random random) {
    return new double[] {
      random.nextExponential() + random.nextExponential(), random.nextGaussian()
    };
  }

  private static double[] logNormal(Random random) {
    return new double[] {
      Math.exp(0.7 * random.nextGaussian()), Math.exp(0.7 * random.nextGaussian())
    };
  }

  private static double[] overlapping(Random random) {
    return new double[] {
      random.nextGaussian() + (random.nextBoolean() ? 1.5 : -1.5), random.nextGaussian()
    };
  }

  private static long covered(Function<Random, double[]> draw, double... mode) {
    return IntStream.range(0, SAMPLES)
        .mapToObj(
            seed -> Gerve.fit(new Samples(seed).shape(1000, draw).data(), settings("bootstrap=4")))
        .flatMap(
            result ->
                Samples.nearest(result, mode).uncertainty().orElseThrow().ellipsoid().stream())
        .filter(region -> region.contains(mode) && region.semiAxes()[0] < 1)
        .count();
  }

  @Test
  void regionsHoldTheModeOfAGamma() {
    assertThat(covered(RegionsTest::gamma, 1, 0)).isGreaterThanOrEqualTo(25);
  }

  @Test
  void regionsHoldTheModeOfALogNormal() {
    assertThat(covered(RegionsTest::logNormal, Math.exp(-0.49), Math.exp(-0.49)))
        .isGreaterThanOrEqualTo(25);
  }

  /** The mixture peaks where x = 1.5 tanh(1.5 x). */
  @Test
  void regionsHoldTheModeOfAClusterThatOverlapsAnother() {
    assertThat(covered(RegionsTest::overlapping, 1.4632, 0)).isGreaterThanOrEqualTo(25);
  }

  @Test
  void aModeOfCorrelatedAmountsLiesAmongTheRows() {
    for (int seed = 0; seed < 8; seed++) {
      Samples amounts =
          new Samples(seed)
              .shape(
                  200,
                  random -> {
                    double size = random.nextGaussian();
                    return DoubleStream.generate(() -> Math.exp(size + random.nextGaussian()))
                        .limit(6)
                        .toArray();
                  });
      for (Mode mode : Gerve.fit(amounts.data(), Samples.QUICK).model().modes()) {
        assertThat(Arrays.stream(mode.location())).allMatch(x -> x > 0);
      }
    }
  }

  @Test
  void theRegionOfTwoPeaksThatWereNotToldApartReachesTowardsBoth() {
    Dataset data =
        new Samples(1)
            .shape(
                600,
                r ->
                    new double[] {
                      r.nextGaussian() + (r.nextBoolean() ? 1.3 : -1.3), r.nextGaussian()
                    })
            .data();
    List<Mode> modes = Gerve.fit(data, settings("bootstrap=4")).model().modes();
    assertThat(modes).hasSize(1);
    Mode mode = modes.get(0);
    Ellipsoid region = mode.uncertainty().orElseThrow().ellipsoid().orElseThrow();
    // The peaks lie 1.19 from the middle, where the mean is known to within 0.17.
    assertThat(region.semiAxes()[0]).isBetween(1.0, 2.4);
    assertThat(region.contains(new double[] {0, 0.4})).isFalse();
  }

  @Test
  void aSkewedModeDoesNotDriftTowardsTheMean() {
    Result result =
        Gerve.fit(new Samples(1).shape(40_000, RegionsTest::gamma).data(), Samples.QUICK);
    assertThat(result.model().modes().get(0).location())
        .containsExactly(new double[] {1, 0}, within(0.05));
  }
}
