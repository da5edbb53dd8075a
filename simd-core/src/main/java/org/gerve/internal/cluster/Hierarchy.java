package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.UnionFind;
import org.gerve.internal.mixture.Piece;
import org.hipparchus.util.MathArrays;

/**
 * Merges clusters two at a time, up to one. The cost of a merge is the root of the scatter that it
 * adds (Ward 1963, Hierarchical grouping to optimize an objective function, JASA 58:236-244), and
 * less if many edges of the graph cross between the two. So touching clusters merge before far
 * ones, and small ones before large ones.
 */
final class Hierarchy {
  /** Clusters are fully apart if no more than this share of the smaller one's edges cross. */
  private static final double APART = 1e-3;

  /**
   * One cluster joins another that has a higher peak, and is known by that one's number from then.
   *
   * @param level above 1, and about 3 for two ordinary clusters that lie far apart
   * @param evidence the z-score of the boundary between them
   */
  record Merge(int higher, int lower, double level, double evidence) {}

  private final PieceClusters clusters;
  private final List<Boundary> boundaries;
  private final UnionFind joined;
  private final Moments[] groups;
  private final double[][] means;
  private final float[][] edges;
  private final double edgesPerMass;

  /** Twice the scatter of all the points, for each cluster. */
  private final double unit;

  private Hierarchy(PieceClusters clusters, Subgraph graph) {
    this.clusters = clusters;
    boundaries = graph.boundaries(clusters.pieces());
    groups = clusters.wholes().stream().map(Piece::moments).toArray(Moments[]::new);
    joined = new UnionFind(groups.length);
    means = Arrays.stream(groups).map(Moments::mean).toArray(double[][]::new);
    edges = new float[groups.length][groups.length];
    int[] clusterOf = clusters.clusterOf();
    boundaries.forEach(b -> edges[clusterOf[b.a()]][clusterOf[b.b()]] += (float) b.edges());
    Moments all = Arrays.stream(groups).reduce(Moments::union).orElseThrow();
    unit = 2 * all.scatter() / groups.length + Double.MIN_NORMAL;
    edgesPerMass =
        graph.edgesPerPoint() * clusters.pieces().sample().points().size() / all.weight();
  }

  /** The merges in their order, which is that of their levels. */
  static List<Merge> of(PieceClusters clusters, Subgraph graph, Kernel kernel) {
    return new Hierarchy(clusters, graph).merges(new Linkage(clusters.pieces(), graph, kernel));
  }

  private List<Merge> merges(Linkage linkage) {
    List<Piece> summits = clusters.best(Piece::logHeight);
    int[] partners = IntStream.range(0, groups.length).map(this::cheapestPartner).toArray();
    List<Merge> merges = new ArrayList<>();
    for (double level = 1; merges.size() < groups.length - 1; ) {
      int a = least(open(), c -> cost(c, partners[c]));
      int b = partners[a];
      int higher = summits.get(a).logHeight() >= summits.get(b).logHeight() ? a : b;
      level = Math.max(level, 1 + cost(a, b));
      merges.add(new Merge(higher, a + b - higher, level, linkage.evidence(between(a, b))));
      join(higher, a + b - higher);
      open()
          .filter(c -> c == higher || partners[c] == a || partners[c] == b)
          .forEach(c -> partners[c] = cheapestPartner(c));
    }
    return merges;
  }

  /** The groups that have joined no other. */
  private IntStream open() {
    return IntStream.range(0, groups.length).filter(c -> joined.find(c) == c);
  }

  private int cheapestPartner(int group) {
    return least(open().filter(other -> other != group), other -> cost(group, other));
  }

  /** The item with the least value, or -1. */
  private static int least(IntStream items, IntToDoubleFunction value) {
    int best = -1;
    double least = 0;
    for (int item : items.toArray()) {
      double own = value.applyAsDouble(item);
      if (best < 0 || own < least) {
        best = item;
        least = own;
      }
    }
    return best;
  }

  private double cost(int a, int b) {
    double first = groups[a].weight();
    double second = groups[b].weight();
    double ward =
        Math.sqrt(first * second / (first + second) / unit)
            * MathArrays.distance(means[a], means[b]);
    double crossing = (edges[a][b] + edges[b][a]) / (edgesPerMass * Math.min(first, second));
    return 2 * ward * Math.log1p(1 / (crossing + APART)) / Math.log1p(1 / APART);
  }

  /** The longest boundary between two groups or, if they have none, two pieces that lie close. */
  private Boundary between(int a, int b) {
    int[] groupOf = Groups.at(joined.roots(), clusters.clusterOf());
    return boundaries.stream()
        .filter(
            x ->
                Math.min(groupOf[x.a()], groupOf[x.b()]) == Math.min(a, b)
                    && Math.max(groupOf[x.a()], groupOf[x.b()]) == Math.max(a, b))
        .max(Comparator.comparingInt(Boundary::edges))
        .orElseGet(
            () -> {
              int from = nearest(a, means[b], groupOf);
              return new Boundary(
                  from, nearest(b, clusters.pieces().get(from).mean(), groupOf), 0, 0, 0, false);
            });
  }

  private int nearest(int group, double[] place, int[] groupOf) {
    return least(
        IntStream.range(0, groupOf.length).filter(p -> groupOf[p] == group),
        p -> MathArrays.distance(clusters.pieces().get(p).mean(), place));
  }

  private void join(int kept, int gone) {
    joined.join(kept, gone);
    groups[kept] = groups[kept].union(groups[gone]);
    means[kept] = groups[kept].mean();
    for (int other = 0; other < groups.length; other++) {
      edges[kept][other] += edges[gone][other];
      edges[other][kept] += edges[other][gone];
    }
  }
}
