package org.gerve.bench.speed;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.gerve.Gerve;
import org.gerve.bench.harness.Jvm;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.result.Result;

/** Samples the live heap during a fit, by forcing full collections in a JVM of its own. */
final class HeapProbe {
  private static final int PAUSE_MILLISECONDS = 10;

  private HeapProbe() {}

  /** The peak of the live heap beyond the rows themselves, as a multiple of their bytes. */
  static double overData(int rows) {
    // A full collection would otherwise leave dead objects in place to save moving live ones.
    List<String> flags =
        List.of(Stopwatch.heapFor(rows), "-XX:+UseG1GC", "-XX:MarkSweepDeadRatio=0");
    List<String> lines =
        Jvm.run(new ProcessBuilder(Jvm.command(HeapProbe.class, flags, String.valueOf(rows))));
    return Double.parseDouble(lines.get(lines.size() - 1)) / rows / Party.COLUMNS / Double.BYTES;
  }

  public static void main(String[] arguments) throws InterruptedException {
    Dataset data = flat(Party.problem(Integer.parseInt(arguments[0])).rows());
    long before = liveBytes();
    CompletableFuture<Result> fit =
        CompletableFuture.supplyAsync(
            () -> Gerve.fit(data, Settings.defaults().with(Settings.BOOTSTRAP, 0)));
    long peak = 0;
    for (boolean done = false; !done; ) {
      TimeUnit.MILLISECONDS.sleep(PAUSE_MILLISECONDS);
      done = fit.isDone();
      peak = Math.max(peak, liveBytes());
    }
    // Using both here keeps them alive for the last sample.
    if (fit.join().model().run().rows() != data.rows()) {
      throw new IllegalStateException("The fit lost rows.");
    }
    System.out.println(peak - before);
  }

  /** One array instead of one per row, so that a collection takes milliseconds. */
  private static Dataset flat(double[][] rows) {
    int width = Party.COLUMNS;
    double[] cells = new double[Math.multiplyExact(rows.length, width)];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, cells, i * width, width);
    }
    List<String> names = IntStream.rangeClosed(1, width).mapToObj(j -> "x" + j).toList();
    return Dataset.of(
        rows.length, names, (row, into) -> System.arraycopy(cells, row * width, into, 0, width));
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    // Usage as the collection ended, before the fit's threads allocate again.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
