package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Money and counts, which are searched on a log scale and described in their own units. */
class SkewTest {
  private static double[] logNormal(Random random, double deviation, double... centers) {
    return Arrays.stream(centers).map(c -> Math.exp(random.nextGaussian(c, deviation))).toArray();
  }

  private static Samples spend() {
    return new Samples(1)
        .shape(300, r -> logNormal(r, 0.9, 9, 7.5, 7.5, 8, 6, 6.5))
        .shape(140, r -> logNormal(r, 0.9, 8.5, 9, 9.5, 7, 8.7, 7));
  }

  @Test
  void skewedGroupsAreFoundUnlessTheTransformIsOff() {
    Samples spend = spend();
    Result result = Gerve.fit(spend.data(), Samples.QUICK);
    assertThat(spend.ari(result)).isGreaterThan(0.85);
    assertThat(result.model().run().view()).contains("log scale for all numeric columns");
    Models.assertPredictsItsFit(result, spend.rows());
    Result plain = Gerve.fit(spend.data(), Samples.settings("transform=off"));
    assertThat(plain.model().run().view()).doesNotContain("log");
    assertThat(spend.ari(plain)).isLessThan(0.5);
  }

  @Test
  void modesAndSpreadsAreThoseOfTheUsersUnits() {
    Samples samples = new Samples(2).shape(20_000, r -> logNormal(r, 0.8, 5));
    Mode mode = Gerve.fit(samples.data(), Samples.QUICK).model().modes().get(0);
    assertThat(mode.location()[0]).isCloseTo(Math.exp(5 - 0.64), withinPercentage(15));
    double deviation = Math.exp(5 + 0.32) * Math.sqrt(Math.expm1(0.64));
    assertThat(mode.spread()[0]).isCloseTo(deviation, withinPercentage(6));
  }

  @Test
  void theDensityIsOneOfTheUsersUnits() {
    Model model =
        Gerve.fit(new Samples(2).shape(3000, r -> logNormal(r, 1, 3)).data(), Samples.QUICK)
            .model();
    double total =
        IntStream.range(-500, 50_000)
            .mapToDouble(i -> model.logDensity(new double[] {i / 10.0}))
            .map(Math::exp)
            .sum();
    assertThat(total / 10).isCloseTo(1, within(0.005));
    double truth = -(3 + 0.5 + Math.log(2 * Math.PI) / 2);
    assertThat(model.run().logLikelihood()).isCloseTo(truth, within(0.07));
  }

  @ParameterizedTest
  @ValueSource(strings = {"log-normal", "zeros", "counts", "exponential"})
  void oneSkewedModeIsOneCluster(String kind) {
    ToDoubleFunction<Random> draw =
        switch (kind) {
          case "log-normal" -> r -> Math.exp(2 * r.nextGaussian());
          case "zeros" -> r -> Math.max(0, Math.exp(r.nextGaussian()) - 0.5);
          case "counts" -> r -> Math.floor(5 * r.nextExponential());
          default -> Random::nextExponential;
        };
    Samples samples =
        new Samples(3)
            .shape(3000, r -> new double[] {draw.applyAsDouble(r), draw.applyAsDouble(r)});
    assertThat(Gerve.fit(samples.data(), Samples.QUICK).model().modes()).hasSize(1);
  }

  @Test
  void roundClustersOfUnequalSizeAreNotTakenForSkew() {
    Samples samples = new Samples(1).blob(900, 1, 6, 6).blob(70, 1, 40, 30).blob(30, 1, 70, 80);
    assertThat(Gerve.fit(samples.data(), Samples.QUICK).model().run().view()).doesNotContain("log");
    assertThat(Gerve.fit(samples.data(), Samples.settings("transform=on")).model().run().view())
        .contains("log");
  }

  @Test
  void aNewCutIsDescribedInTheUsersUnits() {
    Model two = Gerve.fit(spend().data(), Samples.QUICK).model();
    Model cut = Gerve.fit(spend().data(), Samples.settings("clusters=1")).model().cut(2);
    for (int j = 0; j < 6; j++) {
      double ratio = cut.modes().get(0).location()[j] / two.modes().get(0).location()[j];
      assertThat(ratio).isBetween(0.4, 2.5);
    }
  }
}
