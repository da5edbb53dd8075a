package org.gerve.internal.geo;

import org.gerve.internal.table.Geocodes;

/** A flat map of the Earth, in metres east and north of its centre. */
public sealed interface Chart permits Globe, Projection {
  /** Of the centre. */
  double longitude();

  double latitude();

  Geocodes geocodes();

  /** The place of a row on the map; NaN for both coordinates if it has none. */
  double[] toPlane(double[] row);

  /** The row of a place on the map. */
  double[] toRow(double east, double north);

  /** A row that lies so far from the centre has no cluster. */
  double reach();
}
