package org.gerve.bench.speed;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gerve.bench.kernel.KernelSpeed;
import org.gerve.bench.kernel.KernelSpeed.Row;
import org.gerve.bench.kernel.Operation;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.output.Targets;

/** Judges the kernels' timings. A target is met only if every kernel meets it. */
final class KernelRows {
  /** The kernels in which fits of real tables spend the most time, at about this size. */
  private static final List<Operation> BUSIEST =
      List.of(Operation.FULL_DENSITY, Operation.FULL_MOMENTS, Operation.PROJECTION);

  private static final int TYPICAL_SIZE = 16;

  private KernelRows() {}

  static void report(List<Row> rows, Page page, Targets targets) {
    Table table =
        new Table(
            "Kernel",
            "Vector ns",
            "Scalar ns",
            "Over scalar",
            "Strict scalar ns",
            "Over strict scalar",
            "Bytes",
            "Share of peak");
    for (Row row : rows) {
      table.add(
          row.label(),
          row.vectorNanos(),
          row.scalarNanos(),
          row.overScalar(),
          row.strictScalarNanos(),
          row.overStrictScalar(),
          row.bytesPerCall(),
          row.shareOfPeak());
    }
    String peak = Table.number(rows.get(0).peakGigaflops());
    page.text("## Kernels\n\n%s The peak is %s GFLOP/s.", KernelSpeed.METHOD, peak);
    page.table("kernels", table);

    judge(targets, "Each vector kernel over the shipped scalar one", 7, rows, Row::overScalar);
    judge(targets, "Each vector kernel over strict scalar code", 7, rows, Row::overStrictScalar);
    judge(targets, "Each vector kernel's share of the FMA peak", 0.6, rows, Row::shareOfPeak);
    for (Row row : rows) {
      if (BUSIEST.contains(row.operation()) && row.size() == TYPICAL_SIZE) {
        targets.atLeast("Share of the FMA peak: " + row.label(), 0.6, row.shareOfPeak());
      }
    }
    // The smallest object has 16 bytes, so less than one per call is JMH's own.
    long clean = rows.stream().filter(row -> row.bytesPerCall() < 1).count();
    targets.share("Vector kernels that allocate nothing", 100, clean, rows.size());
  }

  private static void judge(
      Targets targets, String what, double least, List<Row> rows, ToDoubleFunction<Row> figure) {
    DoubleSummaryStatistics all = rows.stream().mapToDouble(figure).summaryStatistics();
    long met = rows.stream().mapToDouble(figure).filter(value -> value >= least).count();
    targets.add(
        what,
        "at least " + Table.number(least),
        "%s to %s; met by %s of %s"
            .formatted(Table.number(all.getMin()), Table.number(all.getMax()), met, rows.size()),
        met == rows.size());
  }
}
