package elki.datasource.parser.table;

import java.util.function.LongSupplier;
import org.gerve.elki.internal.Heap;

/**
 * Refuses a table while the heap still has room. In a full heap any thread can fail, and the JVM
 * may collect garbage for minutes or never exit.
 */
final class HeapBudget {
  /** Of the free heap. The parallel collector, which the launcher picks, fails before 0.9. */
  private static final double USABLE_SHARE = 0.8;

  /** For the classes that load during the reading, and the kernel's warm-up beside it. */
  private static final long RESERVE = 4 << 20;

  private final long heap;
  private final LongSupplier live;

  /** The bytes that are not the table's. They include garbage until they have been measured. */
  private long others;

  private boolean measured;

  /**
   * @param used the bytes in use at the start
   * @param live collects garbage, and gives the bytes still in use
   */
  HeapBudget(long heap, long used, LongSupplier live) {
    this.heap = heap;
    this.live = live;
    others = used;
  }

  static HeapBudget ofThisJvm() {
    return new HeapBudget(Runtime.getRuntime().maxMemory(), used(), HeapBudget::collect);
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static long collect() {
    System.gc();
    return used();
  }

  void check(Footprint table) {
    check(table, 0);
  }

  /**
   * @param more bytes that its vectors are about to grow by
   */
  void check(Footprint table, long more) {
    if (!fits(table.held(), table.peak(more))) {
      throw new Refusal(
          Heap.exhausted("A table of " + Refusal.count(table.rows(), "row") + " or more"));
    }
  }

  /** Checks what the header and the first lines take, before any row is kept. */
  void checkHead(long held, long peak) {
    if (!fits(held, peak)) {
      throw new Refusal(Heap.exhausted("A table this wide"));
    }
  }

  private boolean fits(long held, long peak) {
    if (peak > room() && !measured) {
      // A collection is slow, so it waits until a refusal depends on it.
      measured = true;
      others = Math.max(0, Math.min(others, live.getAsLong() - held));
    }
    return peak <= room();
  }

  private double room() {
    return USABLE_SHARE * (heap - others) - Math.min(RESERVE, heap / 6);
  }
}
