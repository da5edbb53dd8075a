package org.gerve.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gerve.Samples;
import org.gerve.input.Covariance;
import org.gerve.input.KernelChoice;
import org.gerve.input.Progress;
import org.gerve.input.Schedule;
import org.gerve.input.Settings;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernels;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One tiny plain step against finite differences of L = mean q(x) + ω·H(q), which this test
 * computes by its own formulas and by quadrature. The box cuts through the components, so its edge
 * counts.
 */
class GradientTest {
  private static final double RATE = 1e-6;
  private static final double EDGE = 1.6;
  private static final int GRID = 200;
  private static final double[][] ROWS = Samples.triangle(60, 0.25, 1).rows();

  /** Per component: weight, mean x and y, then the covariance's xx, yy and xy. */
  private double[][] theta;

  private double omega;

  static Stream<Arguments> cases() {
    return Stream.of(Covariance.values())
        .flatMap(family -> Stream.of(Arguments.of(family, 0.0), Arguments.of(family, 0.3)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aStepFollowsTheNaturalGradient(Covariance family, double temperature) {
    omega = temperature;
    theta =
        switch (family) {
          case FULL ->
              new double[][] {{0.3, 0.2, 0.6, 0.5, 0.3, 0.15}, {0.7, -0.5, -0.3, 0.4, 0.6, -0.2}};
          case DIAGONAL ->
              new double[][] {{0.3, 0.2, 0.6, 0.5, 0.3, 0}, {0.7, -0.5, -0.3, 0.4, 0.6, 0}};
          case ISOTROPIC, FIXED ->
              new double[][] {{0.3, 0.2, 0.6, 0.5, 0.5, 0}, {0.7, -0.5, -0.3, 0.4, 0.4, 0}};
        };
    Annealed run = step(family);
    Mixture next = run.mixture();
    var close = within(omega == 0 ? 1e-5 : 0.01);

    assertThat(run.last().objective()).isCloseTo(objective(), close);
    assertThat((next.logWeight(0) - next.logWeight(1) - Math.log(0.3 / 0.7)) / RATE)
        .isCloseTo(slope(0, 0) - slope(1, 0), close);
    for (int k = 0; k < 2; k++) {
      double[] c = theta[k];
      double[] mean = next.component(k).mean();
      assertThat((mean[0] - c[1]) / RATE)
          .isCloseTo((c[3] * slope(k, 1) + c[5] * slope(k, 2)) / c[0], close);
      assertThat((mean[1] - c[2]) / RATE)
          .isCloseTo((c[5] * slope(k, 1) + c[4] * slope(k, 2)) / c[0], close);

      // ΔS = -2ρ/π ∂L/∂Σ, within the family. The xy entry stands twice in Σ.
      double[] expected =
          switch (family) {
            case FULL -> new double[] {slope(k, 3), slope(k, 4), slope(k, 5) / 2};
            case DIAGONAL -> new double[] {slope(k, 3), slope(k, 4), 0};
            case ISOTROPIC -> {
              double both = (slope(k, 3) + slope(k, 4)) / 2;
              yield new double[] {both, both, 0};
            }
            case FIXED -> new double[3];
          };
      double det = c[3] * c[4] - c[5] * c[5];
      double[][] s = next.component(k).precision();
      double[] change = {s[0][0] - c[4] / det, s[1][1] - c[3] / det, s[0][1] + c[5] / det};
      for (int e = 0; e < 3; e++) {
        assertThat(change[e] / RATE).isCloseTo(-2 * expected[e] / c[0], close);
      }
    }
  }

  private Annealed step(Covariance kind) {
    Points points = new Points(ROWS.length, 2);
    for (int i = 0; i < ROWS.length; i++) {
      points.set(i, ROWS[i], weight(i), i);
    }
    List<Gaussian> components = new ArrayList<>();
    for (double[] c : theta) {
      components.add(
          Gaussian.full(new double[] {c[1], c[2]}, new double[][] {{c[3], c[5]}, {c[5], c[4]}}));
    }
    Mixture start = new Mixture(components, new double[] {Math.log(0.3), Math.log(0.7)});
    Settings settings =
        Samples.settings("step=plain weights=learned draws=600000 step.size=" + RATE);
    Box box = new Box(new double[] {-EDGE, -EDGE}, new double[] {EDGE, EDGE});
    Family family = new Family(kind, 1e-3, 1e3, 1e9, 1e9, box);
    Cooling cooling = new Cooling(settings, Schedule.CONSTANT, 1, 0, Math.log(omega));
    try (Workers workers = new Workers(Kernels.choose(KernelChoice.SCALAR, 0), 2, Progress.NONE)) {
      return Annealer.run(
          points, start, new Plan(settings, family, cooling, box, 0), new Seed(1), workers);
    }
  }

  private static double weight(int row) {
    return 1 + row % 3;
  }

  private double slope(int component, int parameter) {
    double value = theta[component][parameter];
    DoubleUnaryOperator at =
        x -> {
          theta[component][parameter] = x;
          return objective();
        };
    double slope = (at.applyAsDouble(value + 1e-5) - at.applyAsDouble(value - 1e-5)) / 2e-5;
    theta[component][parameter] = value;
    return slope;
  }

  private double objective() {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < ROWS.length; i++) {
      sum += weight(i) * q(ROWS[i][0], ROWS[i][1]);
      total += weight(i);
    }
    double side = 2 * EDGE / GRID;
    double entropy = 0;
    for (int i = 0; omega > 0 && i < GRID; i++) {
      for (int j = 0; j < GRID; j++) {
        double q = q(-EDGE + (i + 0.5) * side, -EDGE + (j + 0.5) * side);
        entropy -= q * Math.log(q) * side * side;
      }
    }
    return sum / total + omega * entropy;
  }

  private double q(double x, double y) {
    double q = 0;
    for (double[] c : theta) {
      double u = x - c[1];
      double v = y - c[2];
      double det = c[3] * c[4] - c[5] * c[5];
      double form = (c[4] * u * u - 2 * c[5] * u * v + c[3] * v * v) / det;
      q += c[0] * Math.exp(-form / 2) / (2 * Math.PI * Math.sqrt(det));
    }
    return q;
  }
}
