package org.gerve.bench.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gerve.input.KernelChoice;
import org.gerve.internal.kernel.Kernel;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The kernel rows of the speed table, measured in forked JVMs of the current JDK. */
public final class KernelSpeed {
  /** How the figures come about, for the page that shows them. */
  public static final String METHOD =
      "Times are nanoseconds per point on one thread and one tile of "
          + Kernel.TILE
          + " points, the median of five JMH iterations, with no weight small enough to be skipped."
          + " Fused is density, exponential and moments in turn. The scalar kernel is the one"
          + " shipped, parts of which C2 vectorises by itself; strict scalar is the same code under"
          + " -XX:-UseSuperWord. The share of the peak counts only the floating-point operations of"
          + " the formula, a multiply-add as two, against the best rate of a loop of multiply-adds"
          + " alone. Bytes are what one call of the vector kernel allocates.";

  private static final List<Integer> SIZES = List.of(2, 16, 64);

  private KernelSpeed() {}

  /**
   * One operation at one size. Times are nanoseconds per point.
   *
   * @param scalarNanos the shipped scalar kernel, parts of which C2 vectorises
   * @param strictScalarNanos the same code with C2's vectoriser off
   * @param bytesPerCall what the vector kernel allocates for a tile
   * @param peakGigaflops the best rate of one core on multiply-adds alone
   */
  public record Row(
      Operation operation,
      int size,
      double vectorNanos,
      double scalarNanos,
      double strictScalarNanos,
      double bytesPerCall,
      double peakGigaflops) {

    /** A name such as {@code full density, d = 16}. */
    public String label() {
      return operation.label(size);
    }

    /** How many times faster the vector kernel is than the shipped scalar one. */
    public double overScalar() {
      return scalarNanos / vectorNanos;
    }

    /** How many times faster the vector kernel is than code without vector instructions. */
    public double overStrictScalar() {
      return strictScalarNanos / vectorNanos;
    }

    /** The vector kernel's rate as a share of the peak, by {@link Operation#flops}. */
    public double shareOfPeak() {
      return operation.flops(size) / vectorNanos / peakGigaflops;
    }
  }

  /** Measures every operation at sizes 2, 16 and 64, which takes two to three minutes. */
  public static List<Row> measure() {
    double peak = peakGigaflops();
    List<Row> rows = new ArrayList<>();
    for (Operation operation : Operation.values()) {
      for (int size : SIZES) {
        rows.add(measure(operation, size, peak));
      }
    }
    return rows;
  }

  static Row measure(Operation operation, int size, double peak) {
    RunResult vector = run(kernel(operation, size, KernelChoice.VECTOR));
    RunResult scalar = run(kernel(operation, size, KernelChoice.SCALAR));
    RunResult strict =
        run(kernel(operation, size, KernelChoice.SCALAR).jvmArgsAppend("-XX:-UseSuperWord"));
    return new Row(
        operation,
        size,
        median(vector.getPrimaryResult()),
        median(scalar.getPrimaryResult()),
        median(strict.getPrimaryResult()),
        median(secondary(vector, "bytes")),
        peak);
  }

  /** The rows as a Markdown table. */
  public static String table(List<Row> rows) {
    StringBuilder table =
        new StringBuilder(
            """
            | Kernel | Vector ns | Scalar ns | Ratio | Strict scalar ns | Ratio | Bytes | Of peak |
            |---|--:|--:|--:|--:|--:|--:|--:|
            """);
    for (Row row : rows) {
      table.append(
          String.format(
              Locale.ROOT,
              "| %s | %.2f | %.2f | %.1fx | %.2f | %.1fx | %.1f | %.0f%% |\n",
              row.label(),
              row.vectorNanos(),
              row.scalarNanos(),
              row.overScalar(),
              row.strictScalarNanos(),
              row.overStrictScalar(),
              row.bytesPerCall(),
              100 * row.shareOfPeak()));
    }
    return table.toString();
  }

  /** Prints the table and the peak. */
  public static void main(String[] args) {
    List<Row> rows = measure();
    System.out.println(table(rows));
    System.out.printf(Locale.ROOT, "Peak: %.0f GFLOP/s%n%s%n", rows.get(0).peakGigaflops(), METHOD);
  }

  static double peakGigaflops() {
    return secondary(run(options(FmaPeak.class)), "flops").getStatistics().getMax();
  }

  private static ChainedOptionsBuilder kernel(Operation operation, int size, KernelChoice choice) {
    return options(KernelBenchmark.class)
        .param("operation", operation.name())
        .param("size", Integer.toString(size))
        .param("choice", choice.name());
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark) {
    return new OptionsBuilder()
        .include(Pattern.quote(benchmark.getName()))
        .jvmArgs("-Xmx512m") // Otherwise forks inherit this JVM's options.
        .shouldFailOnError(true);
  }

  private static RunResult run(ChainedOptionsBuilder options) {
    // Even in silent mode, JMH would pass on each fork's notice about the incubating module.
    try (var nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8)) {
      var silence = OutputFormatFactory.createFormatInstance(nowhere, VerboseMode.SILENT);
      return new Runner(options.build(), silence).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException("A kernel benchmark failed: " + e.getMessage(), e);
    }
  }

  private static Result<?> secondary(RunResult run, String name) {
    return Objects.requireNonNull(run.getSecondaryResults().get(name), name);
  }

  private static double median(Result<?> result) {
    return result.getStatistics().getPercentile(50);
  }
}
