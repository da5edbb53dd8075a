package org.gerve.internal.kernel;

/**
 * The hot loops. Each call handles one tile: {@code tile[j][i]} is coordinate j of point i, and
 * every per-point array has exactly {@link #TILE} entries. Callers pad a short tile with finite
 * points of weight zero.
 *
 * <p>A kernel owns scratch space, so each thread needs its own. Its results depend on its arguments
 * alone, never on how far the JIT compiler has got. Outputs must not alias inputs.
 */
public interface Kernel {
  /** Points in a tile: enough to hide the sums across lanes that end each moment loop. */
  int TILE = 256;

  /** Sets {@code out = offset - |scale * (x - mean)|^2 / 2}, with one scale per coordinate. */
  void logDensityDiagonal(
      double[][] tile, double[] mean, double[] scale, double offset, double[] out);

  /**
   * Sets {@code out = offset - |W (x - mean)|^2 / 2}.
   *
   * @param whitener the lower triangle of W, packed row by row
   */
  void logDensityFull(
      double[][] tile, double[] mean, double[] whitener, double offset, double[] out);

  /**
   * Adds to {@code sums} the weighted sums of 1, each δ_j and each δ_j², with δ = x - center.
   * Weights may be negative. A point that holds under 2⁻⁶⁴ of the tile's absolute weight may be
   * left out.
   */
  void addMomentsDiagonal(double[][] tile, double[] center, double[] weight, double[] sums);

  /** As {@link #addMomentsDiagonal}, but ends with the lower triangle of δδᵀ, packed row by row. */
  void addMomentsFull(double[][] tile, double[] center, double[] weight, double[] sums);

  /** The largest entry, which may be negative infinity. */
  double max(double[] values);

  /**
   * Sets {@code out = weight * exp(log - shift)} and returns its sum. An exponent below -700 gives
   * exactly zero; one above 700 is taken as 700.
   */
  double exp(double[] log, double shift, double[] weight, double[] out);

  /** Sets {@code out = log(values)}, for positive, normal values. */
  void log(double[] values, double[] out);

  /** Sets {@code out = log Σ exp(terms[k])} over the first {@code count} finite terms. */
  void logSumExp(double[][] terms, int count, double[] out);

  /**
   * Replaces the first {@code count} finite log terms by their shares of the point's weight, {@code
   * weight * exp(terms[k] - out)}, and sets {@code out} as {@link #logSumExp} does.
   */
  void normalise(double[][] terms, int count, double[] weight, double[] out);

  /** Where {@code values > best}, sets {@code best = values} and {@code owner = id}. */
  void keepBest(double[] values, double id, double[] best, double[] owner);

  /** Sets {@code out = offset + Σ direction[j] * tile[j]}. */
  void project(double[][] tile, double[] direction, double offset, double[] out);
}
