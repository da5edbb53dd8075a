package org.gerve.bench.speed;

import java.util.Arrays;
import java.util.Random;
import org.gerve.bench.data.Problem;
import org.gerve.bench.data.Triangle;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.paper.Recipes;
import org.gerve.input.KernelChoice;
import org.gerve.input.Settings;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.kernel.Kernels;
import org.gerve.result.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The paper's triangle schedule, and the kernel calls of one of its steps on their own. */
@State(Scope.Thread)
public class StepBenchmark {
  private static final int K = 7;
  private static final int TILES = (Recipes.TRIANGLE_BATCH + Kernel.TILE - 1) / Kernel.TILE;
  private static final int WARM_UP_STEPS = 1000;

  @Param("40000")
  public int steps;

  @Param("3")
  public double warmUpSeconds;

  private final Kernels kernels = Kernels.choose(KernelChoice.AUTO, Double.MAX_VALUE);
  private final Kernel kernel = kernels.create();
  private final Problem sample = new Triangle(0.25).sample(6000, 1);
  private final double[][][] points = new double[TILES][2][];
  private final double[][] means = Arrays.copyOf(sample.rows(), K);
  private final double[] whitener = {2, 0.1, 2};
  private final double[][] root = {{0.5, 0}, {-0.025, 0.5}};
  private final double[] ones = new double[Kernel.TILE];
  private final double[][] draws = new double[2][Kernel.TILE];
  private final double[][] terms = new double[K][Kernel.TILE];
  private final double[] weights = new double[Kernel.TILE];
  private final double[] sums = new double[6];

  @Setup
  public void warmUp() {
    Random random = new Random(1);
    for (double[][] tile : points) {
      Arrays.setAll(tile, j -> random.doubles(Kernel.TILE, -1.5, 1.5).toArray());
    }
    Arrays.fill(ones, 1);
    long start = System.nanoTime();
    while (Experiment.secondsSince(start) < warmUpSeconds) {
      fit(Math.min(steps, WARM_UP_STEPS));
    }
  }

  /** The whole fit, its start and its labels included. */
  @Benchmark
  public Result schedule() {
    return fit(steps);
  }

  private Result fit(int count) {
    KernelChoice same = kernels.isVector() ? KernelChoice.VECTOR : KernelChoice.SCALAR;
    Result result = Fits.fit(sample, Recipes.triangle(K, count).with(Settings.KERNEL, same), 1);
    if (result.model().run().steps() != count) {
      throw new IllegalStateException("The fit stopped early, so its steps cannot be timed.");
    }
    return result;
  }

  @Benchmark
  public double[] kernelCalls() {
    Arrays.fill(sums, 0);
    for (double[] mean : means) {
      for (double[][] tile : points) {
        dataTerm(tile, mean);
        entropyTerm(tile, mean);
      }
    }
    return sums;
  }

  private void dataTerm(double[][] tile, double[] mean) {
    kernel.logDensityFull(Kernel.TILE, tile, mean, whitener, 0, terms[0]);
    kernel.exp(Kernel.TILE, terms[0], kernel.max(Kernel.TILE, terms[0]), ones, weights);
    kernel.addMomentsFull(Kernel.TILE, tile, mean, weights, sums);
  }

  private void entropyTerm(double[][] noise, double[] mean) {
    kernel.project(Kernel.TILE, noise, root[0], mean[0], draws[0]);
    kernel.project(Kernel.TILE, noise, root[1], mean[1], draws[1]);
    for (int k = 0; k < K; k++) {
      kernel.logDensityFull(Kernel.TILE, draws, means[k], whitener, 0, terms[k]);
    }
    kernel.logSumExp(Kernel.TILE, terms, K, weights);
    kernel.addMomentsFull(Kernel.TILE, draws, mean, weights, sums);
  }
}
