package org.gerve.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.gerve.Samples;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.table.Row;
import org.junit.jupiter.api.Test;

class ReductionTest {
  private static View view(Samples samples) {
    return Stages.rows(samples.data(), "scaling=none").view();
  }

  private static Subspace reduce(Samples samples) {
    return view(samples).subspace();
  }

  private static double[] axis(int d, int a, double length) {
    double[] axis = new double[d];
    axis[a] = length;
    return axis;
  }

  /** The share of a direction's squared length that lies in the subspace. */
  private static double kept(View view, double[] direction) {
    double[] inside = new double[view.measured()];
    for (int a = 0; a < direction.length; a++) {
      Algebra.add(inside, direction[view.frame().column(a)], view.subspace().loadings()[a]);
    }
    return Algebra.dot(inside, inside) / Algebra.dot(direction, direction);
  }

  /** Unit noise in 60 columns, plus a factor of variance 60 along their diagonal. */
  private static Samples oneFactor() {
    return new Samples(1)
        .shape(
            2000,
            r -> {
              double factor = r.nextGaussian();
              return DoubleStream.generate(() -> factor + r.nextGaussian()).limit(60).toArray();
            });
  }

  @Test
  void narrowDataIsLeftAlone() {
    assertThat(reduce(new Samples(1).blob(100, 1, new double[20]))).isNull();
  }

  @Test
  void findsAFactorItsVarianceAndTheNoiseDespiteFarRows() {
    Samples samples = oneFactor();
    for (int a = 0; a < 25; a++) {
      samples.blob(1, 1, axis(60, a, 1e4));
    }
    Subspace subspace = reduce(samples);
    assertThat(kept(view(samples), Algebra.filled(60, 1))).isGreaterThan(0.99);
    assertThat(subspace.variances()[0]).isCloseTo(61, within(6.0));
    assertThat(subspace.noise()).isCloseTo(1, within(0.3));
  }

  @Test
  void keepsAColumnOfSmallVarianceThatHoldsTwoGroups() {
    Samples samples = new Samples(1).blob(2000, 1, new double[60]);
    for (double[] row : samples.rows()) {
      row[7] = 0.1 * (row[7] + 2 * Math.signum(row[7] * row[8] * row[9]));
    }
    assertThat(kept(view(samples), axis(60, 7, 1))).isCloseTo(1, within(1e-9));
  }

  @Test
  void takesMoreDirectionsWhereMoreAreStrong() {
    Samples samples = new Samples(1);
    for (int c = 0; c < 18; c++) {
      samples.blob(150, 1, axis(60, c, 12));
    }
    Subspace subspace = reduce(samples);
    assertThat(subspace.dimension()).isEqualTo(17);
    assertThat(reduce(oneFactor()).dimension()).isLessThan(17);
  }

  @Test
  void missingCoordinatesAreExpectedFromTheOthers() {
    View view = view(oneFactor());
    double[] row = Algebra.filled(60, 2);
    Arrays.fill(row, 0, 30, Double.NaN);
    double[] point = new double[view.dimension()];
    view.observe(new Row(row), new Features.Entries(), point);
    assertThat(view.toRow(point)[0]).isCloseTo(2, within(0.2));
  }

  @Test
  void theLiftedCurvatureInvertsTheLiftedCovariance() {
    double[][] basis = {{0.6}, {0.8}, {0}};
    Subspace subspace = new Subspace(new double[3], basis, new double[] {4}, 0.25);
    double[] x = {1, 2, 3};
    double[] there = Algebra.times(subspace.lift(new double[][] {{4}}, 0.25), x);
    assertThat(Algebra.times(subspace.lift(new double[][] {{0.25}}, 4), there))
        .containsExactly(x, within(1e-12));
  }
}
