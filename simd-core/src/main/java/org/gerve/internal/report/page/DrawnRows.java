package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.gerve.result.Result;

/**
 * The rows that the page draws. They are ordered so that any first part is a fair sample too,
 * except that the first few rows of every cluster lead: however small a cluster is, it is not lost.
 */
final class DrawnRows {
  private static final int ROWS = 60_000;
  private static final int LEADING = 40;
  private static final int MOST_LEADING = 10_000;

  /** A row, and the number of rows that it stands for. */
  record DrawnRow(int row, int cluster, double rows) {}

  private record Ranked(DrawnRow pick, double rank) {}

  private DrawnRows() {}

  static List<DrawnRow> of(Result result) {
    int rows = result.model().run().rows();
    // Stratum 0 holds the unclustered rows.
    int[] sizes = new int[result.model().modes().size() + 1];
    for (int row = 0; row < rows; row++) {
      sizes[result.cluster(row) + 1]++;
    }
    int leading = Math.max(1, Math.min(LEADING, MOST_LEADING / sizes.length));
    int[] quotas = new int[sizes.length];
    for (int s = 0; s < sizes.length; s++) {
      int fair = (int) Math.ceil((double) ROWS * sizes[s] / Math.max(rows, 1));
      quotas[s] = Math.min(sizes[s], Math.max(leading, fair));
    }
    SplittableRandom random = new SplittableRandom(1);
    int[] left = sizes.clone();
    int[] wanted = quotas.clone();
    List<Ranked> chosen = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int s = result.cluster(row) + 1;
      if (random.nextInt(left[s]--) < wanted[s]) {
        wanted[s]--;
        DrawnRow pick = new DrawnRow(row, s - 1, (double) sizes[s] / quotas[s]);
        chosen.add(new Ranked(pick, random.nextDouble()));
      }
    }
    chosen.sort(Comparator.comparingDouble(Ranked::rank));
    List<DrawnRow> first = new ArrayList<>();
    List<DrawnRow> rest = new ArrayList<>();
    int[] seen = new int[sizes.length];
    for (Ranked ranked : chosen) {
      (seen[ranked.pick().cluster() + 1]++ < leading ? first : rest).add(ranked.pick());
    }
    first.addAll(rest);
    return first;
  }
}
