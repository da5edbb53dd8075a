package org.gerve.internal.report.page;

import java.util.List;
import java.util.Optional;
import org.gerve.internal.report.page.DrawnRows.DrawnRow;
import org.gerve.result.Ellipsoid;

/**
 * The drawn rows and the modes as points of a few coordinates, of which a layout makes a plane.
 *
 * @param searched whether the coordinates are those of the search, and not the user's columns
 * @param points one for each of the rows
 * @param regions per mode, its confidence region over the coordinates, before their rulers apply
 */
record PlotSpace(
    boolean searched,
    List<Coordinate> coordinates,
    List<DrawnRow> rows,
    List<double[]> points,
    List<double[]> modes,
    List<Optional<Ellipsoid>> regions) {
  /** The column of a coordinate of the search. */
  static final int NO_COLUMN = -1;

  record Coordinate(String name, int column, Ruler ruler) {
    String title() {
      return ruler.title(name);
    }
  }

  /** The point of a row, for coordinates that are columns. */
  static double[] point(List<Coordinate> coordinates, double[] cells) {
    return coordinates.stream().mapToDouble(c -> c.ruler().place(cells[c.column()])).toArray();
  }
}
