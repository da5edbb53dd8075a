package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.DrawnRows.DrawnRow;
import org.gerve.internal.report.page.PlotSpace.Coordinate;
import org.gerve.internal.table.Row;
import org.gerve.internal.view.Features;
import org.gerve.internal.view.Frame;
import org.gerve.internal.view.View;
import org.gerve.internal.view.Warp;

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
    rows = view.dimension() > 2 ? sample.subList(0, Math.min(sample.size(), MOST_ROWS)) : sample;
  }

  static PlotSpace choose(Facts facts, Dataset data, List<DrawnRow> sample) {
    PlotSpaces spaces = new PlotSpaces(facts, data, sample);
    boolean reduced = spaces.view.subspace() != null || spaces.view.embedding().dimension() > 0;
    return reduced ? spaces.searched() : spaces.columns();
  }

  /** Rows pass through one buffer, so a wide or sparse table is never held dense. */
  private <T> List<T> eachRow(Function<Row, T> use) {
    Row row = new Row(data);
    return rows.stream().map(pick -> use.apply(row.read(data, pick.row()))).toList();
  }

  private PlotSpace columns() {
    List<Coordinate> coordinates = facts.geo ? straight(0, 1) : measured();
    return new PlotSpace(
        false,
        coordinates,
        rows,
        eachRow(row -> PlotSpace.point(coordinates, row.cells())),
        facts.modes.stream().map(mode -> PlotSpace.point(coordinates, mode.location())).toList());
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

  private PlotSpace searched() {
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
    return new PlotSpace(true, coordinates, rows, points, middles(points));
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
    return view.subspace() == null
        ? facts.shortName(frame.column(axis)) + " (scaled)"
        : "direction " + (axis - frame.cycles() + 1);
  }

  /** A row of typical categories or words is more extreme than real ones, so it will not do. */
  private List<double[]> middles(List<double[]> points) {
    List<List<double[]>> clusters = new ArrayList<>();
    facts.modes.forEach(mode -> clusters.add(new ArrayList<>()));
    for (int i = 0; i < points.size(); i++) {
      if (rows.get(i).cluster() >= 0) {
        clusters.get(rows.get(i).cluster()).add(points.get(i));
      }
    }
    return clusters.stream().map(this::middle).toList();
  }

  private double[] middle(List<double[]> points) {
    double[] middle = new double[view.dimension()];
    Arrays.setAll(
        middle,
        a -> {
          double[] known =
              points.stream().mapToDouble(p -> p[a]).filter(Double::isFinite).toArray();
          return known.length == 0 ? 0 : Numbers.median(known);
        });
    return middle;
  }
}
