package elki.datasource.parser.table;

/** Takes the rows of a file, in their order. */
interface RowSink {
  /** Takes a row, in a buffer that is then used again. */
  void add(Cells row);

  /** Takes a line of bare separators between two rows, which a fit does not count. */
  void addBlank();

  /** Whether a line below the table holds the sum or the mean of a column, and so is no row. */
  boolean isSummedUpBy(Cells row);

  /** Whether a line that looks like a footnote or a total is known to be a row. */
  default boolean isSurelyRow(Cells row) {
    return false;
  }

  /** Whether a figure is, perhaps rounded, the sum or the mean of so many numbers. */
  static boolean sumsUp(double figure, double sum, long count) {
    return count > 1
        && (Math.abs(figure - sum) <= 0.01 * Math.abs(sum)
            || Math.abs(figure - sum / count) <= 0.01 * Math.abs(sum / count));
  }
}
