package org.gerve.weka.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The invisible first character that Excel and Notepad write, and Weka's loaders take for text. */
final class ByteOrderMark {
  private static final String MARK = "\uFEFF";
  private static final List<Charset> ENCODINGS =
      List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

  /** UTF-8's mark as Weka reads it where the default is UTF-8, Western European or ASCII. */
  private static final List<String> READINGS = List.of(MARK, "ï»¿", "\uFFFD\uFFFD\uFFFD");

  private ByteOrderMark() {}

  /** A name or a cell without the mark. */
  static String strip(String text) {
    for (String mark : READINGS) {
      if (text.startsWith(mark)) {
        return text.substring(mark.length());
      }
    }
    return text;
  }

  /** Whether a stream, which must support {@code reset}, starts with a mark. */
  static boolean starts(InputStream in) throws IOException {
    for (Charset encoding : ENCODINGS) {
      if (startsIn(encoding, in)) {
        return true;
      }
    }
    return false;
  }

  /** The rest of a stream after any mark, in an encoding that Weka reads. */
  static InputStream skip(InputStream in) throws IOException {
    for (Charset encoding : ENCODINGS) {
      if (startsIn(encoding, in)) {
        in.skipNBytes(MARK.getBytes(encoding).length);
        if (encoding.equals(StandardCharsets.UTF_8)) {
          return in;
        }
        try (in) {
          String text = new String(in.readAllBytes(), encoding);
          return new ByteArrayInputStream(text.getBytes(Charset.defaultCharset()));
        }
      }
    }
    return in;
  }

  private static boolean startsIn(Charset encoding, InputStream in) throws IOException {
    byte[] mark = MARK.getBytes(encoding);
    in.mark(mark.length);
    byte[] first = in.readNBytes(mark.length);
    in.reset();
    return Arrays.equals(first, mark);
  }
}
