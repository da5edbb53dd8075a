package elki.datasource.parser.table;

import elki.data.type.SimpleTypeInformation;
import java.util.List;
import java.util.Set;
import org.gerve.input.Internal;

/**
 * The type of the relation that holds a table's row weights, or nulls if it has none. It carries
 * the reader's remarks, which ELKI's filters would strip from the type of the vectors.
 */
@Internal
public final class TableInfo extends SimpleTypeInformation<Number> {
  private final Inventory inventory;
  private final List<String> notes;
  private final boolean weighted;
  private final Reading reading;

  TableInfo(Inventory inventory, List<String> notes, boolean weighted, Reading reading) {
    super(Number.class, "Row weight"); // ELKI would store Double unboxed, which rules out null.
    this.inventory = inventory;
    this.notes = List.copyOf(notes);
    this.weighted = weighted;
    this.reading = reading;
  }

  /** Lines that say which columns were used and which left out, given the nominal ones used. */
  public List<String> columns(Set<String> nominal) {
    return inventory.lines(nominal);
  }

  /** What was passed over, assumed or found suspect. */
  public List<String> notes() {
    return notes;
  }

  /** Whether the relation holds weights. */
  public boolean weighted() {
    return weighted;
  }

  /** How many columns the file has, used or not. */
  public int width() {
    return reading.width();
  }

  /** The marks for a missing cell that the user has added. */
  public List<String> missing() {
    return reading.hints().missing();
  }

  Reading reading() {
    return reading;
  }
}
