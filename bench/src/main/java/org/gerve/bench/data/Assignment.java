package org.gerve.bench.data;

import java.util.Arrays;

/**
 * The linear assignment problem, by shortest augmenting paths. The benchmarks keep their own, so
 * that no score depends on the code being scored.
 */
final class Assignment {
  private Assignment() {}

  /** The least total cost of pairing as many rows with columns as the smaller side allows. */
  static double leastCost(double[][] cost) {
    int columns = cost[0].length;
    if (cost.length > columns) {
      double[][] transposed = new double[columns][];
      Arrays.setAll(transposed, j -> Arrays.stream(cost).mapToDouble(row -> row[j]).toArray());
      return leastCost(transposed);
    }
    int[] owner = new int[columns];
    Arrays.fill(owner, -1);
    for (int row = 0; row < cost.length; row++) {
      augment(cost, owner, row);
    }
    double total = 0;
    for (int j = 0; j < columns; j++) {
      total += owner[j] < 0 ? 0 : cost[owner[j]][j];
    }
    return total;
  }

  /** Gives a row a column by the cheapest chain of displacements, found as by Bellman and Ford. */
  private static void augment(double[][] cost, int[] owner, int row) {
    double[] price = cost[row].clone();
    int[] previous = new int[owner.length];
    Arrays.fill(previous, -1);
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int from = 0; from < owner.length; from++) {
        for (int to = 0; owner[from] >= 0 && to < owner.length; to++) {
          double moved = price[from] + cost[owner[from]][to] - cost[owner[from]][from];
          // The margin keeps rounding from making a cycle look profitable.
          if (moved < price[to] - 1e-12 * (1 + Math.abs(moved))) {
            price[to] = moved;
            previous[to] = from;
            improved = true;
          }
        }
      }
    }
    int end = -1;
    for (int j = 0; j < owner.length; j++) {
      end = owner[j] < 0 && (end < 0 || price[j] < price[end]) ? j : end;
    }
    for (; previous[end] >= 0; end = previous[end]) {
      owner[end] = owner[previous[end]];
    }
    owner[end] = row;
  }
}
