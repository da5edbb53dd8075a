package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.gerve.input.Dataset;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.DrawnRows.DrawnRow;
import org.gerve.internal.view.Projection;
import org.gerve.result.Mode;

/** Chooses how to lay the data out: as a map, by its own columns, or along telling directions. */
final class Layouts {
  private static final int MOST_ROWS = 5000;
  private static final int MOST_COLUMNS = 100;
  private static final int MOST_MODES = 100;

  /** Deviations are cut off here, so that an outlier cannot claim a direction. */
  private static final double FARTHEST = 5;

  private final Facts facts;
  private final List<double[]> rows = new ArrayList<>();
  private final List<double[]> deviations = new ArrayList<>();

  private Layouts(Facts facts, Dataset data, List<DrawnRow> sample) {
    this.facts = facts;
    for (DrawnRow pick : sample.subList(0, Math.min(sample.size(), MOST_ROWS))) {
      double[] row = new double[facts.width];
      data.read(pick.row(), row);
      rows.add(row);
      if (pick.cluster() >= 0) {
        double[] deviation = facts.modes.get(pick.cluster()).location();
        Arrays.setAll(deviation, j -> row[j] - deviation[j]);
        deviations.add(deviation);
      }
    }
  }

  /** The main layout, and further ones if it leaves clusters on top of each other. */
  static List<Layout> choose(Facts facts, Dataset data, List<DrawnRow> sample) {
    if (facts.geo) {
      return List.of(new Layout.Ground(middle(facts), titles(facts, 0, 1)));
    }
    return new Layouts(facts, data, sample).flat();
  }

  private List<Layout> flat() {
    int[] varying =
        Arrays.stream(facts.columnsByContrast())
            .filter(j -> Span.of(column(rows, j)).length() > 0)
            .limit(MOST_COLUMNS)
            .sorted()
            .toArray();
    if (varying.length > 2 && !facts.modes.isEmpty()) {
      return directions(varying);
    }
    int x = varying.length == 0 ? 0 : varying[0];
    int y = varying.length < 2 ? x : varying[1];
    return List.of(new Layout.ColumnPair(x, y, titles(facts, x, y)));
  }

  private List<Layout> directions(int[] columns) {
    double[] center = facts.modes.get(0).location();
    double[] scales = Arrays.stream(columns).mapToDouble(this::scale).toArray();
    DMatrixRMaj modes = new DMatrixRMaj(Math.min(facts.modes.size(), MOST_MODES), columns.length);
    DMatrixRMaj noise = new DMatrixRMaj(Math.max(1, deviations.size()), columns.length);
    for (int a = 0; a < columns.length; a++) {
      int j = columns[a];
      for (Mode mode : facts.modes.subList(0, modes.numRows)) {
        modes.set(mode.cluster(), a, (mode.location()[j] - center[j]) / scales[a]);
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
      layouts.add(new Layout.Oblique(loadings, List.of(title(loadings, 0), title(loadings, 1))));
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
    List<Layout.Loading> heaviest = new ArrayList<>(loadings);
    heaviest.sort(Comparator.comparingDouble(loading -> -Math.abs(loading.weight(axis))));
    List<String> names = new ArrayList<>();
    for (Layout.Loading loading : heaviest.subList(0, 3)) {
      boolean matters =
          Math.abs(loading.weight(axis)) >= 0.3 * Math.abs(heaviest.get(0).weight(axis));
      if (matters && String.join("", names).length() < 24) {
        names.add((loading.weight(axis) < 0 ? "−" : "+") + facts.shortName(loading.column()));
      }
    }
    return "led by " + String.join(", ", names);
  }

  private static double[] column(List<double[]> rows, int j) {
    return rows.stream().mapToDouble(row -> row[j]).toArray();
  }

  private static List<String> titles(Facts facts, int x, int y) {
    return List.of(facts.shortName(x), facts.shortName(y));
  }

  /** The projection about the modes' median, so that north is up among them. */
  private static Projection middle(Facts facts) {
    if (facts.modes.isEmpty()) {
      return new Projection(0, 0);
    }
    double[] first = facts.modes.get(0).location();
    Projection trial = new Projection(first[0], first[1]);
    List<double[]> places =
        facts.modes.stream().map(Mode::location).map(at -> trial.forward(at[0], at[1])).toList();
    double[] middle =
        trial.reverse(Numbers.median(column(places, 0)), Numbers.median(column(places, 1)));
    return new Projection(middle[0], middle[1]);
  }
}
