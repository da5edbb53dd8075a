package org.gerve.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanczosTest {
  @Test
  void findsTheLargestEigenvaluesOfAnIndefiniteMatrixEvenWhereTheyRepeat() {
    double[] diagonal = Algebra.filled(300, -1);
    diagonal[7] = 5;
    diagonal[8] = 2;
    diagonal[9] = 2;
    List<Lanczos.Eigenpair> pairs =
        Lanczos.leading(
            300,
            3,
            x -> IntStream.range(0, 300).mapToDouble(a -> diagonal[a] * x[a]).toArray(),
            new Seed(1));
    assertThat(pairs.stream().mapToDouble(Lanczos.Eigenpair::value).toArray())
        .containsExactly(new double[] {5, 2, 2}, within(1e-9));
    assertThat(Math.abs(pairs.get(0).vector()[7])).isCloseTo(1, within(1e-9));
  }
}
