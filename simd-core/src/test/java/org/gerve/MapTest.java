package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gerve.Samples.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.result.Comparison;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Coordinates of any extent, with bad geocodes, and in any columns. Geodesics are the truth. */
class MapTest {
  private static final String HOTSPOTS = "geo=true task=hotspots ";
  private static final double[] NEW_YORK = {-73.98, 40.75};

  /** On the date line, at a pole, and two that are each other's antipodes. */
  private static final double[][] WORLD = {
    {180, -17}, {0, 90}, {-3.7, 40.4}, {176.3, -40.4}, {-70, -33}
  };

  /** In metres from the middle of a town, highest first. */
  private static final double[][] SPOTS = {{3000, -2000}, {-4000, 1000}, {500, 4000}};

  private static double[] onEarth(double[] origin, double east, double north) {
    double azimuth = Math.toDegrees(Math.atan2(east, north));
    GeodesicData end =
        Geodesic.WGS84.Direct(origin[1], origin[0], azimuth, Math.hypot(east, north));
    return new double[] {end.lon2, end.lat2};
  }

  private static double metres(double[] one, double[] other) {
    return Geodesic.WGS84.Inverse(one[1], one[0], other[1], other[0]).s12;
  }

  private static Samples town(Samples samples, double[] origin) {
    for (int s = 0; s < SPOTS.length; s++) {
      double[] spot = SPOTS[s];
      samples.shape(
          150 - 40 * s,
          r -> onEarth(origin, r.nextGaussian(spot[0], 100), r.nextGaussian(spot[1], 100)));
    }
    return samples.shape(
        600, r -> onEarth(origin, r.nextDouble(-5000, 5000), r.nextDouble(-5000, 5000)));
  }

  private static double[][] newYork() {
    return town(new Samples(1), NEW_YORK).rows();
  }

  /**
   * The same cloud at each place, twice as long northwards as eastwards, and each a little smaller.
   */
  private static Samples world() {
    Samples samples = new Samples(2);
    for (int c = 0; c < WORLD.length; c++) {
      double[] city = WORLD[c];
      samples.shape(
          400 - 50 * c, r -> onEarth(city, 20_000 * r.nextGaussian(), 40_000 * r.nextGaussian()));
    }
    return samples;
  }

  private static Ellipsoid ellipse(Mode mode) {
    return mode.uncertainty().orElseThrow().ellipsoid().orElseThrow();
  }

  private static double[][] joined(double[][] rows, int copies, double... row) {
    return Stream.concat(Arrays.stream(rows), Stream.generate(() -> row).limit(copies))
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @CsvSource({"-0.1, 51.5", "179.99, -17", "15, 78", "40, -89.99"})
  void aTownHasTheSameHotspotsAnywhere(double lon, double lat) {
    double[] origin = {lon, lat};
    Model model =
        Gerve.fit(
                town(new Samples(1), origin).data(),
                settings(HOTSPOTS + "hotspots=3 bandwidth=100 bootstrap=20"))
            .model();
    assertThat(model.modes()).hasSize(3);
    for (Mode mode : model.modes()) {
      double[] spot = SPOTS[mode.cluster()];
      assertThat(metres(mode.location(), onEarth(origin, spot[0], spot[1]))).isLessThan(60);
      assertThat(ellipse(mode).semiAxes()[0]).isBetween(15.0, 120.0);
      assertThat(mode.excess().orElseThrow().significant()).isTrue();
    }
    assertThat(model.radius().orElseThrow()).isCloseTo(200, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"task=hotspots bandwidth=60000", "task=hotspots", "bandwidth=100000", "seed=1"})
  void everySearchFindsTheCitiesOfTheWorld(String search) {
    Samples world = world();
    Result result = Gerve.fit(world.data(), settings("geo=true hotspots=5 bootstrap=20 " + search));
    assertThat(result.model().modes()).hasSize(WORLD.length);
    for (Mode mode : result.model().modes()) {
      assertThat(metres(mode.location(), WORLD[mode.cluster()])).isLessThan(15_000);
      assertThat(mode.uncertainty().orElseThrow().stability()).isGreaterThan(0.9);
      assertThat(ellipse(mode).semiAxes()[0]).isBetween(2_000.0, 20_000.0);
      if (mode.cluster() != 1) {
        assertThat(Math.abs(ellipse(mode).angle())).as("points north").isGreaterThan(60);
        assertThat(mode.spread()[1] * 111_000).isBetween(20_000.0, 46_000.0);
        assertThat(mode.curvature()[0][0]).isGreaterThan(mode.curvature()[1][1]);
      }
    }
    Models.assertPredictsItsFit(result, world.rows());
  }

  @Test
  void heightsAndRadiiAreInTrueMetresAtEveryHotspot() {
    double[][] rows = world().rows();
    double h = 25_000;
    Model model =
        Gerve.fit(Dataset.of(rows), settings(HOTSPOTS + "hotspots=5 bandwidth=" + h)).model();
    for (Mode mode : model.modes()) {
      double[] distances =
          Arrays.stream(rows).mapToDouble(row -> metres(row, mode.location())).toArray();
      double sum = Arrays.stream(distances).map(d -> Math.exp(-d * d / (2 * h * h))).sum();
      assertThat(mode.logHeight())
          .isCloseTo(Math.log(sum / rows.length / (2 * Math.PI * h * h)), within(2e-3));
      assertThat(mode.count())
          .isEqualTo(mode.size())
          .isEqualTo((double) Arrays.stream(distances).filter(d -> d <= 2 * h).count());
    }
  }

  @Test
  void streetsKeepTheirScaleInTownsFarApart() {
    Dataset one = Dataset.of(newYork());
    Dataset both = town(town(new Samples(1), NEW_YORK), new double[] {151.2, -33.9}).data();
    double alone = Gerve.fit(one, settings(HOTSPOTS)).model().run().bandwidth()[0];
    Model model = Gerve.fit(both, settings(HOTSPOTS + "hotspots=8 bootstrap=20")).model();
    assertThat(model.run().bandwidth()[0]).isBetween(alone / 2, 2 * alone);
    for (Mode mode : model.modes()) {
      boolean real = mode.cluster() < 2 * SPOTS.length;
      assertThat(mode.excess().orElseThrow().significant()).isEqualTo(real);
      assertThat(mode.uncertainty().orElseThrow().stability() > 0.9).isEqualTo(real);
    }
  }

  @Test
  void streetCornersAreNotLostInTheCitiesAroundThem() {
    Samples cities = new Samples(5);
    for (double[] city : List.of(NEW_YORK, WORLD[0], WORLD[2])) {
      cities.shape(1500, r -> onEarth(city, 3000 * r.nextGaussian(), 3000 * r.nextGaussian()));
      for (double[] spot : SPOTS) {
        cities.shape(
            90, r -> onEarth(city, r.nextGaussian(spot[0], 100), r.nextGaussian(spot[1], 100)));
      }
    }
    assertThat(Gerve.fit(cities.data(), settings(HOTSPOTS)).model().modes())
        .filteredOn(mode -> mode.excess().orElseThrow().significant())
        .hasSize(3 * SPOTS.length);
  }

  @Test
  void aGivenTemperatureIsADensityPerSquareMetreOnTheGlobeToo() {
    String words = HOTSPOTS + "hotspots=3 bandwidth=100";
    double flat = Gerve.fit(Dataset.of(newYork()), settings(words)).model().run().temperature();
    Dataset wide = Dataset.of(joined(newYork(), 1, -118, 34));
    assertThat(Gerve.fit(wide, settings(words)).model().run().temperature())
        .isBetween(flat / 2, 2 * flat);
    assertThat(
            Gerve.fit(wide, settings(words + " temperature=" + flat / 2))
                .model()
                .run()
                .temperature())
        .isCloseTo(flat / 2, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 0, 0, placeholders",
    "9000, 0, 0, placeholders",
    "500, -1, -1, placeholders",
    "500, 999.9999, 99.9999, placeholders",
    "500, 181, 91, placeholders",
    "200, -73.98, 0, placeholders",
    "2, -73.98, 407.5, out of range",
    "50, NaN, 40.7, is missing"
  })
  void badGeocodesAreSetAside(int copies, double lon, double lat, String reason) {
    Model clean = Gerve.fit(Dataset.of(newYork()), settings(HOTSPOTS + "hotspots=3")).model();
    double[][] rows = joined(newYork(), copies, lon, lat);
    Result result =
        Gerve.fit(
            Dataset.of(rows).withColumns(List.of("lon", "lat")), settings(HOTSPOTS + "hotspots=3"));
    assertSameHotspots(result.model(), clean, 0.01);
    assertThat(result.model().run().notes())
        .anyMatch(note -> note.contains(reason + ": " + copies + " ("));
    assertThat(result.cluster(rows.length - 1)).isEqualTo(Model.UNCLUSTERED);
  }

  @Test
  void placeholdersJoinNoCluster() {
    double[][] rows = joined(world().rows(), 100, 0, 0);
    Result result = Gerve.fit(Dataset.of(rows), settings("geo=true"));
    assertThat(result.model().modes()).hasSize(WORLD.length);
    assertThat(result.model().run().unclustered()).isEqualTo(100);
    assertThat(Models.savedAndRead(result.model()).predict(new double[2]))
        .isEqualTo(Model.UNCLUSTERED);
  }

  @Test
  void farStraysMoveNoBandwidthAndAreNotDropped() {
    Model clean = Gerve.fit(Dataset.of(newYork()), settings(HOTSPOTS + "hotspots=3")).model();
    double[][] rows =
        joined(joined(joined(newYork(), 1, 106, -40.7), 3, 2.35, 48.85), 1, 40.75, -73.98);
    Model model = Gerve.fit(Dataset.of(rows), settings(HOTSPOTS + "hotspots=3")).model();
    assertSameHotspots(model, clean, 5);
    assertThat(model.run().notes()).noneMatch(note -> note.contains("set aside"));
    assertThat(Gerve.fit(Dataset.of(rows), settings("geo=true")).model().run().unclustered())
        .isZero();
  }

  @Test
  void aFarPileIsAHotspotWithAWarning() {
    double clean =
        Gerve.fit(Dataset.of(newYork()), settings(HOTSPOTS)).model().run().bandwidth()[0];
    Model model =
        Gerve.fit(Dataset.of(joined(newYork(), 1000, -98.58, 39.83)), settings(HOTSPOTS)).model();
    assertThat(model.modes().get(0).count()).isEqualTo(1000);
    assertThat(model.run().bandwidth()[0]).isBetween(clean / 2, 2 * clean);
    assertThat(model.run().notes()).anyMatch(note -> note.contains("share one coordinate: 0."));
  }

  private static void assertSameHotspots(Model model, Model clean, double metres) {
    assertThat(model.run().bandwidth()[0])
        .isCloseTo(clean.run().bandwidth()[0], withinPercentage(metres));
    for (Mode mode : clean.modes()) {
      assertThat(metres(model.modes().get(mode.cluster()).location(), mode.location()))
          .isLessThan(metres);
    }
  }

  @Test
  void latitudeMayComeFirstAmongOtherColumns() {
    double[][] rows = newYork();
    Dataset wide =
        Dataset.of(
                Arrays.stream(rows)
                    .map(r -> new double[] {7, r[1], 0, r[0]})
                    .toArray(double[][]::new))
            .withColumns(List.of("fare", "pickup_latitude", "vendor", "pickup_longitude"))
            .withCategories(Map.of(2, List.of("a")));
    String words = HOTSPOTS + "hotspots=3 bootstrap=20";
    Model plain = Gerve.fit(Dataset.of(rows), settings(words)).model();
    Model model = Models.savedAndRead(Gerve.fit(wide, settings(words)).model());
    assertThat(model.columns()).containsExactly("pickup_latitude", "pickup_longitude");
    assertThat(model.run().notes().get(0))
        .contains("longitude: pickup_longitude", "latitude: pickup_latitude");
    assertThat(Gerve.leftOut(wide, settings(words))).containsOnlyKeys(0, 2);
    for (Mode mode : model.modes()) {
      Mode same = plain.modes().get(mode.cluster());
      assertThat(mode.location())
          .containsExactly(new double[] {same.location()[1], same.location()[0]}, within(1e-9));
      assertThat(model.predict(mode.location())).isEqualTo(mode.cluster());
      assertThat(mode.spread()[0]).isCloseTo(same.spread()[1], withinPercentage(0.1));
      assertThat(ellipse(mode).angle()).isCloseTo(ellipse(same).angle(), within(0.1));
      assertThat(ellipse(mode).contains(mode.location())).isTrue();
      assertThat(ellipse(mode).outline(1, 0, 8)[1])
          .containsExactly(ellipse(same).outline(0, 1, 8)[1], within(1e-7));
    }
    assertThat(Comparison.of(plain, model).changes())
        .hasSize(3)
        .allMatch(change -> change.fate() == Comparison.Fate.PERSISTS);
  }

  @ParameterizedTest
  @CsvSource({
    "Lat, Lng, 1",
    "decimalLatitude, decimalLongitude, 1",
    "INTPTLAT, INTPTLON, 1",
    "reclong, reclat, 0",
    "Breitengrad, Längengrad, 1",
    "Szerokość geograficzna, Długość geograficzna, 1",
    "Широта, Долгота, 1",
    "纬度, 经度, 1",
    "위도, 경도, 1",
    "POINT_Y, POINT_X, 1",
    "Latitude (deg), other, 1",
    "x1, x2, 0"
  })
  void namesTellTheColumns(String first, String second, int longitude) {
    List<String> names = List.of(first, second);
    Dataset data = Dataset.of(new double[][] {{40, 10}, {40.1, 10.2}}).withColumns(names);
    assertThat(Gerve.fit(data, settings(HOTSPOTS)).model().run().notes().get(0))
        .contains("as longitude: " + names.get(longitude) + ";");
  }

  @Test
  void rangesTellWhatNamesDoNot() {
    Dataset data =
        Dataset.of(new double[][] {{34, -118}, {35, -117}}).withColumns(List.of("a", "b"));
    assertThat(Gerve.fit(data, settings(HOTSPOTS)).model().run().notes().get(0))
        .contains("as longitude: b;", "ranges");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b | 40,10 | Neither the names nor the ranges",
        "a,b,c | 40,10,3 | Select the two",
        "from_lat,from_lon,to_lat,to_lon | 40,10,41,11 | Select one of each",
        "lat,lon | -118,34 | are swapped",
        "lat,lat_error | 40,3 | Neither the names nor the ranges",
        "lon,lat | 400,95 | projected",
        "easting,northing | 530000,180000 | projected",
        "id,x,y | 1,530000,180000 | projected",
        "a,b | 120,130 | no latitude",
        "lon,lat | 0,0 | placeholders",
        "lat | 40 | needs a longitude and a latitude"
      })
  void whatIsNoPairOfCoordinatesIsRefused(String names, String row, String cause) {
    double[] cells = Stream.of(row.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    Dataset data = Dataset.of(new double[][] {cells}).withColumns(List.of(names.split(",", -1)));
    assertThatThrownBy(() -> Gerve.fit(data, settings("geo=true")))
        .isInstanceOf(GerveException.class)
        .hasMessageContaining(cause);
  }
}
