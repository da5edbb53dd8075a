package org.gerve.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Lanczos;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.table.Column;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Row;
import org.gerve.internal.table.Table;

/**
 * Chooses the axes on which categories are searched: the directions of their {@link Association}
 * that shuffled rows do not reach (Horn 1965, A rationale and test for the number of factors in
 * factor analysis, Psychometrika 30:179-185).
 */
final class Embedder {
  private static final int ROWS = 4096;
  private static final double CELLS = 1 << 23;
  private static final int FEWEST_ROWS = 500;
  private static final int MOST_AXES = 12;
  private static final int SHUFFLES = 4;

  /** A direction must stand this much higher than the highest of the shuffled rows. */
  private static final double MARGIN = 1.1;

  /** Directions below this share of the first tell of pairs of columns, not of groups of rows. */
  private static final double MINOR = 0.1;

  /** Where nothing depends on anything, rows are spread over so many deviations. */
  private static final double BLUR = 4;

  /** Rows fall into classes if the first direction has this much, and twice what chance gives. */
  private static final double CLASSES = 0.75;

  /** How much the factors depend on each other or on the numbers. */
  enum Dependence {
    NONE,
    WEAK,
    STRONG
  }

  /** An embedding, and what is known of its axes. */
  record Embedded(Embedding embedding, Axes axes, Dependence dependence) {}

  private Embedder() {}

  /**
   * Embeds some factors.
   *
   * @param numeric the view of the other columns
   */
  static Embedded of(Table table, Factors factors, View numeric, Seed seed, Workers workers) {
    double affordable = Math.max(FEWEST_ROWS, CELLS / table.survey().cellsPerRow());
    int[] rows = table.observations(Math.min(ROWS, affordable));
    Association association = association(table, factors, numeric, rows);
    List<List<Lanczos.Eigenpair>> spectra =
        workers.map(
            1 + SHUFFLES,
            (worker, s) -> {
              Association own = s == 0 ? association : association.shuffled(seed.of(s));
              return Lanczos.leading(own.dimension(), s == 0 ? MOST_AXES : 1, own::times, seed);
            });
    double chance = spectra.stream().skip(1).mapToDouble(s -> s.get(0).value()).max().orElseThrow();
    double least = Math.max(Math.max(MARGIN * chance, MINOR * spectra.get(0).get(0).value()), 1e-9);
    List<double[]> directions =
        spectra.get(0).stream()
            .filter(pair -> pair.value() > least)
            .map(pair -> Arrays.copyOf(pair.vector(), factors.slots()))
            .toList();
    if (directions.isEmpty() && numeric.dimension() == 0) {
      // The search needs some axis, on which it finds one cluster or cuts as many as it is told.
      List<double[]> any =
          List.of(
              seed.of(0).random().doubles(factors.slots(), -1, 1).toArray(),
              seed.of(1).random().doubles(factors.slots(), -1, 1).toArray());
      return embed(factors, association, any, Dependence.NONE);
    }
    boolean strong = spectra.get(0).get(0).value() > Math.max(CLASSES, 2 * chance);
    Dependence dependence = strong ? Dependence.STRONG : Dependence.WEAK;
    return embed(
        factors, association, directions, directions.isEmpty() ? Dependence.NONE : dependence);
  }

  private static Association association(Table table, Factors factors, View numeric, int[] rows) {
    Row row = new Row(table.data());
    Features.Entries entries = new Features.Entries();
    int[][] codes = new int[rows.length][];
    double[][] points = new double[rows.length][numeric.dimension()];
    for (int i = 0; i < rows.length; i++) {
      codes[i] = factors.code(row.read(table.data(), rows[i]));
      numeric.observe(row, entries, points[i]);
    }
    double[][] numbers = new double[numeric.dimension()][];
    Arrays.setAll(numbers, a -> standardised(points, a));
    double[] weights = IntStream.of(rows).mapToDouble(table::weight).toArray();
    return new Association(
        factors, codes, numbers, Algebra.times(1 / Algebra.sum(weights), weights));
  }

  /** Far values are drawn in, and missing ones are 0. */
  private static double[] standardised(double[][] points, int axis) {
    Column column = Column.of(points, axis);
    double median = column.isEmpty() ? 0 : column.median();
    double spread = column.isEmpty() ? 0 : column.robustDeviation();
    return Arrays.stream(points)
        .mapToDouble(point -> (point[axis] - median) / spread)
        .map(z -> Double.isFinite(z) ? Math.max(-BLUR, Math.min(BLUR, z)) : 0)
        .toArray();
  }

  private static Embedded embed(
      Factors factors, Association association, List<double[]> directions, Dependence dependence) {
    double first = 0;
    double[][] basis = new double[directions.size()][];
    List<double[]> loadings = new ArrayList<>();
    List<Double> deviations = new ArrayList<>();
    for (double[] direction : directions) {
      Lanczos.orthogonalise(direction, basis, loadings.size());
      double length = Math.sqrt(Algebra.dot(direction, direction));
      if (length > 0.1) {
        basis[loadings.size()] = Algebra.times(1 / length, direction);
        double[] own = association.loadings(basis[loadings.size()]);
        double[] scores = association.scores(own);
        // The sign would otherwise hang on the order of the categories.
        double sign = Arrays.stream(scores).filter(x -> Math.abs(x) > 1e-6).findFirst().orElse(1);
        double deviation = Math.max(1e-3, new Column(scores, 0).deviation());
        first = first > 0 ? first : deviation;
        // Minor axes are mostly noise, and shrunk so that they do not decide the starting cells.
        double gain = Math.min(1, deviation / first);
        loadings.add(Algebra.times(Math.copySign(gain, sign), own));
        deviations.add(gain * deviation);
      }
    }
    Embedding embedding =
        new Embedding(
            factors,
            loadings.toArray(double[][]::new),
            loadings.stream().map(association::absent).toArray(double[][]::new));
    double[] steps = new double[embedding.dimension()];
    Arrays.setAll(
        steps,
        k ->
            Math.max(
                embedding.step(k), dependence == Dependence.NONE ? BLUR * deviations.get(k) : 0));
    double[] spreads = new double[steps.length];
    Arrays.setAll(spreads, k -> Math.hypot(deviations.get(k), steps[k] / Math.sqrt(12)));
    return new Embedded(embedding, new Axes(spreads, steps, List.of()), dependence);
  }
}
