package elki.datasource.parser.table;

import elki.data.type.SimpleTypeInformation;
import java.util.List;
import org.gerve.input.Internal;

/**
 * The type of the relation that holds a table's row weights, or nulls if it has none. It carries
 * the reader's remarks, which ELKI's filters would strip from the type of the vectors.
 */
@Internal
public final class TableInfo extends SimpleTypeInformation<Number> {
  private final List<String> columns;
  private final List<String> notes;
  private final boolean weighted;

  TableInfo(List<String> columns, List<String> notes, boolean weighted) {
    super(Number.class, "Row weight"); // ELKI would store Double unboxed, which rules out null.
    this.columns = List.copyOf(columns);
    this.notes = List.copyOf(notes);
    this.weighted = weighted;
  }

  /** Lines that say which columns were used and which left out. */
  public List<String> columns() {
    return columns;
  }

  /** What was passed over, assumed or found suspect. */
  public List<String> notes() {
    return notes;
  }

  /** Whether the relation holds weights. */
  public boolean weighted() {
    return weighted;
  }
}
