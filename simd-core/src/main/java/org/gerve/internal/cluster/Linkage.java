package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.List;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.UnionFind;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/**
 * Joins pieces into clusters across every boundary that has no valley. Pieces that the graph does
 * not connect, or that lie in different {@link Basins}, stay apart.
 */
final class Linkage {
  /** Pieces meet at an angle, or differ in width, from this {@link Piece#shapeDistance} on. */
  private static final double UNLIKE = 0.1;

  /** A band goes on if its log density falls by less than this at a boundary of so many links. */
  private static final double EVEN = 0.3;

  private static final int BAND_LINKS = 8;

  /** A tight group has under half its field's deviation, and lies five of its own from its mean. */
  private static final double LOG_TIGHTER = Math.log(2);

  private static final double OFF_CENTRE = 5;

  /** What it adds to the evidence that no points across a boundary touch. */
  private static final double GAP = 0.8;

  /**
   * In a small sample, a valley needs so much more evidence if no other shows that there are
   * several modes. In a large one the penalty asks for that anyway.
   */
  private static final double LONE = 0.8;

  private final Pieces pieces;
  private final Subgraph graph;
  private final Kernel kernel;
  private final int[] basins;
  private final double[] logDensities;

  Linkage(Pieces pieces, Subgraph graph, Kernel kernel) {
    this.pieces = pieces;
    this.graph = graph;
    this.kernel = kernel;
    basins = pieces.all().stream().mapToInt(graph::basin).toArray();
    logDensities = pieces.all().stream().mapToDouble(graph::logDensity).toArray();
  }

  /** Each piece's cluster, counted from 0. */
  int[] clusters(double threshold) {
    List<Boundary> boundaries = Boundary.longest(graph.boundaries(pieces), pieces.size());
    int[] clusters = join(boundaries, threshold);
    double more = LONE - Valley.penalty(Math.max(1, pieces.total() / Valley.FEW_ROWS));
    return Groups.count(clusters) == 2 && more > 0 ? join(boundaries, threshold + more) : clusters;
  }

  private int[] join(List<Boundary> boundaries, double threshold) {
    UnionFind clusters = new UnionFind(pieces.size());
    List<Boundary> gaps = new ArrayList<>();
    for (Boundary boundary : boundaries) {
      if (clusters.find(boundary.a()) == clusters.find(boundary.b()) || isApart(boundary)) {
        continue;
      }
      if (!boundary.touches()) {
        gaps.add(boundary);
      } else if (isBand(boundary) || valley(boundary) < threshold) {
        clusters.join(boundary.a(), boundary.b());
      }
    }
    double[] evidence = gaps.stream().mapToDouble(this::valley).toArray();
    for (int g = 0; g < gaps.size(); g++) {
      if (Math.max(evidence[g], pooled(gaps.get(g), gaps, evidence, clusters)) + GAP < threshold) {
        clusters.join(gaps.get(g).a(), gaps.get(g).b());
      }
    }
    return Groups.compacted(clusters.roots());
  }

  /**
   * The evidence of all the gaps between two clusters, by Stouffer's method with their edges as
   * weights. A chance gap in a curve lies in one place, while two curves side by side show many.
   */
  private static double pooled(
      Boundary gap, List<Boundary> gaps, double[] evidence, UnionFind clusters) {
    int a = clusters.find(gap.a());
    int b = clusters.find(gap.b());
    double sum = 0;
    double squares = 0;
    for (int g = 0; g < evidence.length; g++) {
      int x = clusters.find(gaps.get(g).a());
      int y = clusters.find(gaps.get(g).b());
      if ((x == a && y == b) || (x == b && y == a)) {
        double weight = gaps.get(g).edges();
        sum += weight * evidence[g];
        squares += weight * weight;
      }
    }
    return sum / Math.sqrt(squares);
  }

  /**
   * The z-score of a boundary: by the valley test, or by the graph where that is what parts them.
   */
  double evidence(Boundary boundary) {
    double fall =
        Math.max(logDensities[boundary.a()], logDensities[boundary.b()]) - boundary.logDensity();
    return isApart(boundary) && boundary.links() > 0
        ? Math.max(valley(boundary), fall * Math.sqrt(NeighbourGraph.NEIGHBOURS / 2.0))
        : valley(boundary);
  }

  private double valley(Boundary boundary) {
    return Valley.evidence(pieces, pieces.get(boundary.a()), pieces.get(boundary.b()), kernel);
  }

  private boolean isApart(Boundary boundary) {
    Piece a = pieces.get(boundary.a());
    Piece b = pieces.get(boundary.b());
    return basins[boundary.a()] != basins[boundary.b()]
        || isTightIn(a, b, boundary)
        || isTightIn(b, a, boundary);
  }

  /**
   * Projected on a line, a wide field swamps a tight group on its slope, and in many dimensions the
   * graph blurs the shallow valley between them.
   */
  private boolean isTightIn(Piece group, Piece field, Boundary boundary) {
    double tighter = (group.shape().logPeak() - field.shape().logPeak()) / group.mean().length;
    return !graph.isPlanar()
        && tighter > LOG_TIGHTER
        && graph.logDensity(group) - boundary.logDensity() > EVEN
        && group.shape().squaredDistance(field.mean()) > OFF_CENTRE * OFF_CENTRE;
  }

  /** A corner or a junction in a band shows a valley on any line, though the density is even. */
  private boolean isBand(Boundary boundary) {
    double fall =
        Math.min(logDensities[boundary.a()], logDensities[boundary.b()]) - boundary.logDensity();
    return graph.isPlanar()
        && boundary.links() >= BAND_LINKS
        && fall < EVEN
        && pieces.get(boundary.a()).shapeDistance(pieces.get(boundary.b())) > UNLIKE;
  }
}
