package org.gerve.internal.stability;

import java.util.Arrays;

/** The Hungarian method, by shortest augmenting paths. */
public final class Assignment {
  private final double[][] cost;
  private final int columns;
  private final double[] rowPrice;
  private final double[] columnPrice;

  /** The row of each column; the extra last column holds the row that is being placed. */
  private final int[] holder;

  private Assignment(double[][] cost) {
    this.cost = cost;
    columns = cost[0].length;
    rowPrice = new double[cost.length];
    columnPrice = new double[columns + 1];
    holder = new int[columns + 1];
    Arrays.fill(holder, -1);
  }

  /** The column of each row at the least total cost. There must be no more rows than columns. */
  public static int[] solve(double[][] cost) {
    Assignment assignment = new Assignment(cost);
    for (int row = 0; row < cost.length; row++) {
      assignment.place(row);
    }
    int[] chosen = new int[cost.length];
    for (int column = 0; column < assignment.columns; column++) {
      if (assignment.holder[column] >= 0) {
        chosen[assignment.holder[column]] = column;
      }
    }
    return chosen;
  }

  private void place(int newRow) {
    double[] slack = new double[columns];
    Arrays.fill(slack, Double.POSITIVE_INFINITY);
    int[] cameFrom = new int[columns];
    boolean[] reached = new boolean[columns + 1];
    int at = columns;
    holder[at] = newRow;
    while (holder[at] >= 0) {
      reached[at] = true;
      int row = holder[at];
      int next = -1;
      for (int column = 0; column < columns; column++) {
        if (!reached[column]) {
          double reduced = cost[row][column] - rowPrice[row] - columnPrice[column];
          if (reduced < slack[column]) {
            slack[column] = reduced;
            cameFrom[column] = at;
          }
          next = next < 0 || slack[column] < slack[next] ? column : next;
        }
      }
      reprice(slack[next], reached, slack);
      at = next;
    }
    for (; at != columns; at = cameFrom[at]) {
      holder[at] = holder[cameFrom[at]];
    }
  }

  private void reprice(double step, boolean[] reached, double[] slack) {
    for (int column = 0; column <= columns; column++) {
      if (reached[column]) {
        rowPrice[holder[column]] += step;
        columnPrice[column] -= step;
      } else {
        slack[column] -= step;
      }
    }
  }
}
