package org.gerve.internal.table;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.gerve.internal.math.Workers;

/** A run of rows that one task reads. */
public record Chunk(int index, int from, int to) {
  private static final int ROWS = 4096;
  private static final int AT_ONCE = 32;

  /** Runs a task on each chunk of so many rows, and returns the results in row order. */
  public static <T> List<T> map(Workers workers, int rows, BiFunction<Workers, Chunk, T> task) {
    return workers.map(count(rows), (worker, c) -> task.apply(worker, at(c, rows)));
  }

  /** As {@link #map}, but hands each result on in row order, and holds only a few at a time. */
  public static <T> void fold(
      Workers workers, int rows, BiFunction<Workers, Chunk, T> task, Consumer<T> sum) {
    for (int first = 0; first < count(rows); first += AT_ONCE) {
      int from = first;
      int size = Math.min(AT_ONCE, count(rows) - first);
      workers.map(size, (worker, c) -> task.apply(worker, at(from + c, rows))).forEach(sum);
    }
  }

  /** Runs an action on each chunk of so many rows. */
  public static void run(Workers workers, int rows, BiConsumer<Workers, Chunk> action) {
    workers.run(count(rows), (worker, c) -> action.accept(worker, at(c, rows)));
  }

  private static int count(int rows) {
    return (rows + ROWS - 1) / ROWS;
  }

  private static Chunk at(int index, int rows) {
    return new Chunk(index, index * ROWS, Math.min(rows, (index + 1) * ROWS));
  }
}
