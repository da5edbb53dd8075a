package org.gerve.internal.kernel;

/** Scratch rows of one tile's length, which grow to the most that were ever asked for. */
final class Scratch {
  private double[][] rows = new double[0][];

  /** At least {@code count} rows. What they held before may be lost. */
  double[][] atLeast(int count) {
    if (rows.length < count) {
      rows = new double[count][Kernel.TILE];
    }
    return rows;
  }
}
