package org.gerve.internal.report.page;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds HTML and inline SVG. All text and attribute values are escaped here, so a name from the
 * user's file cannot become markup. Attributes are given as name, value, name, value.
 */
final class Markup {
  /** Browsers lose precision, and time, on coordinates far outside the picture. */
  private static final double FARTHEST = 1e5;

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** An element that holds only text. */
  Markup leaf(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** An element without content. */
  Markup empty(String tag, Object... attributes) {
    start(tag, attributes).append("/>");
    return this;
  }

  Markup text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.append(c != '\n' && Character.isISOControl(c) ? ' ' : c);
      }
    }
    return this;
  }

  /** The page's own style sheet, which is the one text that is not escaped. */
  Markup style(String css) {
    open("style").out.append(css);
    return close();
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int a = 0; a < attributes.length; a += 2) {
      out.append(' ').append(attributes[a]).append("=\"");
      text(attributes[a + 1] instanceof Double x ? pixels(x) : attributes[a + 1].toString());
      out.append('"');
    }
    return out;
  }

  /** A coordinate to a tenth of a pixel. */
  static String pixels(double x) {
    long tenths = Math.round(10 * Math.max(-FARTHEST, Math.min(FARTHEST, x)));
    long size = Math.abs(tenths);
    return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
