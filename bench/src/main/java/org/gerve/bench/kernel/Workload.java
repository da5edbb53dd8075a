package org.gerve.bench.kernel;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.Random;
import org.gerve.internal.kernel.Kernel;

/** One tile and one Gaussian, so wide that no weight is small enough for a kernel to skip. */
final class Workload {
  private final Kernel kernel;
  private final double[][] tile;
  private final double[] mean;
  private final double[] scale;
  private final double[] whitener;
  private final double[] weight;
  private final double[] sums;
  private final double[] logs = new double[TILE];
  private final double[] shares = new double[TILE];

  Workload(Kernel kernel, int d) {
    this.kernel = kernel;
    Random random = new Random(1);
    tile = new double[d][];
    Arrays.setAll(tile, j -> random.doubles(TILE, -1, 1).toArray());
    mean = random.doubles(d, -1, 1).toArray();
    scale = random.doubles(d, 0.5, 1).map(s -> s / Math.sqrt(d)).toArray();
    whitener = random.doubles(d * (d + 1L) / 2, -1.0 / d, 1.0 / d).toArray();
    weight = random.doubles(TILE, 0.5, 1).toArray();
    sums = new double[1 + d + whitener.length];
  }

  /** Runs an operation over the tile, and returns some of its output. */
  double run(Operation operation) {
    switch (operation) {
      case DIAGONAL_DENSITY -> kernel.logDensityDiagonal(TILE, tile, mean, scale, 0, logs);
      case DIAGONAL_MOMENTS -> kernel.addMomentsDiagonal(TILE, tile, mean, weight, sums);
      case DIAGONAL_FUSED -> {
        kernel.logDensityDiagonal(TILE, tile, mean, scale, 0, logs);
        kernel.exp(TILE, logs, 0, weight, shares);
        kernel.addMomentsDiagonal(TILE, tile, mean, shares, sums);
      }
      case FULL_DENSITY -> kernel.logDensityFull(TILE, tile, mean, whitener, 0, logs);
      case FULL_MOMENTS -> kernel.addMomentsFull(TILE, tile, mean, weight, sums);
      case FULL_FUSED -> {
        kernel.logDensityFull(TILE, tile, mean, whitener, 0, logs);
        kernel.exp(TILE, logs, 0, weight, shares);
        kernel.addMomentsFull(TILE, tile, mean, shares, sums);
      }
      case PROJECTION -> kernel.project(TILE, tile, mean, 0, logs);
      case LOG_SUM_EXP -> kernel.logSumExp(TILE, tile, tile.length, logs);
    }
    return logs[0] + sums[0];
  }
}
