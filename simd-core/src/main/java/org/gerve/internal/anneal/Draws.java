package org.gerve.internal.anneal;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.SplittableRandom;

/**
 * Standard normal draws in antithetic pairs. All components share a step's draws, which leaves each
 * estimate unbiased and takes the generator off the hot path.
 */
final class Draws {
  private final double[][][] tiles;
  private final int count;
  private double reach;

  Draws(int atLeast, int dimension) {
    count = atLeast + atLeast % 2;
    tiles = new double[(count + TILE - 1) / TILE][dimension][TILE];
  }

  void refresh(SplittableRandom random) {
    double farthest = 0;
    for (int i = 0; i < count; i += 2) {
      double squares = 0;
      for (double[] column : tiles[i / TILE]) {
        double z = random.nextGaussian();
        column[i % TILE] = z;
        column[i % TILE + 1] = -z;
        squares += z * z;
      }
      farthest = squares > farthest ? squares : farthest;
    }
    reach = Math.sqrt(farthest);
  }

  int count() {
    return count;
  }

  int tiles() {
    return tiles.length;
  }

  double[][] tile(int t) {
    return tiles[t];
  }

  /** The length of the longest draw. */
  double reach() {
    return reach;
  }
}
