package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;

/** What holds for any table, under each kind of search. */
class FitPropertiesTest {
  @Provide
  Arbitrary<String> variants() {
    return Arbitraries.of(
        "detail=1",
        "detail=4",
        "detail=0.3",
        "covariance=full weights=learned",
        "refine=off iterations=30",
        "refine=off covariance=full batch=20 iterations=30",
        "task=hotspots hotspots=3");
  }

  /** Few or many rows, in clumps, with some columns rounded, constant, skewed or full of gaps. */
  private static double[][] table(Random random) {
    int[] sizes = {1, 2, 3, 5, 9, 30, 120, 700};
    double[][] rows =
        new double[sizes[random.nextInt(sizes.length)]]
            [random.nextInt(8) == 0 ? 30 : 1 + random.nextInt(6)];
    int clumps = 1 + random.nextInt(4);
    for (int j = 0; j < rows[0].length; j++) {
      int kind = random.nextInt(8);
      double unit = Math.pow(10, random.nextInt(-3, 4));
      for (int i = 0; i < rows.length; i++) {
        double x = 6 * ((i + j) % clumps) + random.nextGaussian();
        rows[i][j] =
            unit
                * switch (kind) {
                  case 0 -> Math.rint(x / 2);
                  case 1 -> 7;
                  case 2 -> Math.exp(x / 3);
                  case 3 -> i > 0 && random.nextInt(4) == 0 ? Double.NaN : x;
                  case 4 -> random.nextInt(10) == 0 ? x : 0;
                  case 5 -> x / random.nextGaussian();
                  default -> x;
                };
      }
    }
    return rows;
  }

  private static byte[] saved(Model model) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    model.write(bytes);
    return bytes.toByteArray();
  }

  @Property(tries = 250, seed = "1", shrinking = ShrinkingMode.OFF)
  void theOutputIsFiniteAndConsistent(@ForAll long seed, @ForAll("variants") String variant) {
    double[][] rows = table(new Random(seed));
    Result result = Gerve.fit(Dataset.of(rows), Samples.settings("bootstrap=8 " + variant));
    Model model = result.model();
    assertThat(model.run().logLikelihood()).isFinite();
    assertThat(model.run().objective()).isFinite();
    double placed = model.run().unclustered();
    for (Mode mode : model.modes()) {
      placed += mode.size();
      assertThat(mode.logHeight()).isFinite();
      assertThat(Arrays.stream(mode.location())).allMatch(Double::isFinite);
      assertThat(Arrays.stream(mode.spread())).allMatch(Double::isFinite);
      assertThat(Arrays.stream(mode.curvature()).flatMapToDouble(Arrays::stream))
          .allMatch(Double::isFinite);
    }
    assertThat(placed).isEqualTo(rows.length);
    for (int i = 0; i < rows.length; i++) {
      double[] probabilities = model.probabilities(rows[i]);
      int cluster = result.cluster(i);
      assertThat(Arrays.stream(probabilities).sum()).isCloseTo(cluster < 0 ? 0 : 1, within(1e-9));
      assertThat(result.probability(i))
          .isCloseTo(Arrays.stream(probabilities).max().orElseThrow(), within(1e-5));
      assertThat(result.probability(i))
          .isCloseTo(cluster < 0 ? 0 : probabilities[cluster], within(1e-5));
      assertThat(model.logDensity(rows[i])).isFinite();
    }
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void threadsDoNotChangeTheResult(@ForAll long seed, @ForAll("variants") String variant) {
    assertSameAtAnyThreadCount(Dataset.of(table(new Random(seed))), variant);
  }

  @Property(tries = 2, seed = "3", shrinking = ShrinkingMode.OFF)
  void norDoTheyWhenRowsAreSampled(@ForAll long seed) {
    assertSameAtAnyThreadCount(Samples.triangle(120_000, 0.1, seed).data(), "kernel=vector");
  }

  private static void assertSameAtAnyThreadCount(Dataset data, String variant) {
    Settings settings = Samples.settings("bootstrap=12 " + variant);
    Result one = Gerve.fit(data, settings.with(Settings.THREADS, 1));
    Result many = Gerve.fit(data, settings.with(Settings.THREADS, 5));
    assertThat(many.clusters()).isEqualTo(one.clusters());
    assertThat(many.model().modes()).usingRecursiveComparison().isEqualTo(one.model().modes());
    assertThat(many.model().run()).usingRecursiveComparison().isEqualTo(one.model().run());
  }

  @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
  void aSavedModelLoadsWhole(@ForAll long seed, @ForAll("variants") String variant)
      throws IOException {
    double[][] rows = table(new Random(seed));
    Model model = Gerve.fit(Dataset.of(rows), Samples.settings("bootstrap=12 " + variant)).model();
    Model loaded = Model.read(new ByteArrayInputStream(saved(model)));
    assertThat(saved(loaded)).isEqualTo(saved(model));
    for (double[] row : rows) {
      assertThat(loaded.probabilities(row)).isEqualTo(model.probabilities(row));
      assertThat(loaded.logDensity(row)).isEqualTo(model.logDensity(row));
    }
  }
}
