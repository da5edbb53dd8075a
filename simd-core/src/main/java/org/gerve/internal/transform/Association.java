package org.gerve.internal.transform;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Seed;
import org.gerve.internal.table.Factors;

/**
 * How the factors of a sample depend on each other and on its numbers: the covariance of their
 * weighted indicators, without the blocks of each factor with itself and of the numbers among
 * themselves. A factor that is independent of the rest has no part in it. With the blocks, it would
 * be the matrix of multiple correspondence analysis; leaving them out is from Greenacre (1988),
 * Correspondence analysis of multivariate categorical data by weighted least-squares, Biometrika
 * 75:457-467.
 */
final class Association {
  /**
   * An indicator is divided by √(share + this), lest two rare levels that meet outweigh all else.
   */
  private static final double RARE = 0.1;

  private final Factors factors;
  private final int[][] codes;
  private final double[][] numbers;
  private final double[] weights;

  /** Per slot, its share of all rows. */
  private final double[] counts;

  /** Per slot, its share of the rows that have its factor, and its indicator's weight. */
  private final double[] shares;

  private final double[] scales;

  /**
   * The association of coded rows.
   *
   * @param numbers per axis and row, standardised
   * @param weights that sum to 1
   */
  Association(Factors factors, int[][] codes, double[][] numbers, double[] weights) {
    this.factors = factors;
    this.codes = codes;
    this.numbers = numbers;
    this.weights = weights;
    counts = factors.count(codes.length, i -> codes[i], i -> weights[i]);
    shares = new double[counts.length];
    scales = new double[counts.length];
    for (int f = 0; f < factors.size(); f++) {
      double known = Arrays.stream(counts, factors.start(f), factors.missing(f)).sum();
      for (int slot = factors.start(f); slot < factors.missing(f); slot++) {
        shares[slot] = counts[slot] > 0 ? counts[slot] / known : 0;
        scales[slot] = counts[slot] > 0 ? 1 / Math.sqrt(shares[slot] + RARE) : 0;
      }
    }
  }

  /** One coordinate per slot, and then one per axis of the numbers. */
  int dimension() {
    return counts.length + numbers.length;
  }

  /** What each slot adds to a row's score along a direction. A level that was never seen adds 0. */
  double[] loadings(double[] direction) {
    double[] loadings = new double[counts.length];
    for (int f = 0; f < factors.size(); f++) {
      double mean = 0;
      for (int slot = factors.start(f); slot < factors.missing(f); slot++) {
        mean += shares[slot] * scales[slot] * direction[slot];
      }
      for (int slot = factors.start(f); slot < factors.missing(f); slot++) {
        loadings[slot] = scales[slot] > 0 ? scales[slot] * direction[slot] - mean : 0;
      }
    }
    return loadings;
  }

  /**
   * For each slot that is missing or was never seen, its factor's share of the loadings' variance.
   */
  double[] absent(double[] loadings) {
    double[] absent = new double[counts.length];
    double total = 0;
    for (int f = 0; f < factors.size(); f++) {
      double variance = 0;
      for (int slot = factors.start(f); slot < factors.missing(f); slot++) {
        variance += shares[slot] * loadings[slot] * loadings[slot];
      }
      for (int slot = factors.start(f); slot <= factors.missing(f); slot++) {
        absent[slot] = scales[slot] > 0 ? 0 : variance;
      }
      total += variance;
    }
    return total > 0 ? Algebra.times(1 / total, absent) : absent;
  }

  double[] scores(double[] loadings) {
    return Arrays.stream(codes).mapToDouble(factors.summing(loadings)).toArray();
  }

  double[] times(double[] direction) {
    double[] loadings = loadings(direction);
    double[] scores = scores(loadings);
    double[] product = new double[dimension()];
    double[] all = scores.clone();
    Arrays.setAll(scores, i -> weights[i] * scores[i]);
    for (int a = 0; a < numbers.length; a++) {
      product[counts.length + a] = Algebra.dot(scores, numbers[a]);
      Algebra.add(all, direction[counts.length + a], numbers[a]);
    }
    double[] sums = factors.count(codes.length, i -> codes[i], i -> weights[i] * all[i]);
    for (int f = 0; f < factors.size(); f++) {
      double total = 0;
      for (int slot = factors.start(f); slot < factors.missing(f); slot++) {
        sums[slot] -= counts[slot] * loadings[slot];
        total += sums[slot];
      }
      for (int slot = factors.start(f); slot < factors.missing(f); slot++) {
        product[slot] = scales[slot] * (sums[slot] - shares[slot] * total);
      }
    }
    return product;
  }

  /** The same levels, with those of each factor dealt out to the rows at random. */
  Association shuffled(Seed seed) {
    int[] owners = new int[counts.length];
    for (int f = 0; f < factors.size(); f++) {
      Arrays.fill(owners, factors.start(f), factors.missing(f) + 1, f);
    }
    int[] slots = Arrays.stream(codes).flatMapToInt(IntStream::of).sorted().toArray();
    int[] deck = IntStream.range(0, codes.length).toArray();
    int[] rows = new int[slots.length];
    SplittableRandom random = seed.random();
    for (int k = 0, dealt = 0; k < slots.length; k++, dealt++) {
      dealt = k > 0 && owners[slots[k]] == owners[slots[k - 1]] ? dealt : 0;
      int card = random.nextInt(dealt, deck.length);
      rows[k] = deck[card];
      deck[card] = deck[dealt];
      deck[dealt] = rows[k];
    }
    List<int[]> byRow = Groups.members(rows);
    int[][] dealt = new int[codes.length][];
    Arrays.setAll(dealt, i -> i < byRow.size() ? Groups.at(slots, byRow.get(i)) : new int[0]);
    return new Association(factors, dealt, numbers, weights);
  }
}
