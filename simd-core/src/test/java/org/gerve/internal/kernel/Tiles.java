package org.gerve.internal.kernel;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.Random;

/** Seeded inputs for the kernels. */
public final class Tiles {
  private final Random random;

  public Tiles(long seed) {
    random = new Random(seed);
  }

  public static double[] constant(double value) {
    double[] row = new double[TILE];
    Arrays.fill(row, value);
    return row;
  }

  public double[] uniform(int length, double low, double high) {
    return random.doubles(length, low, high).toArray();
  }

  public double[][] rows(int count, double low, double high) {
    double[][] rows = new double[count][];
    Arrays.setAll(rows, j -> uniform(TILE, low, high));
    return rows;
  }

  /** Weights of either sign, of which all but about {@code heavy} are zero or next to it. */
  double[] weights(int heavy) {
    double[] weights = uniform(TILE, -0.5, 1);
    for (int i = 0; i < TILE; i++) {
      if (random.nextInt(TILE) >= heavy) {
        weights[i] *= i % 2 == 0 ? 0 : 1e-30;
      }
    }
    return weights;
  }
}
