package org.gerve.internal.transform;

/**
 * An end of an axis where values pile up: a detection limit, a saturated sensor, a floor of zero.
 * Such a value says that the true one lies somewhere beyond, not that there is a mode.
 *
 * @param side -1 for the low end, 1 for the high end
 * @param edge the coordinate from which on a point is at the limit
 */
public record Limit(int axis, int side, double edge) {
  public boolean holds(double coordinate) {
    return side * (coordinate - edge) >= 0;
  }
}
