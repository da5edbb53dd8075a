package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.PlotSpace.Coordinate;
import org.gerve.internal.transform.View;
import org.gerve.result.Mode;

/**
 * Chooses how to lay the data out: as a map, by its own coordinates, or along telling directions.
 */
final class Layouts {
  private static final int MOST_ROWS = 5000;
  private static final int MOST_MODES = 100;

  /** Deviations are cut off here, so that an outlier cannot claim a direction. */
  private static final double FARTHEST = 5;

  /** If more than this share of the rows lie so many metres away, the map is of the world. */
  private static final double STRAYS = 0.05;

  private static final double CONTINENT = 4.5e6;

  /** In degrees: the other central meridian, and where the edge of a map of the world begins. */
  private static final double PACIFIC = 150;

  private static final double EDGE = 170;

  private final Facts facts;
  private final PlotSpace space;
  private final List<double[]> rows;
  private final List<double[]> deviations = new ArrayList<>();

  private Layouts(Facts facts, PlotSpace space) {
    this.facts = facts;
    this.space = space;
    rows = space.points().subList(0, Math.min(space.points().size(), MOST_ROWS));
    for (int i = 0; i < rows.size(); i++) {
      int cluster = space.rows().get(i).cluster();
      if (cluster >= 0) {
        deviations.add(Algebra.minus(rows.get(i), space.modes().get(cluster)));
      }
    }
  }

  /** The main layout, and further ones if it leaves clusters on top of each other. */
  static List<Layout> choose(Facts facts, PlotSpace space) {
    if (facts.geo) {
      return List.of(new Layouts(facts, space).map());
    }
    return new Layouts(facts, space).flat();
  }

  private List<Layout> flat() {
    int[] varying =
        IntStream.range(0, space.coordinates().size())
            .filter(j -> Span.of(column(rows, j)).length() > 0)
            .toArray();
    if (varying.length > 2 && !facts.modes.isEmpty()) {
      return directions(varying);
    }
    int x = varying.length == 0 ? 0 : varying[0];
    int y = varying.length < 2 ? x : varying[1];
    return List.of(new Layout.AxisPair(x, y, space.coordinates()));
  }

  private List<Layout> directions(int[] columns) {
    double[] center = space.modes().get(0);
    double[] scales = Arrays.stream(columns).mapToDouble(this::scale).toArray();
    DMatrixRMaj modes = new DMatrixRMaj(Math.min(facts.modes.size(), MOST_MODES), columns.length);
    DMatrixRMaj noise = new DMatrixRMaj(Math.max(1, deviations.size()), columns.length);
    for (int a = 0; a < columns.length; a++) {
      int j = columns[a];
      for (int c = 0; c < modes.numRows; c++) {
        modes.set(c, a, (space.modes().get(c)[j] - center[j]) / scales[a]);
      }
      for (int i = 0; i < deviations.size(); i++) {
        double z = deviations.get(i)[j] / scales[a];
        noise.set(i, a, Double.isNaN(z) ? 0 : Math.max(-FARTHEST, Math.min(FARTHEST, z)));
      }
    }
    double[] shares = facts.modes.stream().mapToDouble(Mode::share).toArray();
    List<Layout> layouts = new ArrayList<>();
    for (DMatrixRMaj plane : Separation.planes(modes, shares, noise)) {
      List<Layout.Loading> loadings = new ArrayList<>();
      for (int a = 0; a < columns.length; a++) {
        int j = columns[a];
        loadings.add(new Layout.Loading(j, center[j], scales[a], plane.get(a, 0), plane.get(a, 1)));
      }
      List<String> titles = List.of(title(loadings, 0), title(loadings, 1));
      layouts.add(new Layout.Oblique(loadings, space.coordinates(), titles));
    }
    return layouts;
  }

  /** A column's spread within the clusters, or failing that a small part of its range. */
  private double scale(int j) {
    double[] values = column(deviations, j);
    double meanSize =
        Arrays.stream(values).filter(Span.ofBulk(values)::holds).map(Math::abs).average().orElse(0);
    double range = Span.ofBulk(column(rows, j)).length();
    return Math.max(Math.max(Math.sqrt(Math.PI / 2) * meanSize, range / 30), Double.MIN_NORMAL);
  }

  private String title(List<Layout.Loading> loadings, int axis) {
    View view = facts.model.view();
    if (view.subspace() != null && view.dimension() == view.measured()) {
      double[] along = new double[view.measured()];
      loadings.forEach(each -> along[each.coordinate()] = each.weight(axis) / each.scale());
      return Leaders.ofDirection(facts, along);
    }
    return Leaders.of(
        loadings.stream().mapToDouble(loading -> loading.weight(axis)).toArray(),
        i -> {
          Coordinate coordinate = space.coordinates().get(loadings.get(i).coordinate());
          return (coordinate.ruler() instanceof Ruler.Logarithmic ? "log " : "")
              + coordinate.name();
        });
  }

  private static double[] column(List<double[]> rows, int j) {
    return rows.stream().mapToDouble(row -> row[j]).toArray();
  }

  /** A map about the modes' median, so that north is up among them; or of the world. */
  private Layout map() {
    List<double[]> modes = space.modes();
    Layout.Ground trial =
        Layout.Ground.about(modes.isEmpty() ? new double[2] : modes.get(0), space.coordinates());
    List<double[]> places =
        modes.isEmpty() ? List.of(new double[2]) : modes.stream().map(trial::place).toList();
    Layout.Ground ground =
        Layout.Ground.about(
            trial
                .globe()
                .toRow(Numbers.median(column(places, 0)), Numbers.median(column(places, 1))),
            space.coordinates());
    long far =
        rows.stream().map(ground::place).filter(at -> Math.hypot(at[0], at[1]) > CONTINENT).count();
    return far > STRAYS * rows.size() ? new Layout.World(world(), space.coordinates()) : ground;
  }

  /** The usual map, unless far fewer rows lie on the edge of one about the Pacific. */
  private EqualEarth world() {
    EqualEarth usual = new EqualEarth(0);
    EqualEarth pacific = new EqualEarth(PACIFIC);
    return onEdge(usual) > 2 * onEdge(pacific) + STRAYS * rows.size() ? pacific : usual;
  }

  private long onEdge(EqualEarth map) {
    return rows.stream().filter(row -> Math.abs(map.east(row[0])) > EDGE).count();
  }
}
