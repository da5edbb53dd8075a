package org.gerve.result;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads the primitives of a saved model. It throws IllegalArgumentException or
 * BufferUnderflowException if the parts do not agree.
 */
final class ModelInput {
  private final ByteBuffer in;

  ModelInput(byte[] body) {
    in = ByteBuffer.wrap(body);
  }

  static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("A count or label is out of range");
    }
  }

  void end() {
    require(!in.hasRemaining());
  }

  boolean flag() {
    return in.get() != 0;
  }

  int integer() {
    return in.getInt();
  }

  int index(int least, int end) {
    int index = in.getInt();
    require(index >= least && index < end);
    return index;
  }

  /** Every item takes at least a byte, which bounds what a wrong count can allocate. */
  int count() {
    int count = in.getInt();
    require(count >= 0 && count <= in.remaining());
    return count;
  }

  double number() {
    return in.getDouble();
  }

  double[] numbers(int count) {
    double[] numbers = new double[count];
    Arrays.setAll(numbers, i -> in.getDouble());
    return numbers;
  }

  double[][] matrix(int rows, int columns) {
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, a -> numbers(columns));
    return matrix;
  }

  String text() {
    byte[] bytes = new byte[count()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      items.add(item.get());
    }
    return List.copyOf(items);
  }

  /** A list of indices below a bound. */
  int[] indices(int end) {
    return list(() -> index(0, end)).stream().mapToInt(Integer::intValue).toArray();
  }
}
