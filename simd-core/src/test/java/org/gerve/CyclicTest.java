package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns that wrap round. */
class CyclicTest {
  private static final Settings HOURS = Samples.settings("cyclic=x1=24 bootstrap=20");

  private static double hour(Random random, double center, double deviation) {
    return (random.nextGaussian(center, deviation) + 48) % 24;
  }

  private static Samples nightAndNoon() {
    return new Samples(1)
        .shape(350, r -> new double[] {hour(r, 23.8, 1.2)})
        .shape(250, r -> new double[] {hour(r, 13, 1.2)});
  }

  @Test
  void aGroupAcrossMidnightIsWhole() {
    Samples samples = nightAndNoon();
    Result result = Gerve.fit(samples.data(), HOURS);
    assertThat(samples.ari(result)).isEqualTo(1);
    Mode night = result.model().modes().get(0);
    assertThat(night.location()[0]).isBetween(23.55, 24.0);
    assertThat(night.spread()[0]).isCloseTo(1.2, within(0.15));
    var interval = night.uncertainty().orElseThrow().intervals().get(0);
    assertThat(interval.upper() - interval.lower()).isBetween(0.1, 0.6);
    assertThat(result.model().predict(new double[] {-48.5})).isZero();
    Models.assertPredictsItsFit(result, samples.rows());
  }

  @Test
  void theDensityOfOneTurnIsOne() {
    Model model = Gerve.fit(nightAndNoon().data(), HOURS).model();
    double total =
        IntStream.range(0, 240)
            .mapToDouble(i -> Math.exp(model.logDensity(new double[] {i / 10.0})))
            .sum();
    assertThat(total / 10).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEvenCircleMakesNoClusters(boolean whole) {
    ToDoubleFunction<Random> any = r -> whole ? r.nextInt(24) : r.nextDouble(24);
    Samples samples =
        new Samples(1)
            .shape(1500, r -> new double[] {any.applyAsDouble(r), r.nextGaussian()})
            .shape(1500, r -> new double[] {any.applyAsDouble(r), r.nextGaussian(8, 1)});
    assertThat(samples.ari(Gerve.fit(samples.data(), HOURS.with(Settings.BOOTSTRAP, 0))))
        .isGreaterThan(0.99);
  }

  @Test
  void wideDataKeepsItsCircle() {
    Samples samples = new Samples(1).blob(200, 1, new double[30]).blob(200, 1, new double[30]);
    Random random = new Random(2);
    IntStream.range(0, 400).forEach(i -> samples.rows()[i][0] = hour(random, i < 200 ? 0 : 12, 1));
    Result result = Gerve.fit(samples.data(), HOURS);
    assertThat(samples.ari(result)).isEqualTo(1);
    Mode night = result.model().modes().get(result.cluster(0));
    assertThat(Math.IEEEremainder(night.location()[0], 24)).isCloseTo(0, within(0.3));
    assertThat(night.spread()[0]).isCloseTo(1, within(0.2));
  }

  @Test
  void aWrongDeclarationIsRefused() {
    Dataset data = nightAndNoon().data();
    assertThatThrownBy(() -> Gerve.fit(data, Samples.settings("cyclic=hour=24")))
        .hasMessageContainingAll("'hour'", "x1");
    assertThatThrownBy(() -> Samples.settings("cyclic=x1=0")).hasMessageContaining("NAME=PERIOD");
    assertThatThrownBy(() -> Gerve.fit(data, HOURS.with("task", "hotspots")))
        .hasMessageContaining("needs the default search");
  }
}
