package org.gerve.internal.hotspots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.mixture.KdTree;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The rows around a disc, counted in cells: a sector of directions by a band of distances. */
final class Ring {
  /** The span of the whole ring, in any dimension. */
  static final int ALL = Integer.MAX_VALUE;

  /** A plane has so many sectors. In any other dimension there are two for each axis. */
  private static final int SECTORS = 16;

  /** In a plane, each band is one radius wide. In more dimensions they keep those volumes. */
  private static final int BANDS = 3;

  /** Boxes this share of the radius wide are counted where their centre of mass lies. */
  private static final double RESOLUTION = 1.0 / 32;

  /** A cell belongs to another disc if its middle lies within so many radii of that one's. */
  private static final double COVERED = 1.5;

  /** Some cells together: their weight, and their volume in discs. */
  record Patch(double weight, double volume) {
    static final Patch EMPTY = new Patch(0, 0);

    Patch plus(Patch other) {
      return new Patch(weight + other.weight, volume + other.volume);
    }

    double density() {
      return volume > 0 ? weight / volume : 0;
    }
  }

  /** Neighbouring sectors, with their outermost band apart from the rest. */
  record Arc(Patch inner, Patch outer) {
    static final Arc NONE = new Arc(Patch.EMPTY, Patch.EMPTY);

    Patch whole() {
      return inner.plus(outer);
    }

    Arc plus(Arc other) {
      return new Arc(inner.plus(other.inner), outer.plus(other.outer));
    }
  }

  private final double[] center;
  private final double radius;

  /** East and north on a globe; otherwise the axes serve. */
  private final double @Nullable [][] tangents;

  private final int d;
  private final double[] edges = new double[BANDS + 1];
  private final double[][] weights;
  private double squaredWeights;

  private Ring(double[] center, double radius, @Nullable Globe globe) {
    this.center = center;
    this.radius = radius;
    tangents = globe == null ? null : Arrays.copyOf(globe.directions(center), 2);
    d = globe == null ? center.length : 2;
    // A cap has the area of a flat disc whose radius is its chord, up to the whole sphere's.
    double farthest = globe == null ? Double.MAX_VALUE : Math.max(radius, 2 * Globe.RADIUS);
    Arrays.setAll(edges, b -> Math.min(farthest, radius * Math.pow(b + 1, 2.0 / Math.max(2, d))));
    weights = new double[d == 2 ? SECTORS : 2 * d][BANDS];
  }

  /**
   * Counts the rows about a point.
   *
   * @param globe on whose surface they lie, if the points are in space
   */
  static Ring of(KdTree tree, double[] center, double radius, @Nullable Globe globe) {
    Ring ring = new Ring(center, radius, globe);
    tree.visit(center, ring.edges[BANDS], RESOLUTION * radius, ring::add);
    return ring;
  }

  private void add(double[] point, double weight, double squares) {
    double distance = MathArrays.distance(point, center);
    if (distance > radius && distance <= edges[BANDS]) {
      int band = 0;
      while (distance > edges[band + 1]) {
        band++;
      }
      weights[sector(offset(point, distance))][band] += weight;
      squaredWeights += squares;
    }
  }

  /** Where a point at some distance lies, seen from the centre along the surface. */
  private double[] offset(double[] point, double distance) {
    double[] offset = Algebra.minus(point, center);
    if (tangents == null) {
      return offset;
    }
    double[] level = Algebra.times(tangents, offset);
    return Algebra.times(distance / Math.max(1e-9, Math.sqrt(Algebra.dot(level, level))), level);
  }

  private int sector(double[] offset) {
    if (d == 2) {
      double turns = Math.atan2(offset[1], offset[0]) / (2 * Math.PI);
      return Math.floorMod(Math.round(SECTORS * turns), SECTORS);
    }
    int longest = 0;
    for (int a = 1; a < d; a++) {
      longest = Math.abs(offset[a]) > Math.abs(offset[longest]) ? a : longest;
    }
    return 2 * longest + (offset[longest] < 0 ? 1 : 0);
  }

  private double[] middle(int sector, int band) {
    double distance = (edges[band] + edges[band + 1]) / 2;
    double[] middle = new double[d];
    if (d == 2) {
      middle[0] = distance * Math.cos(2 * Math.PI * sector / SECTORS);
      middle[1] = distance * Math.sin(2 * Math.PI * sector / SECTORS);
    } else {
      middle[sector / 2] = sector % 2 == 0 ? distance : -distance;
    }
    return middle;
  }

  /** Whether a disc about another point could cover any cell. */
  boolean meets(double[] other) {
    return MathArrays.distance(other, center) < edges[BANDS] + radius;
  }

  /** All the cells. */
  Patch whole() {
    return fullest(ALL, List.of()).whole();
  }

  double squaredWeights() {
    return squaredWeights;
  }

  /**
   * The densest run of so many sectors; outside a plane, the densest sector.
   *
   * @param others the centres of discs whose cells are left out
   */
  Arc fullest(int span, List<double[]> others) {
    List<Arc> sectors = sectors(others);
    if (span == ALL) {
      return sectors.stream().reduce(Arc.NONE, Arc::plus);
    }
    Arc fullest = Arc.NONE;
    for (int first = 0; first < sectors.size(); first++) {
      Arc arc = sectors.get(first);
      for (int s = 1; d == 2 && s < span; s++) {
        arc = arc.plus(sectors.get((first + s) % SECTORS));
      }
      boolean isFirst = fullest.whole().volume == 0;
      fullest = isFirst || arc.whole().density() > fullest.whole().density() ? arc : fullest;
    }
    return fullest;
  }

  private List<Arc> sectors(List<double[]> others) {
    List<double[]> offsets =
        others.stream().map(other -> offset(other, MathArrays.distance(other, center))).toList();
    List<Arc> sectors = new ArrayList<>();
    for (int s = 0; s < weights.length; s++) {
      int sector = s;
      IntPredicate covered =
          band ->
              offsets.stream()
                  .anyMatch(o -> MathArrays.distance(o, middle(sector, band)) < COVERED * radius);
      Patch[] cells = new Patch[BANDS];
      Arrays.setAll(
          cells, b -> covered.test(b) ? Patch.EMPTY : new Patch(weights[sector][b], volume(b)));
      sectors.add(new Arc(cells[0].plus(cells[1]), cells[2]));
    }
    return sectors;
  }

  private double volume(int band) {
    return (Math.pow(edges[band + 1] / radius, d) - Math.pow(edges[band] / radius, d))
        / weights.length;
  }
}
