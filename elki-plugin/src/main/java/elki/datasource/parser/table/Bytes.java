package elki.datasource.parser.table;

/** What objects take on the heap of a JVM with compressed references, roughly. */
final class Bytes {
  /** A reference in a list, which grows by half. */
  static final int LIST_SLOT = 6;

  /** An object with one reference, or a boxed double. */
  static final int WRAPPER = 16;

  /** A hash map's node, and its share of the buckets. */
  static final int MAP_ENTRY = 48;

  /** A column's reader and its entries in the lists of columns, before it holds a cell. */
  static final int COLUMN = 256;

  private static final int ARRAY = 16;
  private static final int STRING = 24;
  private static final int SPARSE_VECTOR = 24;

  private Bytes() {}

  static long denseRows(long rows, int width) {
    return rows * (LIST_SLOT + WRAPPER + ARRAY + (long) Double.BYTES * width);
  }

  static long sparseRows(long rows, long cells) {
    return rows * (LIST_SLOT + SPARSE_VECTOR + 2 * ARRAY) + cells * (Integer.BYTES + Double.BYTES);
  }

  static long of(String text) {
    return STRING + ARRAY + (long) Character.BYTES * text.length();
  }
}
