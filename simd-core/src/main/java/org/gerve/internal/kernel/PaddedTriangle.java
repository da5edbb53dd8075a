package org.gerve.internal.kernel;

/** A lower triangle laid out with zeros around it, so that blocked loops need no edge cases. */
final class PaddedTriangle {
  /** Zero rows above the triangle, and zero columns after it: one less than the largest block. */
  static final int MARGIN = 3;

  private double[][] rows = new double[0][];

  /** Rows in which row j of the packed triangle is at {@code MARGIN + j}. */
  double[][] unpack(double[] packed, int d) {
    if (rows.length < d + MARGIN) {
      rows = new double[d + MARGIN][d + MARGIN];
    }
    for (int j = 0; j < d; j++) {
      System.arraycopy(packed, rowStart(j), rows[MARGIN + j], 0, j + 1);
    }
    return rows;
  }

  /** Where a row begins in a packed lower triangle. */
  static int rowStart(int row) {
    return row * (row + 1) / 2;
  }
}
