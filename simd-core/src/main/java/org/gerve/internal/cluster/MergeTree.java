package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Pieces;
import org.jspecify.annotations.Nullable;

/**
 * Merges pieces across their saddles, the least distinct first, and records each merge. Each group
 * is known by its summit, its highest piece. The idea is that of Chazal, Guibas, Oudot and Skraba
 * (2013), Persistence-based clustering in Riemannian manifolds, Journal of the ACM 60:41, with
 * peaks tested against their saddles as in d'Errico, Facco, Laio and Rodriguez (2021), Automatic
 * topography of high-dimensional data sets, Information Sciences 560:476-492.
 */
public final class MergeTree {
  /** A way that drops this many nats below the lower summit is a valley, if the summits agree. */
  private static final double DROP = 0.28;

  /** The same for a way round, such as along a ring, where the density may well rise and fall. */
  private static final double DROP_OF_DETOUR = 3.25;

  /** A way round stays this many nats above the straight line. */
  private static final double DETOUR = 0.2;

  /**
   * Given clusters stand at least this far above significance, so that their sizes can rank them.
   */
  static final double VOTED = 0.1;

  /**
   * The group of one summit joins that of a higher one.
   *
   * @param level how distinct they are, where 1 is just significant
   */
  public record Merge(int higher, int lower, double level, double evidence) {}

  private record Crossing(Saddles.Saddle saddle, double level) {}

  private final Pieces pieces;
  private final Saddles saddles;
  private final Workers workers;
  private final double[] heights;
  private final int[] summits;

  /** Only given clusters have them. */
  private final @Nullable Bulks bulks;

  private final Map<List<Integer>, Saddles.Saddle> straights = new HashMap<>();
  private final List<Merge> merges = new ArrayList<>();

  private MergeTree(Pieces pieces, @Nullable Bulks bulks, Workers workers) {
    this.bulks = bulks;
    this.pieces = pieces;
    this.workers = workers;
    saddles = new Saddles(pieces);
    heights = IntStream.range(0, pieces.size()).mapToDouble(saddles::height).toArray();
    summits = IntStream.range(0, pieces.size()).toArray();
  }

  /**
   * Each piece's cluster, counted from 0, once all that no significant valley separates has merged.
   * A lone valley must be convincing.
   */
  public static int[] clusters(Pieces pieces, Workers workers) {
    MergeTree tree = new MergeTree(pieces, null, workers);
    tree.merge(tree.saddles.touching(workers), Valley.convincing(pieces));
    boolean several =
        IntStream.of(tree.summits).distinct().count() > 1
            || tree.merges.stream().filter(m -> m.level >= 1).count() > 1;
    int[] summits = IntStream.range(0, pieces.size()).toArray();
    for (Merge merge : tree.merges) {
      if (!several || merge.level < 1) {
        relabel(summits, merge.lower, merge.higher);
      }
    }
    return Groups.compacted(summits);
  }

  /** The summit of each of some clusters, and the merges that make one of them all. */
  public record Hierarchy(List<Integer> summits, List<Merge> merges) {}

  /** Merges given clusters of pieces to the end. */
  public static Hierarchy above(Pieces pieces, int[] clusters, Workers workers) {
    Bulks bulks = new Bulks(pieces, Groups.count(clusters));
    MergeTree tree = new MergeTree(pieces, bulks, workers);
    List<Integer> summits = new ArrayList<>();
    for (int[] own : Groups.members(clusters)) {
      int summit =
          IntStream.of(own)
              .boxed()
              .max(Comparator.comparingDouble(p -> tree.heights[p]))
              .orElseThrow();
      IntStream.of(own).forEach(p -> tree.summits[p] = summit);
      IntStream.of(own).filter(p -> p != summit).forEach(p -> bulks.join(summit, p));
      summits.add(summit);
    }
    tree.merge(
        Stream.concat(tree.saddles.touching(workers).stream(), tree.bridges().stream()).toList(),
        Double.POSITIVE_INFINITY);
    while (tree.merges.size() < summits.size() - 1) {
      tree.merge(tree.bridges(), Double.POSITIVE_INFINITY);
    }
    return new Hierarchy(summits, tree.merges);
  }

  /** From each group to the nearest piece of another. */
  private List<Saddles.Saddle> bridges() {
    List<Saddles.Saddle> bridges = new ArrayList<>();
    for (int[] group : Groups.members(summits)) {
      int from = -1;
      int to = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int a : group) {
        for (int b = 0; b < summits.length; b++) {
          double distance = pieces.get(a).roughDistance(pieces.get(b));
          if (summits[a] != summits[b] && (to < 0 || distance < least)) {
            least = distance;
            from = a;
            to = b;
          }
        }
      }
      if (to >= 0) {
        bridges.add(straight(from, to));
      }
    }
    return bridges;
  }

  /** Merges across the saddles whose evidence is below a bound. */
  private void merge(List<Saddles.Saddle> ways, double bound) {
    Queue<Crossing> queue = new PriorityQueue<>(Comparator.comparingDouble(Crossing::level));
    ways.forEach(saddle -> queue.add(new Crossing(saddle, level(saddle, saddle.evidence()))));
    while (!queue.isEmpty()) {
      workers.checkCancelled();
      Crossing crossing = queue.remove();
      Saddles.Saddle saddle = crossing.saddle;
      int a = summits[saddle.a()];
      int b = summits[saddle.b()];
      if (a == b || saddle.evidence() >= bound) {
        continue;
      }
      // A saddle only gains in evidence as the summits on its two sides rise.
      double evidence = evidence(saddle);
      double level = level(saddle, evidence);
      if (level > crossing.level) {
        queue.add(new Crossing(saddle, level));
      } else if (evidence < bound) {
        int higher = heights[a] >= heights[b] ? a : b;
        double reached = merges.isEmpty() ? crossing.level : merges.get(merges.size() - 1).level;
        merges.add(new Merge(higher, a + b - higher, Math.max(reached, crossing.level), evidence));
        relabel(summits, a + b - higher, higher);
        if (bulks != null) {
          bulks.join(higher, a + b - higher);
        }
      }
    }
  }

  private static void relabel(int[] labels, int from, int to) {
    Arrays.setAll(labels, i -> labels[i] == from ? to : labels[i]);
  }

  /**
   * The saddle's own evidence, or that between the summits if the way drops far enough. So a thin
   * piece between two peaks joins one of them, and does not bridge to the other.
   */
  private double evidence(Saddles.Saddle saddle) {
    int a = summits[saddle.a()];
    int b = summits[saddle.b()];
    if (a == saddle.a() && b == saddle.b()) {
      return saddle.evidence();
    }
    Saddles.Saddle straight = straight(a, b);
    boolean detour = height(saddle) > height(straight) + DETOUR;
    double byDrop = Valley.significant(pieces) * drop(saddle) / (detour ? DROP_OF_DETOUR : DROP);
    return Math.max(saddle.evidence(), Math.min(byDrop, straight.evidence()));
  }

  /** Evidence grows with the rows, so among significant valleys it is the depth that ranks. */
  private double level(Saddles.Saddle saddle, double evidence) {
    double level = Math.min(evidence / Valley.significant(pieces), Math.sqrt(1 + drop(saddle)));
    return bulks == null
        ? level
        : 1
            + (Math.max(1, level) - 1 + VOTED)
                * bulks.importance(summits[saddle.a()], summits[saddle.b()], drop(saddle));
  }

  /** How far the log density falls from the lower of the two summits to the saddle. */
  private double drop(Saddles.Saddle saddle) {
    return Math.min(heights[summits[saddle.a()]], heights[summits[saddle.b()]]) - height(saddle);
  }

  private double height(Saddles.Saddle saddle) {
    return Math.min(saddle.height(), Math.min(heights[saddle.a()], heights[saddle.b()]));
  }

  private Saddles.Saddle straight(int a, int b) {
    return straights.computeIfAbsent(List.of(a, b), k -> saddles.straight(a, b, workers.kernel()));
  }
}
