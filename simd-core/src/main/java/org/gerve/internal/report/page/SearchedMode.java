package org.gerve.internal.report.page;

import java.util.Arrays;
import java.util.List;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.modes.Precision;
import org.gerve.internal.transform.View;

/**
 * Puts a cluster's marker, and its error, in the space that was searched. Along the numeric axes it
 * is the mode. Categories have no peak, so along their scores it is the mean of the cluster's rows.
 */
final class SearchedMode {
  private final View view;
  private final int firstScore;
  private final double[] marker;

  /** The cluster's points that have every score. */
  private final List<double[]> scored;

  SearchedMode(View view, double[] mode, List<double[]> points) {
    this.view = view;
    firstScore = view.dimension() - view.embedding().dimension();
    scored =
        points.stream()
            .filter(
                point -> Arrays.stream(point, firstScore, point.length).allMatch(Double::isFinite))
            .toList();
    marker = mode.clone();
    for (int a = firstScore; a < marker.length; a++) {
      int axis = a;
      marker[a] = scored.stream().mapToDouble(point -> point[axis]).average().orElse(0);
    }
  }

  double[] marker() {
    return marker;
  }

  /** The covariance of the marker's error. */
  double[][] covariance(Precision precision) {
    double[][] tangents = new double[marker.length][view.measured()];
    for (int a = 0; a < view.measured(); a++) {
      if (a < view.frame().cycles()) {
        tangents[a][a] = -Math.sin(view.angle(marker, a));
        tangents[view.measured() + a][a] = Math.cos(view.angle(marker, a));
      } else {
        tangents[a][a] =
            view.subspace() == null ? view.features().slope(a, precision.units().place()[a]) : 1;
      }
    }
    double[][] covariance =
        view.measured() == 0
            ? new double[marker.length][marker.length]
            : Algebra.sandwich(tangents, precision.covariance());
    double pairs = Math.max(1, scored.size() * (scored.size() - 1.0));
    for (double[] point : scored) {
      for (int a = firstScore; a < marker.length; a++) {
        for (int b = firstScore; b < marker.length; b++) {
          covariance[a][b] += (point[a] - marker[a]) * (point[b] - marker[b]) / pairs;
        }
      }
    }
    return covariance;
  }
}
