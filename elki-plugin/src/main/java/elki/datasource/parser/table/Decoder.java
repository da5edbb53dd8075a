package elki.datasource.parser.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import elki.utilities.io.FileUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, unzipped and decoded. Where nothing names the encoding it is UTF-8, with
 * Windows-1252 for the bytes that are not: digits and separators are the same in every code page.
 */
final class Decoder extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final int SAMPLE = 512;
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "504b0304", "a zip archive or a spreadsheet workbook",
          "d0cf11e0", "an Excel workbook",
          "25504446", "a PDF document",
          "50415231", "a Parquet file");

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final boolean assumed;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final List<String> notes;
  private boolean guessed;

  Decoder(InputStream file, @Nullable Charset given, List<String> notes) throws IOException {
    this.notes = notes;
    PushbackInputStream raw = new PushbackInputStream(file, SAMPLE);
    if (peek(raw).length == 0) {
      throw new Refusal("The file is empty. Export the table again.");
    }
    PushbackInputStream unzipped = new PushbackInputStream(FileUtil.tryGzipInput(raw), SAMPLE);
    Charset marked = marked(peek(unzipped));
    Charset charset = marked != null ? marked : given;
    in = unzipped;
    assumed = charset == null;
    decoder = (charset == null ? UTF_8 : charset).newDecoder();
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] start = in.readNBytes(SAMPLE);
    in.unread(start);
    return start;
  }

  /** The encoding that the first bytes give away. */
  private static @Nullable Charset marked(byte[] start) {
    String magic = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (NOT_TEXT.containsKey(magic)) {
      throw new Refusal("The file is " + NOT_TEXT.get(magic) + ". Save the table as CSV.");
    } else if (magic.equals("fffe0000") || magic.equals("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (magic.startsWith("efbbbf")) {
      return UTF_8;
    }
    // Without a byte-order mark, UTF-16 still shows as a zero beside every ASCII character.
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    int many = start.length / 4;
    if (magic.startsWith("fffe") || (zeros[1] > many && zeros[0] <= many / 4)) {
      return UTF_16LE;
    }
    if (magic.startsWith("feff") || (zeros[0] > many && zeros[1] <= many / 4)) {
      return UTF_16BE;
    }
    // Text may be padded with zeros, but has no use for the bytes just above.
    if (IntStream.range(0, start.length).filter(i -> start[i] > 0 && start[i] < '\b').count() > 2) {
      throw new Refusal("The file is not text. Save the table as CSV.");
    }
    return null;
  }

  /** Whether the bytes so far are UTF-8. */
  boolean isUtf8() {
    return !guessed && decoder.charset().equals(UTF_8);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !fill()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int read = in.readNBytes(bytes.array(), bytes.position(), wanted);
    bytes.position(bytes.position() + read).flip();
    chars.clear();
    for (CoderResult result = decoder.decode(bytes, chars, read < wanted);
        result.isError();
        result = decoder.decode(bytes, chars, read < wanted)) {
      chars.put(legacy(bytes.get()));
    }
    return chars.flip().hasRemaining();
  }

  private char legacy(byte stray) {
    if (!assumed) {
      throw new Refusal(
          "The file is not valid "
              + decoder.charset()
              + " throughout. Save it again as UTF-8, or check -table.encoding.");
    }
    if (!guessed) {
      notes.add(
          "The file is not UTF-8, so its text is read as Windows-1252. If names look wrong, give -table.encoding.");
      guessed = true;
    }
    char letter = new String(new byte[] {stray}, Charset.forName("windows-1252")).charAt(0);
    // Bytes that the code page leaves undefined stay distinct, and so do the labels that hold them.
    return letter == '\uFFFD' ? (char) Byte.toUnsignedInt(stray) : letter;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
