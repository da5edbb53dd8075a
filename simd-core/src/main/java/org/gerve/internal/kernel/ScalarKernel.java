package org.gerve.internal.kernel;

import java.util.Arrays;

/**
 * The hot loops in plain Java, for any JVM.
 *
 * <p>C2 turns a short loop into vector code when it uses one index for every array and has no
 * branch and no running sum, so loops take that form where they can. None calls {@code Math.fma},
 * which is very slow without hardware for it.
 */
final class ScalarKernel extends AbstractKernel {
  private final ScalarDensity density = new ScalarDensity();
  private final ScalarMoments moments = new ScalarMoments();
  private final ExpLog expLog = new ExpLog();

  @Override
  int width() {
    return 1;
  }

  @Override
  public void squaredDistances(
      int n, double[][] tile, double[][] places, double[][] out, double[] least) {
    for (int p = 0; p < PLACES; p++) {
      least[p] = ScalarDensity.squaredDistances(n, tile, places[p], out[p]);
    }
  }

  @Override
  public void logDensityDiagonal(
      int n, double[][] tile, double[] mean, double[] scale, double offset, double[] out) {
    ScalarDensity.diagonal(n, tile, mean, scale, offset, out);
  }

  @Override
  public void logDensityFull(
      int n, double[][] tile, double[] mean, double[] whitener, double offset, double[] out) {
    density.full(n, tile, mean, whitener, offset, out);
  }

  @Override
  public void addMomentsDiagonal(
      int n, double[][] tile, double[] center, double[] weight, double[] sums) {
    moments.diagonal(n, tile, center, weight, sums);
  }

  @Override
  public void addMomentsFull(
      int n, double[][] tile, double[] center, double[] weight, double[] sums) {
    moments.full(n, tile, center, weight, sums);
  }

  @Override
  public void keepBest(
      int n, double[] values, double factor, double id, double[] best, double[] owner) {
    for (int i = 0; i < n; i++) {
      if (factor * values[i] > best[i]) {
        best[i] = factor * values[i];
        owner[i] = id;
      }
    }
  }

  @Override
  public void addPowers(
      int n,
      double[] values,
      double factor,
      double[] best,
      int halves,
      double least,
      double[] total) {
    for (int i = 0; i < n; i++) {
      double ratio = best[i] / (factor * values[i]);
      double power = halves % 2 == 0 ? 1 : Math.sqrt(ratio);
      double square = ratio;
      for (int bits = halves / 2; bits > 0; bits /= 2) {
        power *= bits % 2 == 0 ? 1 : square;
        square *= square;
      }
      total[i] += power;
      values[i] = power < least ? 0 : factor * ratio * power;
    }
  }

  @Override
  public double multiply(int n, double[] values, double[] factors) {
    double even = 0;
    double odd = 0;
    for (int i = 0; i < n; i += 2) {
      values[i] *= factors[i];
      values[i + 1] *= factors[i + 1];
      even += values[i];
      odd += values[i + 1];
    }
    return even + odd;
  }

  @Override
  public void project(int n, double[][] tile, double[] direction, double offset, double[] out) {
    Arrays.fill(out, 0, n, offset);
    for (int j = 0; j < direction.length; j++) {
      addScaled(n, direction[j], tile[j], out);
    }
  }

  @Override
  double expShifted(
      int n, double[] log, double shift, double[] shifts, double[] weight, double[] out) {
    return expLog.exp(n, log, shift, shifts, weight, out);
  }

  @Override
  void log(int n, double[] values, double[] offsets, double[] out) {
    ExpLog.log(n, values, offsets, out);
  }
}
