package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;

/** Small random tables of every kind of column give a finite, consistent result or a refusal. */
class OddTablesTest {
  private static final int KINDS = 9;
  private static final List<String> OPTIONS =
      List.of(
          "clusters=2",
          "nominal=on",
          "nominal=off",
          "transform=on",
          "normalise=on",
          "directions=2",
          "cyclic=x1=7",
          "weighting=counts",
          "scaling=none",
          "bootstrap=8",
          "refine=off");

  private static double cell(int kind, int group, Random random) {
    return switch (kind) {
      case 0 -> random.nextInt(3) == 0 ? random.nextInt(3) : group;
      case 1 -> random.nextInt(2);
      case 2 -> random.nextInt(12) == 0 ? 1 + random.nextInt(3) : 0;
      case 3 -> Math.exp(4 * random.nextGaussian() + group);
      case 4 -> 5;
      case 5 -> 10 * group;
      case 6 -> random.nextInt(30) == 0 ? 1e9 : random.nextGaussian();
      case 7 -> Math.max(0, random.nextGaussian());
      default -> random.nextGaussian(6 * group, 1);
    };
  }

  @Test
  void everyTableIsFittedOrRefused() {
    assertThat(IntStream.range(0, 150).filter(OddTablesTest::isFitted).count()).isGreaterThan(100);
  }

  static boolean isFitted(int seed) {
    Random random =
        new SplittableRandom(seed).ints(1).mapToObj(Random::new).findFirst().orElseThrow();
    int width = random.nextInt(6) == 0 ? 20 + random.nextInt(110) : 1 + random.nextInt(5);
    int only = random.nextBoolean() ? random.nextInt(KINDS) : -1;
    int[] kinds = random.ints(width, 0, KINDS).map(kind -> only < 0 ? kind : only).toArray();
    double gaps = random.nextInt(3) == 0 ? 0.4 * random.nextDouble() : 0;
    double[][] rows = new double[1 + random.nextInt(random.nextBoolean() ? 12 : 90)][width];
    for (double[] row : rows) {
      int group = random.nextInt(3);
      Arrays.setAll(
          row, j -> random.nextDouble() < gaps ? Double.NaN : cell(kinds[j], group, random));
    }
    Map<Integer, List<String>> categories = new HashMap<>();
    IntStream.range(0, width)
        .filter(j -> kinds[j] == 0)
        .forEach(j -> categories.put(j, List.of("a", "b", "c", "d")));
    Dataset data = Dataset.of(rows).withCategories(categories);
    if (random.nextInt(4) == 0) {
      data = data.withWeights(random.ints(rows.length, 0, 5).asDoubleStream().toArray());
    }
    String options =
        OPTIONS.stream()
            .filter(o -> random.nextInt(7) == 0)
            .collect(Collectors.joining(" ", "threads=1 ", ""));
    Result result;
    try {
      result = Gerve.fit(data, Samples.settings(options));
    } catch (GerveException refusal) {
      return false;
    }
    check(result, rows, "seed %s, %s x %s, %s".formatted(seed, rows.length, width, options));
    return true;
  }

  private static void check(Result result, double[][] rows, String table) {
    Model model = Models.savedAndRead(result.model());
    DoubleStream.Builder numbers = DoubleStream.builder().add(model.run().logLikelihood());
    for (Mode mode : model.modes()) {
      numbers.add(mode.logHeight());
      Stream.of(
              new double[][] {mode.location(), mode.spread()}, mode.covariance(), mode.curvature())
          .flatMap(Arrays::stream)
          .flatMapToDouble(Arrays::stream)
          .forEach(numbers);
      mode.uncertainty()
          .ifPresent(u -> u.intervals().forEach(i -> numbers.add(i.upper() - i.lower())));
    }
    Arrays.stream(rows).mapToDouble(model::logDensity).forEach(numbers);
    Arrays.stream(rows).map(model::probabilities).flatMapToDouble(Arrays::stream).forEach(numbers);
    assertThat(numbers.build().filter(x -> !Double.isFinite(x)).count()).as(table).isZero();
    for (int i = 0; i < rows.length; i++) {
      if (result.cluster(i) != Model.UNCLUSTERED) {
        assertThat(model.probabilities(rows[i])[result.cluster(i)])
            .as(table)
            .isCloseTo(result.probability(i), within(1e-3));
      }
    }
  }
}
