package org.gerve.internal.kernel;

import static org.gerve.internal.kernel.Kernel.STRIP;

import java.util.Arrays;
import java.util.List;
import org.gerve.input.KernelChoice;

/**
 * Runs the vector kernel on a few made-up points, so that it is compiled by the time that a fit
 * needs it. That takes as long as reading a small file does, and another processor is idle then.
 */
public final class Rehearsal {
  /** One full block of coordinates, and the start of another. */
  private static final int DIMENSION = 5;

  /** The launcher has the kernel compiled after fewer calls than this. */
  private static final int CALLS = 400;

  private Rehearsal() {}

  /** Starts it in the background. It changes no result. */
  public static void start() {
    Thread thread = new Thread(Rehearsal::run, "gerve-rehearsal");
    thread.setDaemon(true);
    thread.start();
  }

  private static void run() {
    Kernels kernels = Kernels.choose(KernelChoice.AUTO, Double.POSITIVE_INFINITY);
    if (kernels.isVector()) {
      play(kernels.create());
    }
  }

  static void play(Kernel kernel) {
    int n = 2 * STRIP;
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    double[][] tile = new double[DIMENSION][];
    Arrays.fill(tile, ones);
    double[] place = Arrays.copyOf(ones, DIMENSION);
    double[][] places = {place, place, place, place};
    double[][] distances = new double[Kernel.PLACES][n];
    double[] out = new double[n];
    double[] sums = new double[n];
    List<Runnable> inOrderOfNeed =
        List.of(
            () -> kernel.logDensityDiagonal(n, tile, place, place, 0, out),
            () -> kernel.keepBest(n, ones, 1, 0, out, sums),
            () -> kernel.squaredDistances(n, tile, places, distances, sums),
            () -> kernel.exp(n, ones, 0, ones, out),
            () -> kernel.addMomentsDiagonal(n, tile, place, ones, sums),
            () -> kernel.log(n, ones, out),
            () -> kernel.addMomentsFull(n, tile, place, ones, sums),
            () -> kernel.logDensityFull(n, tile, place, ones, 0, out),
            () -> kernel.addPowers(n, out, 1, ones, DIMENSION, 0, sums),
            () -> kernel.multiply(n, out, ones),
            () -> kernel.project(n, tile, place, 0, out));
    for (Runnable call : inOrderOfNeed) {
      for (int i = 0; i < CALLS; i++) {
        call.run();
      }
    }
  }
}
