package elki.clustering.gerve;

import elki.result.Metadata;
import elki.result.textwriter.TextWriteable;
import elki.result.textwriter.TextWriterStream;

/** Text that ELKI's result writer and {@link SummaryWriter} both print. */
final class TextResult implements TextWriteable {
  private final String text;

  private TextResult(String text) {
    this.text = text.stripTrailing();
  }

  static void attach(Object parent, String name, String text) {
    TextResult result = new TextResult(text);
    Metadata.of(result).setLongName(name);
    Metadata.hierarchyOf(parent).addChild(result);
  }

  String text() {
    return text;
  }

  @Override
  public void writeToText(TextWriterStream out, String label) {
    text.lines().forEach(line -> out.commentPrintLn(line));
  }
}
