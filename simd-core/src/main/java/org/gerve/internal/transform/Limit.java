package org.gerve.internal.transform;

/**
 * An end of an axis where values pile up: a detection limit, a saturated sensor, a floor of zero.
 * Such a value says that the true one lies somewhere beyond, not that there is a mode.
 *
 * @param side -1 for the low end, 1 for the high end
 * @param edge the coordinate from which on a point is at the limit
 */
public record Limit(int axis, int side, double edge) {
  private boolean holds(double coordinate) {
    return side * (coordinate - edge) >= 0;
  }

  /**
   * How far a coordinate moves if the pile is spread over a triangular tail of length 1.
   *
   * @param lot a uniform number from 0 to 1
   */
  public double tail(double coordinate, double lot) {
    return holds(coordinate) ? side * (1 - Math.sqrt(lot)) : 0;
  }
}
