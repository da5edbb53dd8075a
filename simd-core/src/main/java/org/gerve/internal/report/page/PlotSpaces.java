package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.modes.Precision;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.page.DrawnRows.DrawnRow;
import org.gerve.internal.report.page.PlotSpace.Coordinate;
import org.gerve.internal.table.Row;
import org.gerve.internal.transform.Features;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.View;
import org.gerve.internal.transform.Warp;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Result;
import org.gerve.result.Uncertainty;

/** Chooses the coordinates of the pictures: the user's columns if those were what was searched. */
final class PlotSpaces {
  private static final int MOST_COLUMNS = 100;

  /** Only a map or a plane of two columns is enlarged enough to need more rows. */
  private static final int MOST_ROWS = 20_000;

  private final Facts facts;
  private final View view;
  private final Frame frame;
  private final Dataset data;
  private final List<DrawnRow> rows;

  private PlotSpaces(Facts facts, Dataset data, List<DrawnRow> sample) {
    this.facts = facts;
    this.data = data;
    view = facts.model.view();
    frame = view.frame();
    rows =
        view.dimension() > 2 && !facts.geo
            ? sample.subList(0, Math.min(sample.size(), MOST_ROWS))
            : sample;
  }

  static PlotSpace choose(Facts facts, Result result, Dataset data) {
    PlotSpaces spaces = new PlotSpaces(facts, data, DrawnRows.of(result));
    boolean reduced = spaces.view.subspace() != null || spaces.view.embedding().dimension() > 0;
    return reduced ? spaces.searched(result) : spaces.columns();
  }

  /** Rows pass through one buffer, so a wide or sparse table is never held dense. */
  private <T> List<T> eachRow(Function<Row, T> use) {
    Row row = new Row(data);
    return rows.stream().map(pick -> use.apply(row.read(data, pick.row()))).toList();
  }

  private PlotSpace columns() {
    int east = facts.geocodes().longitudeColumn();
    List<Coordinate> coordinates = facts.geo ? straight(east, 1 - east) : measured();
    return new PlotSpace(
        false,
        coordinates,
        rows,
        eachRow(row -> PlotSpace.point(coordinates, row.cells())),
        facts.modes.stream().map(mode -> PlotSpace.point(coordinates, mode.location())).toList(),
        facts.modes.stream().map(mode -> region(mode, coordinates)).toList());
  }

  /** A mode's region in some columns, which wide data has even without one in all. */
  private Optional<Ellipsoid> region(Mode mode, List<Coordinate> coordinates) {
    Ellipsoid whole = Facts.region(mode);
    if (facts.geo || frame.dimension() == 0) {
      return Optional.ofNullable(whole);
    }
    int[] columns = coordinates.stream().mapToInt(Coordinate::column).toArray();
    double[] center = Algebra.at(mode.location(), columns);
    if (whole != null) {
      double[][] part = part(whole.covariance(), columns);
      return Optional.of(new Ellipsoid(center, part, whole.samples(), whole.level(), false));
    }
    List<Integer> byAxis = IntStream.range(0, frame.dimension()).mapToObj(frame::column).toList();
    int[] axes = IntStream.of(columns).map(byAxis::indexOf).toArray();
    double[] scales = IntStream.of(columns).mapToDouble(frame::scale).toArray();
    return region(mode, center, known -> Algebra.scaled(part(known.covariance(), axes), scales));
  }

  private Optional<Ellipsoid> region(
      Mode mode, double[] center, Function<Precision, double[][]> covariance) {
    double level = facts.model.settings().get(Settings.CONFIDENCE);
    return mode.uncertainty()
        .filter(Uncertainty::hasOutline)
        .map(Uncertainty::precision)
        .map(
            known -> new Ellipsoid(center, covariance.apply(known), known.samples(), level, false));
  }

  private static double[][] part(double[][] matrix, int[] indices) {
    return IntStream.of(indices)
        .mapToObj(a -> Algebra.at(matrix[a], indices))
        .toArray(double[][]::new);
  }

  private List<Coordinate> straight(int... columns) {
    return IntStream.of(columns)
        .mapToObj(j -> new Coordinate(facts.shortName(j), j, new Ruler.Straight()))
        .toList();
  }

  private List<Coordinate> measured() {
    if (frame.dimension() == 0) {
      return straight(0);
    }
    Map<Integer, Integer> axes = new HashMap<>();
    IntStream.range(0, frame.dimension()).forEach(a -> axes.put(frame.column(a), a));
    return IntStream.of(facts.columnsByContrast())
        .filter(axes::containsKey)
        .limit(MOST_COLUMNS)
        .sorted()
        .mapToObj(j -> new Coordinate(facts.shortName(j), j, ruler(axes.getOrDefault(j, 0))))
        .toList();
  }

  private Ruler ruler(int axis) {
    int j = frame.column(axis);
    if (axis < frame.cycles()) {
      double period = frame.period(axis);
      double[] values = eachRow(row -> row.cells()[j]).stream().mapToDouble(x -> x).toArray();
      return Ruler.Circular.through(frame.center(j) - period / 2, period, values);
    }
    Warp warp = view.features().warps().get(axis);
    if (warp.rate() > 0) {
      double knee = frame.scale(j) / warp.rate();
      return new Ruler.Logarithmic(frame.center(j) - warp.offset() * knee, knee);
    }
    return new Ruler.Straight();
  }

  private PlotSpace searched(Result result) {
    Features.Entries buffer = new Features.Entries();
    List<double[]> points =
        eachRow(
            row -> {
              double[] point = new double[view.dimension()];
              view.observe(row, buffer, point);
              return point;
            });
    List<Coordinate> coordinates =
        IntStream.range(0, view.dimension())
            .mapToObj(a -> new Coordinate(name(a), PlotSpace.NO_COLUMN, new Ruler.Straight()))
            .toList();
    List<List<double[]>> clusters = byCluster(points);
    List<double[]> markers = new ArrayList<>();
    List<Optional<Ellipsoid>> regions = new ArrayList<>();
    for (Mode mode : facts.modes) {
      int c = mode.cluster();
      SearchedMode searched = new SearchedMode(view, result.searchedMode(c), clusters.get(c));
      markers.add(searched.marker());
      regions.add(region(mode, searched.marker(), searched::covariance));
    }
    return new PlotSpace(true, coordinates, rows, points, markers, regions);
  }

  private String name(int axis) {
    int sine = axis - view.measured();
    if (axis < frame.cycles()) {
      return "cos " + facts.shortName(frame.column(axis));
    } else if (sine >= frame.cycles()) {
      return "category score " + (sine - frame.cycles() + 1);
    } else if (sine >= 0) {
      return "sin " + facts.shortName(frame.column(sine));
    }
    if (view.subspace() == null) {
      return facts.shortName(frame.column(axis)) + " (scaled)";
    }
    String name = "direction " + (axis - frame.cycles() + 1);
    double[] along = new double[view.measured()];
    along[axis] = 1;
    // Among more coordinates, a name is only part of an axis's title.
    return view.dimension() > 2 ? name : name + ", " + Leaders.ofDirection(facts, along);
  }

  private List<List<double[]>> byCluster(List<double[]> points) {
    List<List<double[]>> clusters = new ArrayList<>();
    facts.modes.forEach(mode -> clusters.add(new ArrayList<>()));
    for (int i = 0; i < points.size(); i++) {
      if (rows.get(i).cluster() >= 0) {
        clusters.get(rows.get(i).cluster()).add(points.get(i));
      }
    }
    return clusters;
  }
}
