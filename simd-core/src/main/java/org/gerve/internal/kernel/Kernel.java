package org.gerve.internal.kernel;

/**
 * The hot loops. Each call handles the first n points of one tile: {@code tile[j][i]} is coordinate
 * j of point i. Callers pad their points to a {@link #padded} number with finite ones of weight
 * zero.
 *
 * <p>A kernel owns scratch space, so each thread needs its own. Its results depend on its arguments
 * alone, never on how far the JIT compiler has got. Outputs must not alias inputs.
 */
public interface Kernel {
  /** The most points in a tile: enough to hide the sums across lanes that end each moment loop. */
  int TILE = 256;

  /** Points in four of the widest vectors, which is the most that a loop takes in one step. */
  int STRIP = 32;

  /** The n that covers so many points. Most pieces have far fewer than a tile holds. */
  static int padded(int points) {
    return (points + STRIP - 1) / STRIP * STRIP;
  }

  /** The places that {@link #squaredDistances} takes at a time. */
  int PLACES = 4;

  /**
   * Sets {@code out[p]} to each point's squared distance from {@code places[p]}, and {@code
   * least[p]} to the smallest of those.
   */
  void squaredDistances(int n, double[][] tile, double[][] places, double[][] out, double[] least);

  /** Sets {@code out = offset - |scale * (x - mean)|^2 / 2}, with one scale per coordinate. */
  void logDensityDiagonal(
      int n, double[][] tile, double[] mean, double[] scale, double offset, double[] out);

  /**
   * Sets {@code out = offset - |W (x - mean)|^2 / 2}.
   *
   * @param whitener the lower triangle of W, packed row by row
   */
  void logDensityFull(
      int n, double[][] tile, double[] mean, double[] whitener, double offset, double[] out);

  /**
   * Adds to {@code sums} the weighted sums of 1, each δ_j and each δ_j², with δ = x - center.
   * Weights may be negative. A point that holds under 2⁻⁶⁴ of the tile's absolute weight may be
   * left out.
   */
  void addMomentsDiagonal(int n, double[][] tile, double[] center, double[] weight, double[] sums);

  /** As {@link #addMomentsDiagonal}, but ends with the lower triangle of δδᵀ, packed row by row. */
  void addMomentsFull(int n, double[][] tile, double[] center, double[] weight, double[] sums);

  /** The largest entry, which may be negative infinity. */
  double max(int n, double[] values);

  /**
   * Sets {@code out = weight * exp(log - shift)} and returns its sum. An exponent below -700 gives
   * exactly zero; one above 700 is taken as 700.
   */
  double exp(int n, double[] log, double shift, double[] weight, double[] out);

  /** Sets {@code out = log(values)}, for positive, normal values. */
  void log(int n, double[] values, double[] out);

  /** Sets {@code out = log Σ exp(terms[k])} over the first {@code count} finite terms. */
  void logSumExp(int n, double[][] terms, int count, double[] out);

  /**
   * Replaces the first {@code count} finite log terms by their shares of the point's weight, {@code
   * weight * exp(terms[k] - out)}, and sets {@code out} as {@link #logSumExp} does.
   */
  void normalise(int n, double[][] terms, int count, double[] weight, double[] out);

  /** Where {@code factor * values > best}, sets {@code best} to that and {@code owner = id}. */
  void keepBest(int n, double[] values, double factor, double id, double[] best, double[] owner);

  /**
   * With r = best / (factor * values), from 0 to 1, and p = r to the power {@code halves / 2}: adds
   * p to {@code total}, and sets {@code values = factor * r * p}, or 0 where p is below {@code
   * least}.
   */
  void addPowers(
      int n,
      double[] values,
      double factor,
      double[] best,
      int halves,
      double least,
      double[] total);

  /** Multiplies the values by the factors, and returns the sum of the products. */
  double multiply(int n, double[] values, double[] factors);

  /** Sets {@code out = offset + Σ direction[j] * tile[j]}. */
  void project(int n, double[][] tile, double[] direction, double offset, double[] out);
}
