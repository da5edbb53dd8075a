package org.gerve.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import org.gerve.input.GerveException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EllipsoidTest {
  private static final int MANY = 10_000_000;

  /** The square roots of the 95% points of chi-square with 1, 2 and 3 degrees of freedom. */
  private static final double[] CHI = {0, 1.959964, 2.447747, 2.795483};

  private static Ellipsoid of(double[] center, double[][] covariance) {
    return new Ellipsoid(center, covariance, MANY, 0.95, false);
  }

  private static double[][] turned(double major, double minor, double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    double a = major * major;
    double b = minor * minor;
    double shear = (a - b) * cos * sin;
    return new double[][] {
      {a * cos * cos + b * sin * sin, shear}, {shear, a * sin * sin + b * cos * cos}
    };
  }

  @ParameterizedTest
  @ValueSource(doubles = {-60, -10, 0, 30, 45, 90})
  void recoversAxesAndAngle(double degrees) {
    Ellipsoid ellipse = of(new double[2], turned(3, 1, degrees));
    assertThat(ellipse.semiAxes()).containsExactly(new double[] {3 * CHI[2], CHI[2]}, within(1e-4));
    assertThat(ellipse.angle()).isCloseTo(degrees, within(1e-9));
    double[] direction = {Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees))};
    assertThat(Math.abs(Spectrum.dot(ellipse.axes()[0], direction))).isCloseTo(1, within(1e-12));
  }

  @Test
  void fewSamplesWidenTheRegionByTheTablesOfTAndF() {
    assertThat(new Ellipsoid(new double[1], new double[][] {{1}}, 5, 0.95, false).semiAxes()[0])
        .isCloseTo(2.7764, within(1e-3));
    assertThat(new Ellipsoid(new double[2], turned(1, 1, 0), 12, 0.95, false).semiAxes()[0])
        .isCloseTo(Math.sqrt(2 * 11 / 10.0 * 4.1028), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void coversTheTruthAtItsLevelFromTheFewestSamples(int d) {
    Random random = new Random(d);
    int n = d + 3;
    int trials = 3000;
    int covered = 0;
    for (int trial = 0; trial < trials; trial++) {
      // The sample covariance of n normal draws is that of n - 1 draws about zero.
      double[][] covariance = new double[d][d];
      for (int i = 1; i < n; i++) {
        double[] draw = gaussian(random, d);
        for (int a = 0; a < d; a++) {
          for (int b = 0; b < d; b++) {
            covariance[a][b] += draw[a] * draw[b] / (n - 1);
          }
        }
      }
      Ellipsoid region = new Ellipsoid(gaussian(random, d), covariance, n, 0.9, false);
      covered += region.contains(new double[d]) ? 1 : 0;
    }
    assertThat((double) covered / trials).isCloseTo(0.9, within(0.02));
  }

  private static double[] gaussian(Random random, int d) {
    double[] draw = new double[d];
    Arrays.setAll(draw, j -> random.nextGaussian());
    return draw;
  }

  @Test
  void keepsSmallAxesBesideHugeOnes() {
    double[] sd = {1e-20, 1e20, 1};
    double[][] covariance = new double[3][3];
    for (int a = 0; a < 3; a++) {
      for (int b = 0; b < 3; b++) {
        covariance[a][b] = sd[a] * sd[b] * (a == b ? 1 : 0.5);
      }
    }
    Ellipsoid region = of(new double[3], covariance);
    // So far apart, the eigenvalues are each column's variance given the larger columns.
    double[] expected = {1e20, Math.sqrt(0.75), 1e-20 * Math.sqrt(2.0 / 3)};
    for (int a = 0; a < 3; a++) {
      assertThat(region.semiAxes()[a]).isCloseTo(CHI[3] * expected[a], withinPercentage(0.01));
    }
    assertThat(region.contains(new double[] {1e-20, 0, 0})).isTrue();
    assertThat(region.contains(new double[] {3e-20, 0, 0})).isFalse();
    assertThat(region.overlaps(of(new double[] {3.9e-20, 0, 0}, covariance))).isTrue();
    assertThat(region.overlaps(of(new double[] {4.7e-20, 0, 0}, covariance))).isFalse();
  }

  @Test
  void constantAndCollinearColumnsFlattenTheRegion() {
    double[][] covariance = {{1, 0, 2}, {0, 0, 0}, {2, 0, 4}};
    Ellipsoid line = of(new double[] {0, 7, 0}, covariance);
    assertThat(line.semiAxes())
        .containsExactly(new double[] {CHI[1] * Math.sqrt(5), 0, 0}, within(1e-4));
    assertThat(line.contains(new double[] {1.9, 7, 3.8})).isTrue();
    assertThat(line.contains(new double[] {2, 7, 4})).isFalse();
    assertThat(line.contains(new double[] {1, 7, 2.001})).isFalse();
    assertThat(line.contains(new double[] {0, 7.001, 0})).isFalse();
    assertThat(line.overlaps(of(new double[] {3.9, 7, 7.8}, covariance))).isTrue();
    assertThat(line.overlaps(of(new double[] {0, 7, 0.01}, covariance))).isFalse();
    assertThat(line.overlaps(of(new double[] {0, 8, 0}, covariance))).isFalse();
    Ellipsoid point = of(new double[] {1, 7, 2}, new double[3][3]);
    assertThat(point.overlaps(line) && line.overlaps(point) && point.overlaps(point)).isTrue();
  }

  @Test
  void overlapAgreesWithTheOutlines() {
    Random random = new Random(1);
    int overlapping = 0;
    for (int trial = 0; trial < 300; trial++) {
      Ellipsoid[] pair = new Ellipsoid[2];
      Arrays.setAll(
          pair,
          i ->
              of(
                  gaussian(random, 2),
                  turned(
                      random.nextDouble(0.2, 1),
                      random.nextDouble(0.02, 0.2),
                      random.nextDouble(180))));
      boolean touch =
          pair[0].contains(pair[1].center())
              || Arrays.stream(pair[0].outline(0, 1, 3000)).anyMatch(pair[1]::contains);
      assertThat(pair[0].overlaps(pair[1])).as("trial %s", trial).isEqualTo(touch);
      assertThat(pair[1].overlaps(pair[0])).isEqualTo(touch);
      overlapping += touch ? 1 : 0;
    }
    assertThat(overlapping).isBetween(60, 240);
  }

  @Test
  void spheresInManyDimensionsTouchAtTheSumOfTheirRadii() {
    int d = 9;
    double[][] small = new double[d][d];
    double[][] large = new double[d][d];
    for (int j = 0; j < d; j++) {
      small[j][j] = 1;
      large[j][j] = 1e6;
    }
    Ellipsoid first = of(new double[d], small);
    double[] center = new double[d];
    Arrays.fill(center, 1001 * first.semiAxes()[0] / 3 * (1 - 1e-9));
    assertThat(first.overlaps(of(center, large))).isTrue();
    Arrays.fill(center, 1001 * first.semiAxes()[0] / 3 * (1 + 1e-9));
    assertThat(first.overlaps(of(center, large))).isFalse();
  }

  @Test
  void outlineIsTheMarginalEllipse() {
    double[][] covariance = {{4, 0, 1}, {0, 9, 0}, {1, 0, 1}};
    double[][] outline = of(new double[] {1, 2, 3}, covariance).outline(2, 0, 16);
    assertThat(outline).hasDimensions(16, 2);
    for (double[] point : outline) {
      double x = point[0] - 3;
      double y = point[1] - 1;
      assertThat(Math.sqrt((4 * x * x - 2 * x * y + y * y) / 3)).isCloseTo(CHI[2], within(1e-4));
    }
  }

  @Test
  void worksInMetresAcrossTheDateLine() {
    double[][] hundredMetres = turned(100 / CHI[2], 100 / CHI[2], 0);
    Ellipsoid west = new Ellipsoid(new double[] {179.9995, 0}, hundredMetres, MANY, 0.95, true);
    for (double[] point : west.outline(0, 1, 12)) {
      assertThat(Geodesic.WGS84.Inverse(0, 179.9995, point[1], point[0]).s12)
          .isCloseTo(100, within(0.01));
      assertThat(point[0]).isBetween(179.998, 180.001);
    }
    // On the equator, 0.0001 degrees are 11.13 m.
    assertThat(west.contains(new double[] {-179.9997, 0})).isTrue();
    assertThat(west.contains(new double[] {-179.9995, 0})).isFalse();
    assertThat(
            west.overlaps(
                new Ellipsoid(new double[] {-179.9988, 0}, hundredMetres, MANY, 0.95, true)))
        .isTrue();
    assertThat(
            west.overlaps(
                new Ellipsoid(new double[] {-179.9986, 0}, hundredMetres, MANY, 0.95, true)))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {60, 90, -45})
  void needlesThatPointAtThePoleCrossThere(double longitude) {
    double[][] needle = turned(60, 0.1, 90);
    Ellipsoid first = new Ellipsoid(new double[] {0, 89.999}, needle, MANY, 0.95, true);
    double[] center = {longitude, 89.999};
    assertThat(first.overlaps(new Ellipsoid(center, needle, MANY, 0.95, true))).isTrue();
    assertThat(first.overlaps(new Ellipsoid(center, turned(20, 0.1, 0), MANY, 0.95, true)))
        .isFalse();
  }

  @Test
  void refusesWhatHasNoAnswer() {
    Ellipsoid segment = of(new double[1], new double[][] {{1}});
    assertThatThrownBy(segment::angle)
        .isInstanceOf(GerveException.class)
        .hasMessageContaining("axes()");
    assertThatThrownBy(() -> segment.contains(new double[] {Double.NaN}))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> segment.outline(0, 1, 8)).hasMessageContaining("from 0 to 0");
    assertThatThrownBy(() -> segment.overlaps(of(new double[2], new double[2][2])))
        .hasMessageContaining("same columns");
  }
}
