package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The closed lines along which a grid of values crosses a level, by marching squares (the plane
 * case of Lorensen and Cline 1987, Marching cubes, Computer Graphics 21:163-169).
 */
final class Contours {
  private static final int NONE = -1;

  private Contours() {}

  /**
   * The loops, each a list of columns and rows.
   *
   * @param values row by row; those on the grid's border must lie below the level
   */
  static List<List<double[]>> of(double[] values, int width, double level) {
    // Edge 2i runs from value i to the right, and edge 2i + 1 from it downwards.
    int[] next = new int[2 * values.length];
    Arrays.fill(next, NONE);
    for (int i = 0; i < values.length - width - 1; i++) {
      int[] corners = {i, i + 1, i + 1 + width, i + width};
      int[] edges = {2 * i, 2 * (i + 1) + 1, 2 * (i + width), 2 * i + 1};
      for (int side = 0; side < 4; side++) {
        if (values[corners[side]] < level && values[corners[(side + 1) % 4]] >= level) {
          int exit = side + 1;
          while (values[corners[(exit + 1) % 4]] >= level) {
            exit++;
          }
          next[edges[side]] = edges[exit % 4];
        }
      }
    }
    List<List<double[]>> loops = new ArrayList<>();
    for (int first = 0; first < next.length; first++) {
      List<double[]> loop = new ArrayList<>();
      for (int edge = first; next[edge] != NONE; ) {
        loop.add(crossing(values, width, level, edge));
        int passed = edge;
        edge = next[edge];
        next[passed] = NONE;
      }
      if (!loop.isEmpty()) {
        loops.add(loop);
      }
    }
    return loops;
  }

  private static double[] crossing(double[] values, int width, double level, int edge) {
    int from = edge / 2;
    int down = edge % 2;
    int row = from / width;
    double share = (level - values[from]) / (values[from + (down == 0 ? 1 : width)] - values[from]);
    return new double[] {from % width + (1 - down) * share, row + down * share};
  }
}
