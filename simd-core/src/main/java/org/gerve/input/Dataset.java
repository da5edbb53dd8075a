package org.gerve.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A view of a table. The rows are not copied, and must not change during a fit. NaN marks a missing
 * cell. A column is numeric unless it is given {@linkplain #withCategories categories}.
 */
public final class Dataset {
  /** Reads rows from wherever the caller keeps them. Several threads may call it at once. */
  @FunctionalInterface
  public interface RowReader {
    /** Fills {@code into} with the cells of a row, counted from 0. */
    void read(int row, double[] into);
  }

  /** Reads rows that are mostly zeros. Several threads may call it at once. */
  @FunctionalInterface
  public interface SparseReader {
    /** Hands over each cell of a row that is not zero, once, in any order. */
    void read(int row, CellSink into);
  }

  /** Takes the cells of a sparse row. */
  @FunctionalInterface
  public interface CellSink {
    /** Takes the value in a column, counted from 0. */
    void set(int column, double value);
  }

  /** The same rows, read whole and read by their cells. */
  private record Readers(RowReader whole, @Nullable SparseReader sparse) {
    static Readers of(SparseReader reader) {
      RowReader whole =
          (row, into) -> {
            Arrays.fill(into, 0);
            reader.read(row, (column, value) -> into[column] = value);
          };
      return new Readers(whole, reader);
    }
  }

  private final int rows;
  private final List<String> columns;
  private final Readers source;
  private final double @Nullable [] weights;
  private final Map<Integer, List<String>> categories;

  private Dataset(
      int rows,
      List<String> columns,
      Readers source,
      double @Nullable [] weights,
      Map<Integer, List<String>> categories) {
    if (rows < 0) {
      throw new GerveException("The row count is " + rows + ". Give zero or more.");
    }
    this.rows = rows;
    this.columns = List.copyOf(columns);
    this.source = source;
    this.weights = weights;
    this.categories = categories;
  }

  /** A table of the given rows, with columns named x1, x2 and so on. */
  public static Dataset of(double[][] rows) {
    int width = rows.length == 0 ? 0 : rows[0].length;
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != width) {
        throw new GerveException(
            "Row %d has %d cells but row 1 has %d. Give every row the same length, with NaN for a missing cell."
                .formatted(i + 1, rows[i].length, width));
      }
    }
    List<String> names = IntStream.rangeClosed(1, width).mapToObj(j -> "x" + j).toList();
    return of(rows.length, names, (row, into) -> System.arraycopy(rows[row], 0, into, 0, width));
  }

  /** A table whose rows stay in the caller's own storage. */
  public static Dataset of(int rows, List<String> columns, RowReader reader) {
    return new Dataset(rows, columns, new Readers(reader, null), null, Map.of());
  }

  /**
   * A table that is mostly zeros. It gives the same clusters as its dense form, in time and memory
   * that grow with the cells that are not zero.
   */
  public static Dataset ofSparse(int rows, List<String> columns, SparseReader reader) {
    return new Dataset(rows, columns, Readers.of(reader), null, Map.of());
  }

  /** This table under other column names. */
  public Dataset withColumns(List<String> names) {
    if (names.size() != columns.size()) {
      throw new GerveException(
          "There are %d names for %d columns. Give one name per column."
              .formatted(names.size(), columns.size()));
    }
    return new Dataset(rows, names, source, weights, categories);
  }

  /**
   * This table with exactly these columns nominal. A cell of such a column holds the position of
   * its category in the list, counted from 0, or NaN.
   *
   * @param byColumn the names of the categories, for each nominal column's position
   */
  public Dataset withCategories(Map<Integer, List<String>> byColumn) {
    Map<Integer, List<String>> copy = new HashMap<>();
    byColumn.forEach(
        (column, names) -> {
          if (column < 0 || column >= columns.size()) {
            throw new GerveException(
                "There is no column %d to give categories to. Count the columns from 0 to %d."
                    .formatted(column, columns.size() - 1));
          }
          if (names.isEmpty() || new HashSet<>(names).size() < names.size()) {
            throw new GerveException(
                "The categories of %s are none, or repeat a name. List each once."
                    .formatted(columns.get(column)));
          }
          copy.put(column, List.copyOf(names));
        });
    return new Dataset(rows, columns, source, weights, copy);
  }

  /**
   * This table with a weight per row; {@link Settings#WEIGHTING} says what they mean. A row of
   * weight zero is labelled but does not shape the fit.
   */
  public Dataset withWeights(double[] rowWeights) {
    if (rowWeights.length != rows) {
      throw new GerveException(
          "There are %d weights for %d rows. Give one weight per row."
              .formatted(rowWeights.length, rows));
    }
    for (int i = 0; i < rows; i++) {
      if (!Double.isFinite(rowWeights[i]) || rowWeights[i] < 0) {
        throw new GerveException(
            "Row %d has weight %s. Give every row a finite weight of zero or more."
                .formatted(i + 1, rowWeights[i]));
      }
    }
    return new Dataset(rows, columns, source, rowWeights.clone(), categories);
  }

  /** The table of these rows, which may repeat, without weights. */
  @Internal
  public Dataset rowsAt(int[] origins) {
    SparseReader sparse = source.sparse;
    Readers picked =
        new Readers(
            (row, into) -> source.whole.read(origins[row], into),
            sparse == null ? null : (row, into) -> sparse.read(origins[row], into));
    return new Dataset(origins.length, columns, picked, null, categories);
  }

  /** The table of other numeric cells for the same rows, with their weights. */
  @Internal
  public Dataset withCells(List<String> names, RowReader reader) {
    return new Dataset(rows, names, new Readers(reader, null), weights, Map.of());
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The column names. */
  public List<String> columns() {
    return columns;
  }

  /** The categories of a nominal column; empty for a numeric one. */
  public List<String> categories(int column) {
    return categories.getOrDefault(column, List.of());
  }

  /** Fills {@code into} with the cells of a row, counted from 0. */
  public void read(int row, double[] into) {
    source.whole.read(row, into);
  }

  /** The reader of a sparse table, or null. */
  @Internal
  public @Nullable SparseReader sparseReader() {
    return source.sparse;
  }

  /** The weight of a row, 1 unless weights were given. */
  public double weight(int row) {
    return weights == null ? 1 : weights[row];
  }
}
