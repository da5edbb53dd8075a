package org.gerve.internal.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.internal.math.Algebra;

/**
 * How often some rows have each level of each factor.
 *
 * @param counts per slot, in units of the mean weight of a row
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Tally(Factors factors, double[] counts) {
  /** The tally of no rows. */
  public static Tally empty(Factors factors) {
    return new Tally(factors, new double[factors.slots()]);
  }

  /** The tally of some of a table's rows. */
  public static Tally of(Table table, Factors factors, int[] rows) {
    Row row = new Row(table.data());
    double unit =
        IntStream.of(rows).mapToDouble(table::weight).filter(w -> w > 0).average().orElse(1);
    return new Tally(
        factors,
        factors.count(
            factors.size() == 0 ? 0 : rows.length,
            i -> factors.code(row.read(table.data(), rows[i])),
            i -> table.weight(rows[i]) / unit));
  }

  public Tally plus(Tally other) {
    return new Tally(factors, Algebra.plus(counts, 1, other.counts));
  }

  /** The rows in which a factor is not missing. */
  public double known(int factor) {
    double known = 0;
    for (int slot = factors.start(factor); slot < factors.missing(factor); slot++) {
      known += counts[slot];
    }
    return known;
  }

  private double count(int factor, int level) {
    return counts[factors.start(factor) + level];
  }

  /** The levels that occur, the commonest first. */
  private int[] ranked(int f) {
    Factor factor = factors.all().get(f);
    return IntStream.range(0, factor.levels())
        .filter(level -> count(f, level) > 0)
        .boxed()
        .sorted(
            Comparator.comparingDouble((Integer level) -> -count(f, level))
                .thenComparing(level -> factor.name(0, level)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The levels of a factor that are within so many standard errors of being its commonest. */
  public int[] rivals(int f, double errors) {
    double most = IntStream.of(ranked(f)).mapToDouble(level -> count(f, level)).max().orElse(0);
    return IntStream.range(0, factors.all().get(f).levels())
        .filter(level -> most - count(f, level) <= errors * Math.sqrt(most + count(f, level)))
        .toArray();
  }

  /** Writes each factor's commonest level into a row, and the deviation of each flag. */
  public void describe(double[] typical, double[] spread) {
    for (int f = 0; f < factors.size(); f++) {
      Factor factor = factors.all().get(f);
      int[] ranked = ranked(f);
      int[] columns = factor.columns();
      for (int i = 0; i < columns.length; i++) {
        typical[columns[i]] = factor.cell(i, ranked.length == 0 ? 0 : ranked[0]);
        if (factor instanceof Factor.Flags flags && ranked.length > 0) {
          double share = Math.min(1, count(f, i + 1) / known(f));
          spread[columns[i]] = (flags.on()[i] - flags.off()[i]) * Math.sqrt(share * (1 - share));
        }
      }
    }
  }

  /** The share of each value of a column, the largest first; none unless it is a factor's. */
  public Map<String, Double> shares(int column) {
    int f = factors.of(column);
    if (f < 0) {
      return Map.of();
    }
    Factor factor = factors.all().get(f);
    int i = IntStream.of(factor.columns()).boxed().toList().indexOf(column);
    double known = known(f);
    Map<String, Double> byName = new LinkedHashMap<>();
    for (int level : ranked(f)) {
      byName.merge(factor.name(i, level), count(f, level) / known, Double::sum);
    }
    Map<String, Double> shares = new LinkedHashMap<>();
    byName.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEachOrdered(entry -> shares.put(entry.getKey(), Math.min(1, entry.getValue())));
    return Collections.unmodifiableMap(shares);
  }

  /** Per slot, the log of its probability by Laplace's rule; 0 for a missing level. */
  public double[] logProbabilities() {
    double[] logs = new double[counts.length];
    for (int f = 0; f < factors.size(); f++) {
      double total = known(f) + factors.all().get(f).levels();
      for (int slot = factors.start(f); slot < factors.missing(f); slot++) {
        logs[slot] = Math.log((counts[slot] + 1) / total);
      }
    }
    return logs;
  }
}
