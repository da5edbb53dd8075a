package org.gerve.bench.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gerve.input.KernelChoice;
import org.gerve.internal.kernel.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KernelSpeedTest {
  @Test
  void aRowGivesItsRatiosAndItsShareOfThePeak() {
    // 136 products and 120 sums whiten; 16 centre; 16 squares and 15 sums; 2 scale and shift.
    assertThat(Operation.FULL_DENSITY.flops(16)).isEqualTo(136 + 120 + 16 + 16 + 15 + 2);
    var row = new KernelSpeed.Row(Operation.FULL_DENSITY, 16, 5, 10, 35, 0, 100);
    assertThat(KernelSpeed.table(List.of(row)))
        .endsWith("| full density, d = 16 | 5.00 | 10.00 | 2.0x | 35.00 | 7.0x | 0.0 | 61% |\n");
  }

  @ParameterizedTest
  @EnumSource
  void bothKernelsAreGivenTheSameWork(Operation operation) {
    double scalar =
        new Workload(Kernels.choose(KernelChoice.SCALAR, 0).create(), 16).run(operation);
    double vector =
        new Workload(Kernels.choose(KernelChoice.VECTOR, 0).create(), 16).run(operation);
    assertThat(vector).isNotZero().isCloseTo(scalar, within(1e-10));
  }
}
