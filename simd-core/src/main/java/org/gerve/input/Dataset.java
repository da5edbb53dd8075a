package org.gerve.input;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A view of a numeric table. The rows are not copied, and must not change during a fit. NaN marks a
 * missing cell.
 */
public final class Dataset {
  /** Reads rows from wherever the caller keeps them. Several threads may call it at once. */
  @FunctionalInterface
  public interface RowReader {
    /** Fills {@code into} with the cells of a row, counted from 0. */
    void read(int row, double[] into);
  }

  private final int rows;
  private final List<String> columns;
  private final RowReader reader;
  private final double @Nullable [] weights;

  private Dataset(int rows, List<String> columns, RowReader reader, double @Nullable [] weights) {
    this.rows = rows;
    this.columns = List.copyOf(columns);
    this.reader = reader;
    this.weights = weights;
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
    if (rows < 0) {
      throw new GerveException("The row count is " + rows + ". Give zero or more.");
    }
    return new Dataset(rows, columns, reader, null);
  }

  /** This table under other column names. */
  public Dataset withColumns(List<String> names) {
    if (names.size() != columns.size()) {
      throw new GerveException(
          "There are %d names for %d columns. Give one name per column."
              .formatted(names.size(), columns.size()));
    }
    return new Dataset(rows, names, reader, weights);
  }

  /**
   * This table with a weight per row. A row of weight zero is labelled but does not shape the fit.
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
    return new Dataset(rows, columns, reader, rowWeights.clone());
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The column names. */
  public List<String> columns() {
    return columns;
  }

  /** Fills {@code into} with the cells of a row, counted from 0. */
  public void read(int row, double[] into) {
    reader.read(row, into);
  }

  /** The weight of a row, 1 unless weights were given. */
  public double weight(int row) {
    return weights == null ? 1 : weights[row];
  }
}
