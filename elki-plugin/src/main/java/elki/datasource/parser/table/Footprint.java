package elki.datasource.parser.table;

/**
 * An estimate of the heap that a table takes until an algorithm has it.
 *
 * @param lasting the bytes of the vectors, labels, names and weights, which the database takes over
 * @param scratch the bytes of the columns' readers and their words, which are dropped once the
 *     table is built
 * @param wordCells how many cells of words those hold
 */
record Footprint(int rows, long lasting, long scratch, long wordCells) {
  /** A nominal cell is two ints, once by column and once by row. */
  private static final int NOMINAL_CELL = 8;

  /** A {@link TableCategories.Row}, its start, and the references to it. */
  private static final int NOMINAL_ROW = 28;

  /**
   * A row's references in ELKI's database, and the least that an algorithm adds. No more, since any
   * algorithm may take the table, and GERVE checks its own needs before a fit.
   */
  private static final int ROW_IN_USE = 16;

  /** The bytes that the reader holds now. */
  long held() {
    return lasting + scratch;
  }

  /**
   * The most bytes in use at once, while the table is built or after.
   *
   * @param more bytes that the vectors grow by, once the cells by column are gone
   */
  long peak(long more) {
    long nominals = wordCells == 0 ? 0 : NOMINAL_CELL * wordCells + (long) NOMINAL_ROW * rows;
    long building = scratch + Math.max(NOMINAL_CELL * wordCells, more);
    return lasting + nominals + Math.max(building, (long) ROW_IN_USE * rows + more);
  }
}
