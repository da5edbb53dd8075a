package elki.datasource.parser.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A text whose first lines can be studied before it is read, once, from its start. */
final class Text {
  private static final int BLOCK = 1 << 14;
  private static final int HEAD_LINES = 200;
  private static final int LONGEST_HEAD = 1 << 24;

  /** A builder that has just doubled, its old array, and the string. */
  private static final long HEAD_BYTES_PER_CHAR = 4;

  private final String head;
  private final boolean whole;
  private final boolean needsMark;
  private final Reader rest;

  Text(Decoder reader) throws IOException {
    HeapBudget budget = HeapBudget.ofThisJvm();
    StringBuilder start = new StringBuilder();
    char[] block = new char[BLOCK];
    int returns = 0;
    int feeds = 0;
    int read = 0;
    while (read >= 0 && Math.max(returns, feeds) < HEAD_LINES && start.length() < LONGEST_HEAD) {
      read = reader.read(block);
      for (int i = 0; i < read; i++) {
        returns += block[i] == '\r' ? 1 : 0;
        feeds += block[i] == '\n' ? 1 : 0;
      }
      budget.checkHead(start.capacity(), HEAD_BYTES_PER_CHAR * start.length());
      start.append(block, 0, Math.max(read, 0));
    }
    head = start.indexOf("\uFEFF") == 0 ? start.substring(1) : start.toString();
    needsMark = head.length() < start.length() || !reader.isUtf8();
    whole = read < 0;
    rest = reader;
  }

  /** The first few hundred lines, or all if there are fewer. */
  String head() {
    int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
    return whole || end < 0 ? head : head.substring(0, end + 1);
  }

  /** Whether a copy in UTF-8 must say so, as the file does or because the file is not. */
  boolean needsMark() {
    return needsMark;
  }

  /** All of the text, followed by the given ending. */
  Reader all(String ending) {
    Deque<Reader> parts =
        new ArrayDeque<>(List.of(new StringReader(head), rest, new StringReader(ending)));
    return new Reader() {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        for (; !parts.isEmpty(); parts.remove()) {
          int read = parts.element().read(into, offset, length);
          if (read >= 0) {
            return read;
          }
        }
        return -1;
      }

      @Override
      public void close() {} // The stream belongs to ELKI.
    };
  }
}
