package org.gerve.bench.quality;

import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import org.gerve.bench.data.Problem;
import org.gerve.bench.data.Temptations;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Table;
import org.gerve.bench.output.Targets;

/** The checks of {@link Defaults} that skew, width, categories and many rows add no clusters. */
record Restraint(Fits fits, Targets targets, int mostRows, long dataSeed) {
  void oneMode(int samples) {
    int rows = Math.min(2000, mostRows);
    oneMode("Log-normal columns", samples, seed -> Temptations.skewedMode(rows, seed));
    oneMode("A Gaussian in 5,000 columns", samples, seed -> Temptations.wideMode(rows / 10, seed));
    oneMode(
        "Independent nominal columns",
        samples,
        seed -> Temptations.independentCategories(rows, seed));
  }

  private void oneMode(String what, int samples, LongFunction<Problem> family) {
    targets.share(
        what + ": 1 cluster", 90, Collections.frequency(clusters(samples, family), 1), samples);
  }

  void growth(int samples) {
    int rows = Math.min(30_000, mostRows) / 10;
    for (int columns : new int[] {2, 8}) {
      double few = mean(clusters(samples, seed -> Temptations.lumpy(rows, columns, seed)));
      double many = mean(clusters(samples, seed -> Temptations.lumpy(10 * rows, columns, seed)));
      targets.add(
          "Five lumpy clusters in %s columns: clusters at %s rows and at ten times as many"
              .formatted(columns, Table.count(rows)),
          "at most 1.5 times as many",
          Table.number(few) + " and " + Table.number(many),
          many <= 1.5 * few);
    }
  }

  private List<Integer> clusters(int samples, LongFunction<Problem> family) {
    return fits.perSeed(
        samples,
        seed ->
            Fits.fit(family.apply(dataSeed + seed), fits.defaults(), seed).model().modes().size());
  }

  private static double mean(List<Integer> counts) {
    return counts.stream().mapToInt(count -> count).average().orElseThrow();
  }
}
