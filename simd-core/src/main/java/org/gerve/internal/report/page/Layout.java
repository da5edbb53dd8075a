package org.gerve.internal.report.page;

import java.util.Arrays;
import java.util.List;
import org.gerve.internal.view.Projection;
import org.gerve.result.Ellipsoid;

/** A way to lay rows out on a plane. */
sealed interface Layout {
  int VERTICES = 64;

  /** The place of a row, with NaN if it has none. */
  double[] place(double[] row);

  /** The confidence ellipse of a mode's place. */
  List<double[]> outline(Ellipsoid region);

  /** The title of axis 0 or 1. */
  String title(int axis);

  /** Two columns as they are; with only one to show, it is both. */
  record ColumnPair(int x, int y, List<String> titles) implements Layout {
    @Override
    public double[] place(double[] row) {
      return new double[] {row[x], row[y]};
    }

    @Override
    public List<double[]> outline(Ellipsoid region) {
      return List.of(region.outline(x, y, VERTICES));
    }

    @Override
    public String title(int axis) {
      return titles.get(axis);
    }
  }

  /** Longitude and latitude, as metres east and north. */
  record Ground(Projection projection, List<String> titles) implements Layout {
    @Override
    public double[] place(double[] row) {
      return projection.forward(row[0], row[1]);
    }

    @Override
    public List<double[]> outline(Ellipsoid region) {
      return Arrays.stream(region.outline(0, 1, VERTICES)).map(this::place).toList();
    }

    @Override
    public String title(int axis) {
      return titles.get(axis);
    }
  }

  /** One column's part in two directions: its standardised value times a weight for each. */
  record Loading(int column, double center, double scale, double x, double y) {
    double weight(int axis) {
      return axis == 0 ? x : y;
    }
  }

  /** Two directions through many columns. */
  record Oblique(List<Loading> loadings, List<String> titles) implements Layout {
    @Override
    public double[] place(double[] row) {
      double[] place = new double[2];
      for (Loading loading : loadings) {
        double z = (row[loading.column()] - loading.center()) / loading.scale();
        place[0] += loading.x() * z;
        place[1] += loading.y() * z;
      }
      return place;
    }

    @Override
    public List<double[]> outline(Ellipsoid region) {
      double[][] full = region.covariance();
      double[][] flat = new double[2][2];
      for (Loading a : loadings) {
        for (Loading b : loadings) {
          double scaled = full[a.column()][b.column()] / a.scale() / b.scale();
          flat[0][0] += a.x() * scaled * b.x();
          flat[0][1] += a.x() * scaled * b.y();
          flat[1][1] += a.y() * scaled * b.y();
        }
      }
      flat[1][0] = flat[0][1];
      Ellipsoid shadow =
          new Ellipsoid(place(region.center()), flat, region.samples(), region.level(), false);
      return List.of(shadow.outline(0, 1, VERTICES));
    }

    @Override
    public String title(int axis) {
      return titles.get(axis);
    }
  }
}
