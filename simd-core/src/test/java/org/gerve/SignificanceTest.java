package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gerve.Samples.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.result.Excess;
import org.gerve.result.Mode;
import org.junit.jupiter.api.Test;

/** Maps whose truth is known by construction, mostly on the unit square. */
class SignificanceTest {
  /** The annealing changes no finding, so it is left cold. */
  private static final String HOTSPOTS = "task=hotspots schedule=none threads=1 hotspots=5 ";

  private static double[] uniform(Random random) {
    return new double[] {random.nextDouble(), random.nextDouble()};
  }

  private static List<Excess> test(Dataset data, String words) {
    return Gerve.fit(data, settings(HOTSPOTS + words)).model().modes().stream()
        .map(mode -> mode.excess().orElseThrow())
        .toList();
  }

  private static long mapsWithAHotspot(int maps, IntFunction<Dataset> draw, String words) {
    return IntStream.range(0, maps)
        .filter(map -> test(draw.apply(map), words).stream().anyMatch(Excess::significant))
        .count();
  }

  private static IntFunction<Dataset> maps(int rows, Function<Random, double[]> draw) {
    return map -> new Samples(100 + map).shape(rows, draw).data();
  }

  @Test
  void noiseSeldomHasAHotspotAtAnyDensity() {
    assertThat(mapsWithAHotspot(40, maps(1000, SignificanceTest::uniform), "bandwidth=0.025"))
        .isLessThanOrEqualTo(4);
    assertThat(mapsWithAHotspot(20, maps(300, SignificanceTest::uniform), "bandwidth=0.004"))
        .isLessThanOrEqualTo(2);
    assertThat(mapsWithAHotspot(10, maps(300, SignificanceTest::uniform), ""))
        .isLessThanOrEqualTo(1);
    assertThat(
            mapsWithAHotspot(10, maps(2000, r -> new double[] {r.nextDouble()}), "bandwidth=0.02"))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void edgesCornersHillsAndRoadsAreNoHotspotsHoweverManyRowsShowThem() {
    List<Function<Random, double[]>> trends =
        List.of(
            SignificanceTest::uniform,
            r -> new double[] {Math.sqrt(r.nextDouble()), Math.sqrt(r.nextDouble())},
            r -> new double[] {0.4 * r.nextGaussian(), 0.4 * r.nextGaussian()},
            r -> new double[] {2 * r.nextDouble(), r.nextBoolean() ? 0.5 : r.nextDouble()});
    for (Function<Random, double[]> trend : trends) {
      assertThat(mapsWithAHotspot(2, maps(40_000, trend), "bandwidth=0.04"))
          .as("trend %s", trends.indexOf(trend))
          .isZero();
    }
  }

  @Test
  void theAutomaticBandwidthDoesNotWidenUntilACornerIsAHotspot() {
    Function<Random, double[]> rising =
        r -> r.doubles(2).map(u -> Math.log1p(u * Math.expm1(1.5)) / 1.5).toArray();
    assertThat(mapsWithAHotspot(10, maps(2000, rising), "")).isLessThanOrEqualTo(1);
  }

  @Test
  void noiseOnTheWholeGlobeHasNoHotspot() {
    Function<Random, double[]> sphere =
        r -> new double[] {r.nextDouble(-180, 180), Math.toDegrees(Math.asin(r.nextDouble(-1, 1)))};
    assertThat(mapsWithAHotspot(3, maps(5000, sphere), "geo=true")).isZero();
  }

  @Test
  void aPlantedSpotIsSignificantEvenWhereTheDensityAsAWholeIsFlat() {
    // Within 0.025 of its middle, the background gives 10 rows.
    IntFunction<Dataset> planted =
        map ->
            new Samples(map)
                .shape(5000, SignificanceTest::uniform)
                .blob(40, 0.0125, 0.4, 0.6)
                .data();
    assertThat(mapsWithAHotspot(10, planted, "")).isGreaterThanOrEqualTo(9);
  }

  @Test
  void theExcessIsOverTheBackgroundNearbyWithoutTheNeighbours() {
    Samples map =
        new Samples(1)
            .shape(20_000, SignificanceTest::uniform)
            .shape(40_000, r -> new double[] {r.nextDouble(0.5, 1), r.nextDouble()})
            .blob(2000, 0.005, 0.25, 0.5)
            .blob(400, 0.005, 0.75, 0.5)
            .blob(150, 0.005, 0.25, 0.56);
    List<Mode> modes = Gerve.fit(map.data(), settings(HOTSPOTS + "bandwidth=0.01")).model().modes();
    double[] densities = {20_000, 100_000, 20_000};
    for (int c = 0; c < densities.length; c++) {
      Excess excess = modes.get(c).excess().orElseThrow();
      assertThat(excess.expected())
          .isCloseTo(densities[c] * Math.PI * 0.02 * 0.02, withinPercentage(15));
      assertThat(excess.ratio() * excess.expected())
          .isCloseTo(modes.get(c).count(), withinPercentage(1e-6));
      assertThat(excess.significant()).isTrue();
    }
    assertThat(modes.get(3).excess().orElseThrow().significant()).isFalse();
  }

  /** Counts of about 100 on a grid, with so many more in its middle cell. */
  private static Dataset grid(int more) {
    Random random = new Random(1);
    double[][] cells =
        IntStream.range(0, 900)
            .mapToObj(i -> new double[] {Math.floorDiv(i, 30), i % 30})
            .toArray(double[][]::new);
    double[] counts = new double[cells.length];
    Arrays.setAll(counts, i -> Math.rint(random.nextGaussian(100, 10)) + (i == 465 ? more : 0));
    return Dataset.of(cells).withWeights(counts);
  }

  @Test
  void countsAreEvidenceAndRelativeWeightsAreNot() {
    assertThat(test(grid(0), "")).noneMatch(Excess::significant);
    assertThat(test(grid(900), "").get(0).significant()).isTrue();
    assertThat(test(grid(900), "weighting=relative")).noneMatch(Excess::significant);
  }

  @Test
  void copiesOfRowsAreNoEvidence() {
    double[][] rows = new Samples(3).shape(500, SignificanceTest::uniform).rows();
    Dataset copied =
        Dataset.of(
            IntStream.range(0, 10_000).mapToObj(i -> rows[i % 500]).toArray(double[][]::new));
    assertThat(test(copied, "bandwidth=0.03")).noneMatch(Excess::significant);
  }
}
