package org.gerve.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.table.Row;
import org.gerve.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** The user's rows, seen as weighted points of the space that is searched. */
public final class Rows {
  private final Table table;
  private final Viewpoint viewpoint;

  /** Each row's point followed by its log factor, where a point is far shorter than a row. */
  private final double @Nullable [][] reduced;

  private final @Nullable HotDeckImputer donors;

  private Rows(
      Table table,
      Viewpoint viewpoint,
      double @Nullable [][] reduced,
      @Nullable HotDeckImputer donors) {
    this.table = table;
    this.viewpoint = viewpoint;
    this.reduced = reduced;
    this.donors = donors;
  }

  /**
   * Chooses the view of a table.
   *
   * @param free whether the search allows more than the numeric columns as they are
   */
  public static Rows of(Table table, Settings settings, boolean free, Seed seed, Workers workers) {
    Viewpoint viewpoint = Viewpoint.choose(table, settings, free, seed, workers);
    View view = viewpoint.view();
    double[][] reduced = view.subspace() == null ? null : observeAll(table, view, workers);
    Rows unfilled = new Rows(table, viewpoint, reduced, null);
    Cursor cursor = unfilled.cursor();
    // A category that the view never saw is a gap too.
    if (table.survey().incomplete() == 0 && view.embedding().dimension() == 0) {
      return unfilled;
    }
    double[][] pilot = new double[table.pilot().length][];
    for (int i = 0; i < pilot.length; i++) {
      cursor.moveTo(table.pilot()[i]);
      pilot[i] = cursor.point().clone();
    }
    return new Rows(
        table,
        viewpoint,
        reduced,
        new HotDeckImputer(pilot, view.dimension(), unfilled.size(), seed.of("donors")));
  }

  private static double[][] observeAll(Table table, View view, Workers workers) {
    Dataset data = table.data();
    double[][] all = new double[data.rows()][];
    int parts = 4 * workers.threads();
    workers.run(
        parts,
        (worker, part) -> {
          Row row = new Row(data);
          Features.Entries entries = new Features.Entries();
          double[] point = new double[view.dimension()];
          for (long i = (long) part * all.length / parts;
              i < (part + 1L) * all.length / parts;
              i++) {
            worker.checkCancelled();
            double logFactor = view.observe(row.read(data, (int) i), entries, point);
            all[(int) i] = Arrays.copyOf(point, point.length + 1);
            all[(int) i][point.length] = logFactor;
          }
        });
    return all;
  }

  /** These rows where a kernel has one width everywhere: for coordinates far apart, in space. */
  public Rows isometric(Settings settings) {
    return frame().projection() != null && Geography.needsSpace(table, settings)
        ? new Rows(table, viewpoint.inSpace(), null, null)
        : this;
  }

  public Table table() {
    return table;
  }

  /** The number of rows, usable or not. */
  public int size() {
    return table.data().rows();
  }

  /** The number of rows that have weight and a value. */
  public int usable() {
    return table.survey().usable();
  }

  /** The weight of a row relative to the heaviest. */
  public double weight(int row) {
    return table.weight(row);
  }

  public Viewpoint viewpoint() {
    return viewpoint;
  }

  public View view() {
    return viewpoint.view();
  }

  public Frame frame() {
    return view().frame();
  }

  /** The nearest coordinate along an axis of the frame that lies within its column's range. */
  public double withinRange(int axis, double x) {
    int j = frame().column(axis);
    double low = frame().coordinate(axis, table.survey().low(j));
    double high = frame().coordinate(axis, table.survey().high(j));
    return axis < frame().cycles() ? x : Math.max(low, Math.min(high, x));
  }

  /** The axes that are searched. */
  public Axes axes() {
    return viewpoint.searched();
  }

  /** A reader for the calling thread. */
  public Cursor cursor() {
    return new Cursor();
  }

  /** What the user should know about the rows. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(viewpoint.notes());
    if (table.survey().incomplete() > 0 && frame().projection() == null) {
      notes.add(
          "Rows with missing cells: %s. Each is labelled by the cells that it has; the search borrows the others from similar rows."
              .formatted(table.survey().incomplete()));
    }
    if (table.copies().abound()) {
      notes.add("Many rows are exact copies of others. Copies add weight but no evidence.");
    }
    return notes;
  }

  /** Reads one row at a time into buffers of its own. */
  public final class Cursor {
    private final Row cells = new Row(table.data());
    private final Features.Entries entries = new Features.Entries();
    private final double[] point = new double[view().dimension()];
    private int row;
    private int read = -1;
    private int missing;
    private double logFactor;

    /** Moves to a row, and says whether it has a place in the space. */
    public boolean moveTo(int target) {
      row = target;
      if (reduced == null) {
        logFactor = view().observe(cells(), entries, point);
      } else {
        System.arraycopy(reduced[row], 0, point, 0, point.length);
        logFactor = reduced[row][point.length];
      }
      missing = 0;
      for (double x : point) {
        missing += Double.isNaN(x) ? 1 : 0;
      }
      return (missing == 0 || missing < point.length) && frame().reaches(point);
    }

    public boolean isComplete() {
      return missing == 0;
    }

    public Row cells() {
      if (read != row) {
        cells.read(table.data(), row);
        read = row;
      }
      return cells;
    }

    /** The point, with NaN in its gaps until {@link #point} has filled them. */
    public double[] observed() {
      return point;
    }

    /** The point, with any gaps filled. */
    public double[] point() {
      if (missing > 0 && donors != null) {
        donors.fill(row, table.id(row), point);
        missing = 0;
      }
      return point;
    }

    /** What {@link View#observe} returns. */
    public double logFactor() {
      return logFactor;
    }

    /** The row's key in a resample: copies share one, so that they are drawn together. */
    public long key() {
      return table.copies().abound() ? table.copies().key(cells(), table.id(row)) : table.id(row);
    }
  }
}
