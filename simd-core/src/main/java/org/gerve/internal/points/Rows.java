package org.gerve.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private final Frame frame;
  private final double[] steps;
  private final double[] spreads;
  private final List<Limit> limits = new ArrayList<>();
  private final boolean copied;
  private final @Nullable Donors donors;

  public Rows(Dataset data, Settings settings, Seed seed, Workers workers) {
    this.data = data;
    survey = Survey.of(data, workers);
    double[][] pilot = pilot(seed.of("pilot"));
    List<String> names = data.columns();
    Column[] columns =
        workers.map(names.size(), (worker, j) -> new Column(pilot, j)).toArray(Column[]::new);
    Scaling scaling = Framing.scaling(settings);
    boolean geo = settings.get(Settings.GEO);
    frame =
        geo
            ? Framing.geographic(names, survey, pilot)
            : Framing.choose(names, survey, columns, scaling);
    int d = frame.dimension();
    double[][] points = new double[pilot.length][d];
    for (int i = 0; i < pilot.length; i++) {
      frame.toPoint(pilot[i], points[i]);
    }
    donors = survey.incomplete > 0 ? new Donors(points, d, seed.of("donors")) : null;

    int distinct = distinct(pilot);
    steps = new double[d];
    spreads = new double[d];
    double logGridCells = 0;
    for (int a = 0; a < d; a++) {
      Column column = geo ? new Column(points, a) : columns[frame.column(a)];
      double scale = frame.scale(frame.column(a));
      double spread = column.isEmpty() ? 0 : column.robustDeviation();

      // The corners of a simplex fit a grid by accident.
      steps[a] = distinct > d + 1 ? column.step() / scale : 0;
      spreads[a] = spread > 0 ? Math.hypot(spread / scale, steps[a] / Math.sqrt(12)) : 1;
      addLimits(a, column);
      logGridCells += Math.log1p(spread / column.resolution());
    }
    // Where the columns could tell far more rows apart, equal rows are copies and not chance.
    copied =
        distinct > MIN_DISTINCT
            && distinct < 0.9 * pilot.length
            && logGridCells > Math.log(30.0 * distinct);
  }

  private void addLimits(int axis, Column column) {
    int j = frame.column(axis);
    // The search spreads a rounded value over its step.
    double slack = steps[axis] / 2 + 1e-9 * spreads[axis];
    for (int side : new int[] {-1, 1}) {
      column
          .pile(side)
          .ifPresent(
              value ->
                  limits.add(
                      new Limit(
                          axis, side, (value - frame.center(j)) / frame.scale(j) - side * slack)));
    }
  }

  private double[][] pilot(Seed seed) {
    double share = (double) PILOT_ROWS / survey.usable;
    List<double[]> rows = new ArrayList<>();
    for (int row = 0; row < data.rows(); row++) {
      if (seed.uniform(row) < share && data.weight(row) > 0) {
        double[] cells = new double[data.columns().size()];
        data.read(row, cells);
        rows.add(cells);
      }
    }
    return rows.toArray(double[][]::new);
  }

  private static int distinct(double[][] rows) {
    return (int) Arrays.stream(rows).mapToLong(Rows::fingerprint).distinct().count();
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

  /** Per axis, the step to which its values were rounded, or 0. */
  public double[] steps() {
    return steps;
  }

  /** Per axis, a robust standard deviation; 1 under the default scaling. */
  public double[] spreads() {
    return spreads;
  }

  /** The ends of axes at which values pile up. */
  public List<Limit> limits() {
    return limits;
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

    /** Moves to a row, and says whether it has a place in the working space. */
    public boolean moveTo(int target) {
      row = target;
      data.read(row, cells);
      frame.toPoint(cells, point);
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
        donors.fill(row, point);
      }
      return point;
    }

    /** The point with each rounded value moved to where it might have been before rounding. */
    double[] untied(Seed noise) {
      double[] moved = point();
      for (int a = 0; a < moved.length; a++) {
        moved[a] += steps[a] * (noise.uniform((long) row * moved.length + a) - 0.5);
      }
      return moved;
    }

    /** The row's key in a resample: copies share one, so that they are drawn together. */
    public int key() {
      return copied ? (int) fingerprint(cells) : row;
    }
  }
}
