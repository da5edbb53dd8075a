package org.gerve.internal.kernel;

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
  public void logDensityDiagonal(
      double[][] tile, double[] mean, double[] scale, double offset, double[] out) {
    ScalarDensity.diagonal(tile, mean, scale, offset, out);
  }

  @Override
  public void logDensityFull(
      double[][] tile, double[] mean, double[] whitener, double offset, double[] out) {
    density.full(tile, mean, whitener, offset, out);
  }

  @Override
  public void addMomentsDiagonal(double[][] tile, double[] center, double[] weight, double[] sums) {
    moments.diagonal(tile, center, weight, sums);
  }

  @Override
  public void addMomentsFull(double[][] tile, double[] center, double[] weight, double[] sums) {
    moments.full(tile, center, weight, sums);
  }

  @Override
  public void keepBest(double[] values, double id, double[] best, double[] owner) {
    for (int i = 0; i < TILE; i++) {
      if (values[i] > best[i]) {
        best[i] = values[i];
        owner[i] = id;
      }
    }
  }

  @Override
  double expShifted(double[] log, double shift, double[] shifts, double[] weight, double[] out) {
    return expLog.exp(log, shift, shifts, weight, out);
  }

  @Override
  void log(double[] values, double[] offsets, double[] out) {
    ExpLog.log(values, offsets, out);
  }
}
