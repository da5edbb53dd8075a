package org.gerve.internal.kernel;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import org.gerve.input.GerveException;
import org.gerve.input.KernelChoice;

/** Runs in a JVM of its own, so that tests can try the kernels under other JVM options. */
public final class KernelProbe {
  private static final int[] DIMENSIONS = {2, 13};

  private final double[][] tile;
  private final double[] mean;
  private final double[] whitener;
  private final double[][] weights;

  private KernelProbe(int d) {
    Tiles tiles = new Tiles(d);
    tile = tiles.rows(d, -1, 1);
    mean = tiles.uniform(d, -1, 1);
    whitener = tiles.uniform(d * (d + 1) / 2, -1, 1);
    weights = new double[][] {tiles.weights(TILE), tiles.weights(20)};
  }

  /**
   * Takes {@code choose}, {@code small}, {@code no-gain}, or {@code repeat} and a number of rounds.
   */
  public static void main(String[] args) {
    switch (args[0]) {
      case "small" -> Kernels.choose(KernelChoice.AUTO, 1).create();
      case "even" ->
          System.out.println(Kernels.choose(KernelChoice.AUTO, Kernels.BREAK_EVEN).description());
      case "no-gain" -> {
        System.out.println(Kernels.choose(KernelChoice.AUTO, 1).description());
        System.out.println(Kernels.choose(KernelChoice.SCALAR, 1e15).description());
      }
      case "choose" -> {
        System.out.println(Kernels.choose(KernelChoice.AUTO, 1e15).description());
        try {
          Kernels.choose(KernelChoice.VECTOR, 0);
        } catch (GerveException e) {
          System.out.println(e.getMessage());
        }
      }
      default -> repeat(Integer.parseInt(args[1]));
    }
  }

  private static void repeat(int rounds) {
    Kernels vectors = Kernels.choose(KernelChoice.VECTOR, 0);
    Kernel[] kernels = {vectors.create(), new ScalarKernel()};
    int changed = 0;
    double gap = 0;
    for (int d : DIMENSIONS) {
      KernelProbe probe = new KernelProbe(d);
      double[][][] cold = {probe.everything(kernels[0]), probe.everything(kernels[1])};
      for (int round = 0; round < 2 * rounds; round++) {
        changed += Arrays.deepEquals(probe.everything(kernels[round % 2]), cold[round % 2]) ? 0 : 1;
      }
      for (int row = 0; row < cold[0].length; row++) {
        for (int i = 0; i < cold[0][row].length; i++) {
          gap = Math.max(gap, Math.abs(cold[0][row][i] - cold[1][row][i]));
        }
      }
    }
    System.out.println(vectors.description());
    System.out.println("Rounds that changed: " + changed);
    System.out.println(gap < 1e-11 ? "The kernels agree" : "The kernels differ by " + gap);
  }

  /** The outputs of every operation. */
  private double[][] everything(Kernel kernel) {
    double[][] out = new double[13][TILE];
    kernel.logDensityDiagonal(TILE, tile, mean, mean, 1, out[0]);
    kernel.logDensityFull(TILE, tile, mean, whitener, 1, out[1]);
    out[2][0] = kernel.exp(TILE, out[1], kernel.max(TILE, out[1]), weights[0], out[3]);
    for (double[] weight : weights) {
      kernel.addMomentsDiagonal(TILE, tile, mean, weight, out[4]);
      kernel.addMomentsFull(TILE, tile, mean, weight, out[5]);
    }
    kernel.keepBest(TILE, out[0], 2, 3, out[6], out[7]);
    kernel.project(TILE, tile, mean, 1, out[8]);
    kernel.logSumExp(TILE, out, 2, out[9]);
    kernel.normalise(TILE, new double[][] {out[0], out[8]}, 2, weights[0], out[10]);
    Arrays.setAll(out[11], i -> 2 + tile[0][i]);
    kernel.addPowers(TILE, out[11], 1.5, Tiles.constant(1), 4 + tile.length, 1e-3, out[12]);
    out[2][1] = kernel.multiply(TILE, out[11], weights[0]);
    return out;
  }
}
