package org.gerve.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Scaling;
import org.gerve.input.Settings;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** The user's rows, validated and seen as weighted points of the working space. Holds no copy. */
public final class Rows {
  private static final int PILOT_ROWS = 4096;

  /** With fewer different rows than this, the repeats are all the evidence there is. */
  private static final int MIN_DISTINCT = 30;

  private final Dataset data;
  private final Survey survey;
  private final long[] ids;
  private final Frame frame;
  private final Axes axes;
  private final boolean copied;
  private final @Nullable Donors donors;

  private Rows(
      Dataset data,
      Survey survey,
      long[] ids,
      Frame frame,
      Axes axes,
      boolean copied,
      @Nullable Donors donors) {
    this.data = data;
    this.survey = survey;
    this.ids = ids;
    this.frame = frame;
    this.axes = axes;
    this.copied = copied;
    this.donors = donors;
  }

  /**
   * Checks every row, and chooses the frame from a pilot sample.
   *
   * @param reducible whether wide data will be searched in its leading directions
   */
  public static Rows read(
      Dataset data, Settings settings, boolean reducible, Seed seed, Workers workers) {
    Survey survey = Survey.of(data, workers);
    long[] ids = RowIds.of(data, survey, workers);
    double[][] pilot = pilot(data, ids, (double) PILOT_ROWS / survey.usable, seed.of("pilot"));
    List<String> names = data.columns();
    Column[] columns =
        workers.map(names.size(), (worker, j) -> new Column(pilot, j)).toArray(Column[]::new);
    Scaling scaling = Framing.scaling(settings);
    boolean geo = settings.get(Settings.GEO);
    Frame frame =
        geo
            ? Framing.geographic(names, survey, pilot)
            : Framing.choose(names, survey, columns, scaling, reducible && scaling == Scaling.AUTO);
    int d = frame.dimension();
    double[][] points = new double[pilot.length][d];
    for (int i = 0; i < pilot.length; i++) {
      frame.toPoint(pilot[i], points[i]);
    }
    List<Column> byAxis =
        IntStream.range(0, d)
            .mapToObj(a -> geo ? new Column(points, a) : columns[frame.column(a)])
            .toList();
    int distinct = (int) Arrays.stream(points).mapToLong(Rows::fingerprint).distinct().count();
    // Where the columns could tell far more rows apart, equal rows are copies and not chance.
    boolean copied =
        distinct > MIN_DISTINCT
            && distinct < 0.9 * pilot.length
            && logGridCells(byAxis) > Math.log(30.0 * distinct);
    // The corners of a simplex fit a grid by accident.
    Axes axes = Framing.axes(frame, byAxis, distinct > d + 1);
    Donors donors = survey.incomplete > 0 ? new Donors(points, d, seed.of("donors")) : null;
    return new Rows(data, survey, ids, frame, axes, copied, donors);
  }

  private static double logGridCells(List<Column> columns) {
    return columns.stream()
        .filter(column -> !column.isEmpty())
        .mapToDouble(column -> Math.log1p(column.robustDeviation() / column.resolution()))
        .sum();
  }

  private static double[][] pilot(Dataset data, long[] ids, double share, Seed seed) {
    return IntStream.range(0, ids.length)
        .filter(row -> seed.uniform(ids[row]) < share && data.weight(row) > 0)
        .boxed()
        .sorted(Comparator.comparingLong(row -> ids[row]))
        .map(
            row -> {
              double[] cells = new double[data.columns().size()];
              data.read(row, cells);
              return cells;
            })
        .toArray(double[][]::new);
  }

  private static long fingerprint(double[] cells) {
    long hash = 0;
    for (double x : cells) {
      hash = new Seed(hash).of(Double.doubleToLongBits(x + 0.0)).value();
    }
    return hash;
  }

  public Dataset data() {
    return data;
  }

  public Frame frame() {
    return frame;
  }

  /** The number of rows that have weight and a value. */
  public int usable() {
    return survey.usable;
  }

  public Axes axes() {
    return axes;
  }

  /** A row's name in every draw, which its place in the table does not change. */
  long id(int row) {
    return ids[row];
  }

  /** Whether equal rows are copies of one observation. */
  boolean copied() {
    return copied;
  }

  /** The weight of a row relative to the heaviest. */
  public double weight(int row) {
    return data.weight(row) / survey.heaviest;
  }

  /** The weight of the heaviest row. */
  public double weightUnit() {
    return survey.heaviest;
  }

  /** A reader for the calling thread. */
  public Cursor cursor() {
    return new Cursor();
  }

  /** What the user should know about the rows. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<String> constant = new ArrayList<>();
    for (int j = 0; j < frame.width(); j++) {
      if (frame.scale(j) == 0) {
        constant.add(data.columns().get(j));
      }
    }
    if (!constant.isEmpty()) {
      notes.add("Constant, so left out of the fit: " + String.join(", ", constant) + ".");
    }
    if (survey.incomplete > 0 && frame.projection() == null) {
      notes.add(
          "Rows with missing cells: %s. Each is labelled by the cells that it has; the search borrows the others from similar rows."
              .formatted(survey.incomplete));
    }
    if (copied) {
      notes.add("Many rows are exact copies of others. Copies add weight but no evidence.");
    }
    return notes;
  }

  /** Reads one row at a time into buffers of its own. */
  public final class Cursor {
    private final double[] cells = new double[frame.width()];
    private final double[] point = new double[frame.dimension()];
    private int row;
    private int missing;
    private long content;

    /** Moves to a row, and says whether it has a place in the working space. */
    public boolean moveTo(int target) {
      row = target;
      data.read(row, cells);
      frame.toPoint(cells, point);
      content = copied ? fingerprint(point) : 0;
      missing = 0;
      for (int a = 0; survey.incomplete + survey.blank > 0 && a < point.length; a++) {
        missing += Double.isNaN(point[a]) ? 1 : 0;
      }
      return (missing == 0 || missing < point.length) && frame.reaches(point);
    }

    public boolean isComplete() {
      return missing == 0;
    }

    public double[] cells() {
      return cells;
    }

    /** The point, with any gaps filled. */
    public double[] point() {
      if (missing > 0 && donors != null) {
        donors.fill(ids[row], point);
      }
      return point;
    }

    /** The row's key in a resample: copies share one, so that they are drawn together. */
    public long key() {
      return copied ? content : ids[row];
    }
  }
}
