package elki.datasource.parser.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Feeds text to the CSV library, except for blocks of {@link PlainRows}, which are parsed on all
 * processors and go straight to the table. The library asks for more text only once it has
 * delivered every row so far, so the rows keep their order.
 */
final class Bypass extends Reader {
  /** Small, since the library reads this block before the JIT compiler has warmed to it. */
  private static final int FIRST_BLOCK = 1 << 13;

  private static final int BLOCK = 1 << 16;

  /** Parsed, a block of one-letter cells takes 32 bytes a character. */
  private static final long LARGEST_BATCH = 32L * BLOCK;

  /** The budget counts a batch only once the table has it, so few may wait in a small heap. */
  private static final int BLOCKS_AT_ONCE =
      (int) Math.max(1, Math.min(16, Runtime.getRuntime().maxMemory() / 8 / LARGEST_BATCH));

  @SuppressWarnings("ArrayRecordComponent") // Handed over once, never compared.
  private record Block(char[] text, PlainRows.@Nullable Batch batch) {}

  private final Reader source;
  private final PlainRows plain;
  private final LongPredicate awaitsRowOn;
  private final Consumer<PlainRows.Batch> table;
  private final Deque<Block> ahead = new ArrayDeque<>();
  private final CharBuffer buffer = CharBuffer.allocate(BLOCK);
  private CharBuffer current = CharBuffer.allocate(0);
  private long line = 1;
  private char last = '\n';

  /**
   * @param awaitsRowOn whether the library expects a row of data to start on a line, and is not in
   *     the header or inside a quoted cell
   */
  Bypass(
      Reader source, PlainRows plain, LongPredicate awaitsRowOn, Consumer<PlainRows.Batch> table) {
    this.source = source;
    this.plain = plain;
    this.awaitsRowOn = awaitsRowOn;
    this.table = table;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!current.hasRemaining()) {
      if (ahead.isEmpty() && !readAhead()) {
        return -1;
      }
      Block block = ahead.remove();
      if (block.batch != null && last == '\n' && awaitsRowOn.test(line)) {
        table.accept(block.batch);
        line += block.batch.rows().size();
      } else {
        countLines(block.text);
        current = CharBuffer.wrap(block.text);
      }
    }
    int count = Math.min(length, current.remaining());
    current.get(into, offset, count);
    return count;
  }

  private void countLines(char[] text) {
    for (char c : text) {
      line += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;
      last = c;
    }
  }

  private boolean readAhead() throws IOException {
    boolean first = current.capacity() == 0 && line == 1;
    List<char[]> texts = new ArrayList<>();
    while (texts.size() < (first ? 1 : BLOCKS_AT_ONCE)) {
      char[] text = nextBlock(first ? FIRST_BLOCK : BLOCK);
      if (text.length == 0) {
        break;
      }
      texts.add(text);
    }
    PlainRows.@Nullable Batch[] batches = new PlainRows.Batch[texts.size()];
    IntStream blocks = IntStream.range(0, first ? 0 : batches.length);
    (batches.length == BLOCKS_AT_ONCE ? blocks.parallel() : blocks)
        .forEach(i -> batches[i] = parse(texts.get(i)));
    for (int i = 0; i < batches.length; i++) {
      ahead.add(new Block(texts.get(i), batches[i]));
    }
    return !ahead.isEmpty();
  }

  private PlainRows.@Nullable Batch parse(char[] text) {
    return text[text.length - 1] == '\n' ? plain.parse(text) : null;
  }

  /** Up to the last line feed within the size, or all that there is if it holds none. */
  private char[] nextBlock(int size) throws IOException {
    buffer.limit(size);
    int read = 0;
    while (read >= 0 && buffer.hasRemaining()) {
      read = source.read(buffer);
    }
    buffer.flip();
    int end = buffer.limit();
    while (end > 0 && buffer.get(end - 1) != '\n') {
      end--;
    }
    buffer.position(end == 0 ? buffer.limit() : end);
    char[] text = Arrays.copyOf(buffer.array(), buffer.position());
    buffer.compact();
    return text;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
