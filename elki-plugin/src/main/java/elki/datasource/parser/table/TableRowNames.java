package elki.datasource.parser.table;

import elki.data.type.SimpleTypeInformation;
import elki.result.textwriter.TextWriteable;
import elki.result.textwriter.TextWriterStream;
import org.gerve.input.Internal;

/**
 * The type of the relation that holds what a table calls its rows. As ELKI's own labels, they would
 * be taken for classes to evaluate against.
 */
@Internal
public final class TableRowNames extends SimpleTypeInformation<TableRowNames.Name> {
  TableRowNames() {
    super(Name.class, "Row name");
  }

  /** The name of one row. */
  @Internal
  public record Name(String text) implements TextWriteable {
    @Override
    public String toString() {
      return text;
    }

    /** Writes nothing, since scripts read ELKI's rows by the position of their cells. */
    @Override
    public void writeToText(TextWriterStream out, String label) {}
  }
}
