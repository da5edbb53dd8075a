package org.gerve.internal.table;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Order;

/** Tells when wide rows differ mainly in length, as embeddings and spectra can. */
final class RowLengths {
  private static final int FEWEST_COLUMNS = 21;
  private static final int ROWS = 200;
  private static final int MOST_COLUMNS = 1000;

  /** The interquartile range of the log lengths. A t distribution of three degrees has 0.6. */
  private static final double SPREAD = 0.8;

  /**
   * Rows that point the same way must differ in log length by this share of the range, at the
   * median. It is 0.7 if length says nothing of direction, and near 0 if clusters differ in length.
   */
  private static final double UNEXPLAINED = 0.4;

  private RowLengths() {}

  static boolean dominate(Table table, int[] numeric) {
    int[] graded =
        IntStream.of(numeric)
            .filter(j -> !table.survey().hasTwoValues(j))
            .limit(MOST_COLUMNS)
            .toArray();
    if (graded.length < FEWEST_COLUMNS || table.survey().incomplete() > 0) {
      return false;
    }
    double[][] rows = inOneUnit(table, graded);
    double[] lengths =
        Arrays.stream(rows).mapToDouble(row -> Math.sqrt(Algebra.dot(row, row))).toArray();
    double[] sorted = DoubleStream.of(lengths).sorted().toArray();
    double range = Math.log(Order.quantile(sorted, 0.75) / Order.quantile(sorted, 0.25));
    if (!(range > SPREAD && Double.isFinite(range))) {
      return false;
    }
    double[] gaps = new double[rows.length];
    Arrays.setAll(
        gaps, i -> Math.abs(Math.log(lengths[i] / lengths[mostParallel(i, rows, lengths)])));

    return new Column(gaps, 0).median() > UNEXPLAINED * range;
  }

  /** Some rows, with each column divided by its mean size. */
  private static double[][] inOneUnit(Table table, int[] columns) {
    Row row = new Row(table.data());
    double[] units =
        IntStream.of(columns).mapToDouble(j -> table.column(j).mean(Math::abs)).toArray();
    return IntStream.of(table.pilot())
        .limit(ROWS)
        .mapToObj(i -> Algebra.at(row.read(table.data(), i).cells(), columns))
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .mapToDouble(a -> cells[a] == 0 ? 0 : cells[a] / units[a])
                    .toArray())
        .toArray(double[][]::new);
  }

  private static int mostParallel(int own, double[][] rows, double[] lengths) {
    int best = own;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < rows.length; i++) {
      double along = Algebra.dot(rows[own], rows[i]) / lengths[i];
      if (i != own && along > most) {
        best = i;
        most = along;
      }
    }
    return best;
  }
}
