package elki.datasource.parser.table;

import elki.data.type.SimpleTypeInformation;
import elki.result.textwriter.TextWriteable;
import elki.result.textwriter.TextWriterStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Internal;

/**
 * The type of the relation that holds a table's nominal columns. They travel beside the vectors, so
 * that ELKI's filters keep them with their rows and its algorithms never take them for numbers.
 */
@Internal
public final class TableCategories extends SimpleTypeInformation<TableCategories.Row> {
  /**
   * A nominal column.
   *
   * @param place its position among all the columns read, the numeric ones included
   */
  @Internal
  public record Column(String name, List<String> categories, int place) {}

  private final List<Column> columns;
  private final boolean listed;
  private final boolean indicated;

  /** Compressed sparse rows, without the cells that hold their column's first category. */
  private final int[] starts;

  private final int[] cellColumns;
  private final int[] cellPositions;

  /**
   * @param place of each column of the file
   */
  TableCategories(
      List<Nominal> nominals, IntUnaryOperator place, int rows, boolean listed, boolean indicated) {
    super(Row.class, "Categories");
    this.listed = listed;
    this.indicated = indicated;
    columns =
        nominals.stream()
            .map(n -> new Column(n.name(), n.categories(), place.applyAsInt(n.index())))
            .toList();
    starts = new int[rows + 1];
    for (Nominal nominal : nominals) {
      for (int row : nominal.rows()) {
        starts[row + 1]++;
      }
    }
    for (int row = 0; row < rows; row++) {
      starts[row + 1] += starts[row];
    }
    cellColumns = new int[starts[rows]];
    cellPositions = new int[starts[rows]];
    int[] next = Arrays.copyOf(starts, rows);
    for (int j = 0; j < nominals.size(); j++) {
      Nominal nominal = nominals.get(j);
      for (int k = 0; k < nominal.rows().length; k++) {
        int cell = next[nominal.rows()[k]]++;
        cellColumns[cell] = j;
        cellPositions[cell] = nominal.positions()[k];
      }
    }
  }

  /** The nominal columns. */
  public List<Column> columns() {
    return columns;
  }

  /** Whether the user asked for these columns by name. */
  public boolean listed() {
    return listed;
  }

  /** Whether the table has no numeric column, so that its vectors only indicate the categories. */
  public boolean indicated() {
    return indicated;
  }

  List<Row> rows() {
    return IntStream.range(0, starts.length - 1).mapToObj(Row::new).toList();
  }

  /** What someone who runs another algorithm should know. */
  String remark() {
    return indicated
        ? "The table has no numeric column, so its vectors hold a 0 or 1 for each category."
        : "Only GERVE can also use the nominal columns: "
            + Columns.list(columns.stream().map(Column::name).toList());
  }

  /** The categories of one row. */
  @Internal
  public final class Row implements TextWriteable {
    private final int number;

    private Row(int number) {
      this.number = number;
    }

    /** Hands over, by rising column, the position of each category but the first; NaN for none. */
    public void read(Dataset.CellSink into) {
      for (int cell = starts[number]; cell < starts[number + 1]; cell++) {
        int position = cellPositions[cell];
        into.set(cellColumns[cell], position == Nominal.MISSING ? Double.NaN : position);
      }
    }

    /** Writes nothing, since scripts read ELKI's rows by the position of their cells. */
    @Override
    public void writeToText(TextWriterStream out, String label) {}
  }
}
