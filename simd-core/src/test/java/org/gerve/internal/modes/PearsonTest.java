package org.gerve.internal.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PearsonTest {
  private static final double MODE = -0.3;

  /** A gamma density of shape 6, which is a Pearson curve. */
  private static Slice gamma() {
    Slice slice = new Slice(1);
    for (int bin = 0; bin < Slice.BINS; bin++) {
      double x = Math.max(0, 5 + 2.5 * (Slice.place(bin) - MODE));
      slice.add(Slice.place(bin), Math.pow(x, 5) * Math.exp(-x));
    }
    return slice;
  }

  private static Slice.Estimator mode(Slice slice) {
    return Pearson.mode(slice, 1, 0).orElseThrow();
  }

  @Test
  void aWideKernelFindsTheModeOfAGammaDensity() {
    assertThat(mode(gamma()).value()).isCloseTo(MODE, within(1e-4));
  }

  @Test
  void theInfluenceIsTheDerivativeByABinsWeight() {
    double step = 1e-4;
    Slice.Estimator before = mode(gamma());
    for (int bin = 90; bin < 170; bin += 13) {
      Slice more = gamma();
      more.add(Slice.place(bin), step);
      assertThat((mode(more).value() - before.value()) / step)
          .isCloseTo(before.influence()[bin], within(1e-7));
    }
  }
}
