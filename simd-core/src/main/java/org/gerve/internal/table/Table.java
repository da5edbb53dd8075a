package org.gerve.internal.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;

/** The user's table, checked, with what is known of its rows and columns. It holds no copy. */
public final class Table {
  private static final int PILOT_ROWS = 4096;

  /** A wide table's pilot has fewer rows, to keep within so many cells that are not zero. */
  private static final double PILOT_CELLS = 1 << 23;

  private static final int FEWEST_PILOT_ROWS = 200;

  private final Dataset data;
  private final Survey survey;
  private final long[] ids;
  private final Seed lots;
  private final int[] pilot;
  private final List<Column> columns;
  private final Copies copies;
  private final Geocodes geocodes;

  private Table(
      Dataset data,
      Survey survey,
      long[] ids,
      Seed lots,
      int[] pilot,
      List<Column> columns,
      Copies copies,
      Geocodes geocodes) {
    this.data = data;
    this.survey = survey;
    this.ids = ids;
    this.lots = lots;
    this.pilot = pilot;
    this.columns = columns;
    this.copies = copies;
    this.geocodes = geocodes;
  }

  /** Checks every row, and draws a pilot sample. */
  public static Table read(Dataset data, Seed seed, Workers workers) {
    Survey survey = Survey.of(data, workers);
    RowIds ids = RowIds.of(data, survey, workers);
    double affordable = Math.max(FEWEST_PILOT_ROWS, PILOT_CELLS / survey.cellsPerRow());
    Seed lots = seed.of("pilot");
    int[] pilot = draw(data, ids.ids(), Math.min(PILOT_ROWS, affordable) / survey.usable(), lots);
    List<Column> columns = columns(data, pilot, workers);
    Copies copies = Copies.of(data, survey, ids, columns, workers);
    return new Table(data, survey, ids.ids(), lots, pilot, columns, copies, Geocodes.PLAIN);
  }

  /** The same table, whose two columns give places in this way. */
  public Table with(Geocodes places) {
    return new Table(data, survey, ids, lots, pilot, columns, copies, places);
  }

  public Geocodes geocodes() {
    return geocodes;
  }

  private static int[] draw(Dataset data, long[] ids, double share, Seed lots) {
    return Order.byHash(
        IntStream.range(0, ids.length)
            .filter(row -> lots.uniform(ids[row]) < share && data.weight(row) > 0)
            .toArray(),
        ids);
  }

  private static List<Column> columns(Dataset data, int[] pilot, Workers workers) {
    Row row = new Row(data);
    double[][] cells = new double[data.columns().size()][0];
    int[] sizes = new int[cells.length];
    for (int i : pilot) {
      row.read(data, i);
      for (int k = 0; k < row.size(); k++) {
        int j = row.column(k);
        if (row.cells()[j] != 0) {
          if (sizes[j] == cells[j].length) {
            cells[j] = Arrays.copyOf(cells[j], Math.min(pilot.length, 4 * sizes[j] + 4));
          }
          cells[j][sizes[j]++] = row.cells()[j];
        }
      }
    }
    return workers.map(
        cells.length,
        (worker, j) -> new Column(Arrays.copyOf(cells[j], sizes[j]), pilot.length - sizes[j]));
  }

  public Dataset data() {
    return data;
  }

  public Survey survey() {
    return survey;
  }

  public Copies copies() {
    return copies;
  }

  /** A row's name in every draw, which its place in the table does not change. */
  public long id(int row) {
    return ids[row];
  }

  /** Some rows in the order of their ids, which is random. */
  public int[] shuffled(int[] rows) {
    return Order.byHash(rows, ids);
  }

  /** The weight of a row relative to the heaviest. */
  public double weight(int row) {
    return data.weight(row) / survey.heaviest();
  }

  /** The rows of the pilot, in an order that is random and owes nothing to the table's. */
  public int[] pilot() {
    return pilot;
  }

  /** A column of the pilot. */
  public Column column(int j) {
    return columns.get(j);
  }

  /** About so many rows in such an order, with each observation that was copied only once. */
  public int[] observations(double size) {
    Row row = new Row(data);
    Set<Long> seen = new HashSet<>();
    return IntStream.of(draw(data, ids, size / survey.usable(), lots))
        .filter(i -> !copies.abound() || seen.add(copies.key(row.read(data, i), ids[i])))
        .toArray();
  }

  /**
   * Whether the table is only a few piles of equal rows. The corners of a simplex, and three points
   * on a line, fit a grid by accident.
   */
  public boolean isPiles() {
    int distinct = copies.distinct();
    return distinct <= 3
        || (2 * distinct <= survey.usable() && distinct <= survey.order().length + 1);
  }
}
