package org.gerve.internal.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.report.DateLine;
import org.gerve.internal.report.page.PlotSpace.Coordinate;
import org.gerve.internal.table.Geocodes;
import org.gerve.result.Ellipsoid;

/** A way to lay the points of a {@link PlotSpace} out on a plane. */
sealed interface Layout {
  int VERTICES = 64;

  /** The place of a point, with NaN if it has none. */
  double[] place(double[] point);

  /** The confidence ellipse of a mode's place, from its region over the coordinates. */
  List<double[]> outline(Ellipsoid region);

  /** The title of axis 0 or 1. */
  String title(int axis);

  /** How an axis reads. */
  default AxisScale scale(int axis, Span span, int ticks) {
    return AxisScale.linear(span, ticks);
  }

  /** Two coordinates as they are; with only one to show, it is both. */
  record AxisPair(int x, int y, List<Coordinate> coordinates) implements Layout {
    Coordinate along(int axis) {
      return coordinates.get(axis == 0 ? x : y);
    }

    @Override
    public double[] place(double[] point) {
      return new double[] {point[x], point[y]};
    }

    @Override
    public List<double[]> outline(Ellipsoid region) {
      double[] center = region.center();
      double[][] outline = region.outline(x, y, VERTICES);
      for (double[] at : outline) {
        Arrays.setAll(at, a -> along(a).ruler().placeAround(center[a == 0 ? x : y], at[a]));
      }
      return List.of(outline);
    }

    @Override
    public String title(int axis) {
      return along(axis).title();
    }

    @Override
    public AxisScale scale(int axis, Span span, int ticks) {
      return along(axis).ruler().scale(span, ticks);
    }
  }

  /** A map of longitude and latitude, in metres. */
  sealed interface OfEarth extends Layout {
    List<Coordinate> coordinates();

    /** The longitudes and latitudes around an ellipse. */
    default Stream<double[]> rim(Ellipsoid region) {
      return Arrays.stream(
          region.outline(coordinates().get(0).column(), coordinates().get(1).column(), VERTICES));
    }

    @Override
    default String title(int axis) {
      return coordinates().get(axis).title();
    }
  }

  /** A part of the Earth, seen from above its middle. */
  record Ground(Globe globe, List<Coordinate> coordinates) implements OfEarth {
    static Ground about(double[] place, List<Coordinate> coordinates) {
      return new Ground(new Globe(place[0], place[1], Geocodes.PLAIN, false), coordinates);
    }

    @Override
    public double[] place(double[] point) {
      return globe.toPlane(point[0], point[1]);
    }

    @Override
    public List<double[]> outline(Ellipsoid region) {
      return rim(region).map(this::place).toList();
    }
  }

  /** The whole Earth. */
  record World(EqualEarth map, List<Coordinate> coordinates) implements OfEarth {
    @Override
    public double[] place(double[] point) {
      return EqualEarth.at(map.east(point[0]), point[1]);
    }

    /** An ellipse on the map's edge runs over it, and is not torn in two. */
    @Override
    public List<double[]> outline(Ellipsoid region) {
      double east = map.east(region.center()[coordinates.get(0).column()]);
      return rim(region)
          .map(at -> EqualEarth.at(DateLine.near(map.east(at[0]), east), at[1]))
          .toList();
    }
  }

  /** One coordinate's part in two directions: its standardised value times a weight for each. */
  record Loading(int coordinate, double center, double scale, double x, double y) {
    double weight(int axis) {
      return axis == 0 ? x : y;
    }
  }

  /** Two directions through many coordinates. */
  record Oblique(List<Loading> loadings, List<Coordinate> coordinates, List<String> titles)
      implements Layout {
    @Override
    public double[] place(double[] point) {
      double[] place = new double[2];
      for (Loading loading : loadings) {
        double z = (point[loading.coordinate()] - loading.center()) / loading.scale();
        place[0] += loading.x() * z;
        place[1] += loading.y() * z;
      }
      return place;
    }

    @Override
    public List<double[]> outline(Ellipsoid region) {
      double[][] full = region.covariance();
      double[] center = region.center();
      double[][] flat = new double[2][2];
      for (Loading a : loadings) {
        for (Loading b : loadings) {
          double scaled = full[a.coordinate()][b.coordinate()] / unit(a, center) / unit(b, center);
          flat[0][0] += a.x() * scaled * b.x();
          flat[0][1] += a.x() * scaled * b.y();
          flat[1][1] += a.y() * scaled * b.y();
        }
      }
      flat[1][0] = flat[0][1];
      double[] point = new double[center.length];
      Arrays.setAll(point, a -> coordinates.get(a).ruler().place(center[a]));
      Ellipsoid shadow = new Ellipsoid(place(point), flat, region.samples(), region.level(), false);
      return List.of(shadow.outline(0, 1, VERTICES));
    }

    /** One standardised step near a row, in the column's own unit. */
    private double unit(Loading loading, double[] row) {
      Ruler ruler = coordinates.get(loading.coordinate()).ruler();
      return loading.scale() / ruler.slope(row[loading.coordinate()]);
    }

    @Override
    public String title(int axis) {
      return titles.get(axis);
    }
  }
}
