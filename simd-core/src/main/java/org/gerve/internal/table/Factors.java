package org.gerve.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Some factors, with all their levels numbered in one run as <i>slots</i>. A row is coded by the
 * slots in which it differs from a row of zeros, so that a sparse row stays short.
 */
public final class Factors {
  private final List<Factor> all;

  /** Each factor's first slot; its last is that of the missing level. */
  private final int[] starts;

  /** For each slot, the one of the same factor that a row of zeros has. */
  private final int[] defaults;

  /** The factor of each column, or -1. */
  private final int[] owners;

  /** The factors of several columns, which a sparse row could list more than once. */
  private final int[] blocks;

  public Factors(List<Factor> all, int width) {
    this.all = List.copyOf(all);
    starts = new int[all.size() + 1];
    owners = new int[width];
    Arrays.fill(owners, -1);
    for (int f = 0; f < all.size(); f++) {
      starts[f + 1] = starts[f] + all.get(f).levels() + 1;
      for (int column : all.get(f).columns()) {
        owners[column] = f;
      }
    }
    defaults = new int[slots()];
    double[] zeros = new double[width];
    for (int f = 0; f < all.size(); f++) {
      Arrays.fill(defaults, starts[f], starts[f + 1], starts[f] + all.get(f).level(zeros));
    }
    blocks = IntStream.range(0, all.size()).filter(f -> all.get(f).columns().length > 1).toArray();
  }

  public List<Factor> all() {
    return all;
  }

  public int size() {
    return all.size();
  }

  public int slots() {
    return starts[all.size()];
  }

  /** The slot of a factor's level 0. */
  public int start(int factor) {
    return starts[factor];
  }

  /** The slot of a factor's missing level, which follows its others. */
  public int missing(int factor) {
    return starts[factor + 1] - 1;
  }

  /** The factor that a column belongs to, or -1. */
  public int of(int column) {
    return owners[column];
  }

  /** The slots in which a row differs from a row of zeros. */
  public int[] code(Row row) {
    int[] factors = row.isSparse() ? touched(row) : null;
    int[] code = new int[factors == null ? all.size() : factors.length];
    int size = 0;
    for (int i = 0; i < code.length; i++) {
      int f = factors == null ? i : factors[i];
      code[size] = starts[f] + all.get(f).level(row.cells());
      size += code[size] == defaults[starts[f]] ? 0 : 1;
    }
    return Arrays.copyOf(code, size);
  }

  private int[] touched(Row row) {
    IntStream listed = IntStream.range(0, row.size()).map(k -> owners[row.column(k)]);
    return IntStream.concat(
            listed.filter(f -> f >= 0 && Arrays.binarySearch(blocks, f) < 0), IntStream.of(blocks))
        .toArray();
  }

  /** The sum over the factors of a value per slot, as a function of a row's code. */
  public ToDoubleFunction<int[]> summing(double[] values) {
    double ofZeros = 0;
    for (int f = 0; f < all.size(); f++) {
      ofZeros += values[defaults[starts[f]]];
    }
    double base = ofZeros;
    return code -> {
      double sum = base;
      for (int slot : code) {
        sum += values[slot] - values[defaults[slot]];
      }
      return sum;
    };
  }

  /** The weight in each slot of so many rows. */
  public double[] count(int rows, IntFunction<int[]> codes, IntToDoubleFunction weights) {
    double[] counts = new double[slots()];
    double total = 0;
    for (int i = 0; i < rows; i++) {
      double weight = weights.applyAsDouble(i);
      total += weight;
      for (int slot : codes.apply(i)) {
        counts[slot] += weight;
      }
    }
    for (int f = 0; f < all.size(); f++) {
      double rest = total;
      for (int slot = starts[f]; slot < starts[f + 1]; slot++) {
        rest -= counts[slot];
      }
      // What is left of an empty slot is rounding.
      counts[defaults[starts[f]]] = Math.abs(rest) > 1e-12 * Math.abs(total) ? rest : 0;
    }
    return counts;
  }
}
