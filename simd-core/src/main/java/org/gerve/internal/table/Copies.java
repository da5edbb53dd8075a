package org.gerve.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;

/**
 * What it means that rows are equal. They may be so by chance, where the columns allow few values;
 * or be copies of one observation, which add no evidence; or be a pile, such as all the customers
 * who bought nothing, which is far commoner than any row is copied.
 */
public final class Copies {
  /** With fewer different rows than this, the repeats are all the evidence there is. */
  private static final int LEAST_DISTINCT = 30;

  /** Fewer copies than this share of the rows do no harm. */
  private static final double HARMLESS = 0.1;

  /** Equal rows are no chance if the columns could tell this many times more rows apart. */
  private static final double ROOM = 30;

  /** A pile has this many times the rows that the typical one is equal to. */
  private static final int PILE = 8;

  private final int distinct;
  private final double perObservation;
  private final long[] piles;

  private Copies(int distinct, double perObservation, long[] piles) {
    this.distinct = distinct;
    this.perObservation = perObservation;
    this.piles = piles;
  }

  static Copies of(Dataset data, Survey survey, RowIds ids, List<Column> pilot, Workers workers) {
    // Ids tell equal rows of unequal weight apart.
    boolean weighted = IntStream.range(0, data.rows()).anyMatch(i -> data.weight(i) != 1);
    if (!weighted && ids.repeats() <= HARMLESS * survey.usable()) {
      return new Copies(survey.usable() - ids.repeats(), 1, new long[0]);
    }
    long[] prints = fingerprints(data, workers);
    int[] starts =
        IntStream.rangeClosed(0, prints.length)
            .filter(i -> i == 0 || i == prints.length || prints[i] != prints[i - 1])
            .toArray();
    int[] sizes = new int[starts.length - 1];
    Arrays.setAll(sizes, r -> starts[r + 1] - starts[r]);
    int typical = IntStream.of(sizes).sorted().toArray()[sizes.length / 2];
    IntPredicate isPile = size -> size >= (long) PILE * typical;
    int ordinary = IntStream.of(sizes).filter(isPile.negate()).sum();
    long[] piles =
        IntStream.range(0, sizes.length)
            .filter(r -> isPile.test(sizes[r]))
            .mapToLong(r -> prints[starts[r]])
            .toArray();
    // Categories that go together tie by chance, but then leave many rows that have no equal.
    boolean fewAlone = IntStream.of(sizes).filter(n -> n == 1).count() < HARMLESS * sizes.length;
    boolean copied =
        sizes.length > LEAST_DISTINCT
            && sizes.length - piles.length < (1 - HARMLESS) * ordinary
            && logRoom(data, pilot, fewAlone) > Math.log(ROOM * sizes.length);
    double squares =
        IntStream.of(sizes).filter(isPile.negate()).mapToDouble(n -> (double) n * n).sum();
    return new Copies(sizes.length, copied ? squares / ordinary : 1, piles);
  }

  private static long[] fingerprints(Dataset data, Workers workers) {
    long[] prints = new long[data.rows()];
    Chunk.run(
        workers,
        prints.length,
        (worker, chunk) -> {
          Row row = new Row(data);
          for (int i = chunk.from(); i < chunk.to(); i++) {
            prints[i] = fingerprint(row.read(data, i));
          }
        });
    int kept = 0;
    for (int i = 0; i < prints.length; i++) {
      prints[kept] = prints[i];
      kept += data.weight(i) > 0 ? 1 : 0;
    }
    Arrays.sort(prints, 0, kept);
    return kept == prints.length ? prints : Arrays.copyOf(prints, kept);
  }

  private static long fingerprint(Row row) {
    long hash = 0;
    for (int k = 0; k < row.size(); k++) {
      double x = row.cells()[row.column(k)];
      hash += x == 0 ? 0 : new Seed(Double.doubleToLongBits(x)).of(row.column(k)).value();
    }
    return hash;
  }

  /** The log of the number of rows that the columns could tell apart. */
  private static double logRoom(Dataset data, List<Column> pilot, boolean withCategories) {
    double room = 0;
    for (int j = 0; j < pilot.size(); j++) {
      Column column = pilot.get(j);
      if (column.distinct() > 2 && data.categories(j).isEmpty()) {
        room += Math.log1p(column.robustDeviation() / column.resolution());
      } else if (withCategories && !column.isEmpty()) {
        room += Math.log(column.distinct());
      }
    }
    return room;
  }

  /** The number of different rows. */
  int distinct() {
    return distinct;
  }

  /** Whether many rows are copies. */
  public boolean abound() {
    return perObservation > 1;
  }

  /** How many rows there are to the observation that a row is a copy of, on average. */
  public double perObservation() {
    return perObservation;
  }

  /** The key that a row shares with its copies, or else its own id. */
  public long key(Row row, long id) {
    long print = abound() ? fingerprint(row) : id;
    return abound() && Arrays.binarySearch(piles, print) < 0 ? print : id;
  }
}
