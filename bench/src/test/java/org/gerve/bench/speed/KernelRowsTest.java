package org.gerve.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.gerve.bench.kernel.KernelSpeed.Row;
import org.gerve.bench.kernel.Operation;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Targets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KernelRowsTest {
  @Test
  void oneSlowOrAllocatingKernelMissesTheTarget(@TempDir Path folder) {
    Operation any = Operation.DIAGONAL_DENSITY;
    StringWriter text = new StringWriter();
    Page page = new Page(folder, "speed", new PrintWriter(text));
    Targets targets = new Targets();
    KernelRows.report(
        List.of(new Row(any, 2, 1, 8, 9, 0.1, 50), new Row(any, 16, 1, 3, 7, 16, 50)),
        page,
        targets);
    targets.addTo(page);
    assertThat(text.toString())
        .contains("3.00 to 8.00; met by 1 of 2 | missed", "7.00 to 9.00; met by 2 of 2 | met")
        .contains("allocate nothing | all | 1 of 2 | missed");
  }
}
