package org.gerve.result;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes the primitives of a saved model, as {@link ModelInput} reads them. */
final class ModelOutput {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  byte[] bytes() {
    return bytes.toByteArray();
  }

  void flag(boolean flag) {
    bytes.write(flag ? 1 : 0);
  }

  void integers(int... integers) {
    ByteBuffer buffer = ByteBuffer.allocate(integers.length * Integer.BYTES);
    buffer.asIntBuffer().put(integers);
    bytes.writeBytes(buffer.array());
  }

  void numbers(double... numbers) {
    ByteBuffer buffer = ByteBuffer.allocate(numbers.length * Double.BYTES);
    buffer.asDoubleBuffer().put(numbers);
    bytes.writeBytes(buffer.array());
  }

  void matrix(double[][] matrix) {
    for (double[] row : matrix) {
      numbers(row);
    }
  }

  void text(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    integers(encoded.length);
    bytes.writeBytes(encoded);
  }

  <T> void list(Collection<T> items, Consumer<T> item) {
    integers(items.size());
    items.forEach(item);
  }
}
