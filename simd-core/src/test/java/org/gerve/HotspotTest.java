package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gerve.Samples.settings;

import java.util.Arrays;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.gerve.result.Trace;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HotspotTest {
  /** In metres, highest first. */
  private static final double[][] SPOTS = {
    {3000, -2000}, {-4000, 1000}, {500, 4000}, {-1000, -3500}
  };

  private static Samples town() {
    Samples sample = new Samples(1);
    for (int s = 0; s < SPOTS.length; s++) {
      sample.blob(160 - 35 * s, 100, SPOTS[s]);
    }
    return sample.shape(
        3000, r -> new double[] {r.nextDouble(-5000, 5000), r.nextDouble(-5000, 5000)});
  }

  @Test
  void theHighestPeaksComeInOrderAndTheRestIsNoise() {
    double[][] rows = town().rows();
    Result result =
        Gerve.fit(Dataset.of(rows), settings("task=hotspots hotspots=3 bandwidth=100 radius=250"));
    assertThat(result.model().modes()).hasSize(3);
    for (Mode mode : result.model().modes()) {
      assertThat(MathArrays.distance(mode.location(), SPOTS[mode.cluster()])).isLessThan(40);
      long near =
          Arrays.stream(rows).filter(r -> MathArrays.distance(r, mode.location()) <= 250).count();
      assertThat(mode.count()).isEqualTo((double) near).isEqualTo(mode.size());
    }
    for (int i = 0; i < rows.length; i++) {
      assertThat(result.cluster(i) == Model.UNCLUSTERED)
          .isEqualTo(Samples.miss(result, rows[i]) > 250);
      assertThat(result.model().predict(rows[i])).isEqualTo(result.cluster(i));
    }
  }

  @Test
  void noHigherPeakOfTheDensityIsMissed() {
    double[][] rows =
        new Samples(2).shape(500, r -> new double[] {r.nextDouble(), r.nextDouble()}).rows();
    List<Mode> modes =
        Gerve.fit(Dataset.of(rows), settings("task=hotspots hotspots=8 bandwidth=0.025"))
            .model()
            .modes();
    double[][] grid = new double[201][201];
    for (int i = 0; i <= 200; i++) {
      for (int j = 0; j <= 200; j++) {
        for (double[] row : rows) {
          double squares = Math.pow(row[0] - i / 200.0, 2) + Math.pow(row[1] - j / 200.0, 2);
          grid[i][j] +=
              Math.exp(-squares / (2 * 0.025 * 0.025)) / (2 * Math.PI * 0.025 * 0.025 * 500);
        }
      }
    }
    double lowest = Math.exp(modes.get(7).logHeight());
    int higher = 0;
    for (int i = 1; i < 200; i++) {
      for (int j = 1; j < 200; j++) {
        boolean peak = grid[i][j] > lowest;
        for (int n = 0; n < 9; n++) {
          peak &= grid[i][j] >= grid[i - 1 + n / 3][j - 1 + n % 3];
        }
        if (peak) {
          double[] place = {i / 200.0, j / 200.0};
          assertThat(modes).anyMatch(m -> MathArrays.distance(m.location(), place) < 0.0125);
          higher++;
        }
      }
    }
    assertThat(higher).isGreaterThanOrEqualTo(6);
  }

  @Test
  void realSpotsAreStableAndChancePeaksAreNot() {
    Result result = Gerve.fit(town().data(), settings("task=hotspots hotspots=8 bootstrap=40"));
    assertThat(result.model().run().bandwidth()[0]).isBetween(50.0, 300.0);
    for (Mode mode : result.model().modes()) {
      double stability = mode.uncertainty().orElseThrow().stability();
      assertThat(stability > 0.9).isEqualTo(mode.cluster() < SPOTS.length);
    }
  }

  @Test
  void theElbowIsTheHighestTemperatureThatResolvesThemAll() {
    Result result = Gerve.fit(town().data(), settings("task=hotspots hotspots=4 bandwidth=100"));
    List<Trace.ElbowPoint> curve = result.trace().elbow();
    assertThat(curve.get(0).modes()).isLessThan(4);
    double elbow =
        curve.stream().filter(p -> p.modes() == 4).findFirst().orElseThrow().temperature();
    assertThat(result.model().run().temperature()).isCloseTo(elbow, withinPercentage(2));

    Result given =
        Gerve.fit(
            town().data(),
            settings("task=hotspots hotspots=4 bandwidth=100 temperature=" + 2 * elbow));
    assertThat(given.trace().elbow()).isEmpty();
    assertThat(given.model().modes()).hasSizeLessThan(4);
  }

  private static double[] onEarth(double lon, double lat, double[] metres) {
    double azimuth = Math.toDegrees(Math.atan2(metres[0], metres[1]));
    GeodesicData end = Geodesic.WGS84.Direct(lat, lon, azimuth, Math.hypot(metres[0], metres[1]));
    return new double[] {end.lon2, end.lat2};
  }

  @ParameterizedTest
  @CsvSource({"-0.1, 51.5", "179.99, -17", "15, 78", "40, -89.99"})
  void coordinatesWorkAnywhereAndStrayPointsChangeNothing(double lon, double lat) {
    double[][] town = town().rows();
    double[][] rows = new double[town.length + 200][2];
    for (int i = 0; i < town.length; i++) {
      rows[i] = onEarth(lon, lat, town[i]);
    }
    Result result =
        Gerve.fit(
            Dataset.of(rows),
            settings("geo=true task=hotspots hotspots=4 bandwidth=100 bootstrap=20"));
    for (Mode mode : result.model().modes()) {
      double[] truth = onEarth(lon, lat, SPOTS[mode.cluster()]);
      double[] found = mode.location();
      assertThat(Geodesic.WGS84.Inverse(truth[1], truth[0], found[1], found[0]).s12).isLessThan(60);
      assertThat(mode.uncertainty().orElseThrow().ellipsoid().orElseThrow().semiAxes()[0])
          .isBetween(15.0, 120.0);
    }
    assertThat(result.cluster(rows.length - 1)).isEqualTo(Model.UNCLUSTERED);
    assertThat(result.model().run().notes()).anyMatch(note -> note.contains("rest): 200"));
    assertThat(result.model().radius().orElseThrow()).isCloseTo(200, within(1e-9));
  }

  @Test
  void impossibleCoordinatesAreRefused() {
    assertRefused(Dataset.of(new double[][] {{10, 95}, {11, 50}}), "no latitude");
    assertRefused(Dataset.of(new double[][] {{530_000, 50}, {11, 50}}), "no longitude");
    assertRefused(Dataset.of(new double[][] {{1, 2, 3}, {2, 3, 4}}), "exactly two columns");
    assertRefused(
        Dataset.of(new double[][] {{51, 0}, {52, 1}}).withColumns(List.of("lat", "lon")),
        "other order");
    assertRefused(
        new Samples(1)
            .shape(100, r -> new double[] {r.nextDouble(-180, 180), r.nextDouble(-60, 60)})
            .data(),
        "too large to project");
  }

  private static void assertRefused(Dataset data, String cause) {
    assertThatThrownBy(() -> Gerve.fit(data, settings("geo=true")))
        .isInstanceOf(GerveException.class)
        .hasMessageContaining(cause);
  }
}
