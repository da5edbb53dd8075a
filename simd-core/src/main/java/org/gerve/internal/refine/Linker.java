package org.gerve.internal.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Order;
import org.gerve.internal.support.Workers;

/**
 * Joins blobs into clusters as a falling water level joins islands: across the highest passes
 * first, and only where the pass is no significant valley. A thin blob between two peaks joins the
 * first and does not bridge to the second.
 */
final class Linker {
  private static final int PROBES = 8;

  /** Two blobs touch if they make up this share of the density at the pass between them. */
  private static final double LOG_OWN_SHARE = Math.log(0.3);

  /** A blob this many nats below both summits may be a bridge between them. */
  private static final double THIN = 0.4;

  /** A way round that drops this many nats below the lower summit is a valley too. */
  private static final double DEEP = 2.3;

  /** A way round must stay this many nats above the straight line to count as a ridge. */
  private static final double DETOUR = 0.2;

  /** Two neighbouring blobs: the lowest log density between them, and the valley's z-score. */
  private record Pass(int a, int b, double level, double evidence) {}

  private final Blobs blobs;
  private final Workers workers;
  private final Criteria criteria;
  private final double[] heights;
  private final int[] summit;
  private final boolean[] bridge;
  private final List<Pass> passes;
  private final Map<List<Integer>, Pass> directs = new HashMap<>();

  Linker(Blobs blobs, Criteria criteria, Workers workers) {
    this.blobs = blobs;
    this.criteria = criteria;
    this.workers = workers;
    heights = blobs.all().stream().mapToDouble(blob -> blobs.logDensity(blob.mean())).toArray();
    summit = IntStream.range(0, blobs.size()).toArray();
    bridge = new boolean[blobs.size()];
    List<int[]> pairs = neighbours();
    passes = new ArrayList<>();
    workers
        .map(pairs.size(), (worker, p) -> contact(pairs.get(p)[0], pairs.get(p)[1], worker))
        .forEach(pass -> pass.ifPresent(passes::add));
    passes.sort(Comparator.comparingDouble(Pass::level).reversed());
    flood();
    reduce();
  }

  private List<int[]> neighbours() {
    boolean[][] near = new boolean[blobs.size()][blobs.size()];
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < blobs.size(); a++) {
      int[] order =
          Order.ascending(blobs.all().stream().mapToDouble(blobs.get(a)::separation).toArray());
      for (int n = 0; n < Math.min(order.length, Fuser.NEIGHBOURS + 1); n++) {
        int b = order[n];
        if (b != a && !near[a][b]) {
          near[b][a] = true;
          pairs.add(new int[] {a, b});
        }
      }
    }
    return pairs;
  }

  /** The pass along the ridge between two blobs, unless others lie in the way. */
  private Optional<Pass> contact(int a, int b, Workers worker) {
    Blob from = blobs.get(a);
    Blob to = blobs.get(b);
    Blobs pair = blobs.with(List.of(from, to));
    double[] corner = from.junction(to);
    double[] low = lowest(pair, List.of(from.mean(), corner, to.mean()));
    double level = blobs.logDensity(low);
    double own = pair.logDensity(low);
    boolean atEnd = own >= Math.min(pair.logDensity(from.mean()), pair.logDensity(to.mean()));
    return atEnd || own > level + LOG_OWN_SHARE
        ? Optional.of(pass(a, b, level, worker))
        : Optional.empty();
  }

  /** The pass along the straight line between two blobs. */
  private Pass direct(int a, int b) {
    return directs.computeIfAbsent(
        List.of(a, b),
        pair -> {
          double[] low = lowest(blobs, List.of(blobs.get(a).mean(), blobs.get(b).mean()));
          return pass(a, b, blobs.logDensity(low), workers);
        });
  }

  private Pass pass(int a, int b, double level, Workers worker) {
    double evidence = Valley.evidence(blobs, blobs.get(a), blobs.get(b), worker.kernel());
    return new Pass(a, b, Math.min(level, Math.min(heights[a], heights[b])), evidence);
  }

  /** The place of least density along a path. */
  private static double[] lowest(Blobs mixture, List<double[]> path) {
    double[] lowest = path.get(0);
    double least = mixture.logDensity(lowest);
    for (int leg = 1; leg < path.size(); leg++) {
      double[] step = Algebra.minus(path.get(leg), path.get(leg - 1));
      for (int probe = 0; probe < PROBES; probe++) {
        double[] place = Algebra.plus(path.get(leg), -(double) probe / PROBES, step);
        double level = mixture.logDensity(place);
        lowest = level < least ? place : lowest;
        least = Math.min(level, least);
      }
    }
    return lowest;
  }

  /** Joins all that no significant valley separates. */
  private void flood() {
    for (Pass pass : passes) {
      if (summit[pass.a] == summit[pass.b] || summits().length <= criteria.fewest()) {
        continue;
      }
      boolean open = pass.evidence < criteria.threshold();
      if (drop(pass) < criteria.depth() || (open && !isBridge(pass))) {
        join(pass);
      } else if (open) {
        int lower = heights[pass.a] < heights[pass.b] ? pass.a : pass.b;
        bridge[lower] |= summit[lower] != lower;
      }
    }
  }

  /** How far the log density falls from the lower of the two summits to the pass. */
  private double drop(Pass pass) {
    return Math.min(heights[summit[pass.a]], heights[summit[pass.b]]) - pass.level;
  }

  /**
   * Whether the two summits are distinct, and this pass is no ridge that leads round the valley.
   */
  private boolean isBridge(Pass pass) {
    double lowerSummit = pass.level + drop(pass);
    // On a plateau every pass dips a little, between blobs as high as the summits.
    boolean thin = Math.min(heights[pass.a], heights[pass.b]) < lowerSummit - THIN;
    boolean deep = drop(pass) > DEEP;
    if (!thin && !deep) {
      return false;
    }
    Pass direct = direct(summit[pass.a], summit[pass.b]);
    return direct.evidence >= criteria.threshold() && (deep || pass.level < direct.level + DETOUR);
  }

  private void join(Pass pass) {
    int a = summit[pass.a];
    int b = summit[pass.b];
    int higher = heights[a] >= heights[b] ? a : b;
    Arrays.setAll(summit, i -> summit[i] == a || summit[i] == b ? higher : summit[i]);
  }

  /** Merges the least distinct clusters until no more are left than may be. */
  private void reduce() {
    while (summits().length > criteria.most()) {
      workers.checkCancelled();
      passes.stream()
          .filter(pass -> summit[pass.a] != summit[pass.b])
          .min(Comparator.comparingDouble(this::distinctness))
          .ifPresentOrElse(this::join, this::joinNearest);
    }
  }

  private double distinctness(Pass pass) {
    return Math.max(pass.evidence, direct(summit[pass.a], summit[pass.b]).evidence);
  }

  /** Where no clusters touch any more, the nearest two are the least distinct. */
  private void joinNearest() {
    IntStream.range(0, summit.length * summit.length)
        .mapToObj(pair -> new int[] {pair / summit.length, pair % summit.length})
        .filter(pair -> summit[pair[0]] != summit[pair[1]])
        .min(Comparator.comparingDouble(pair -> blobs.get(pair[0]).separation(blobs.get(pair[1]))))
        .ifPresent(pair -> join(direct(pair[0], pair[1])));
  }

  private int[] summits() {
    return IntStream.range(0, summit.length).filter(b -> summit[b] == b).toArray();
  }

  /** The highest blob of a blob's cluster. */
  int summit(int blob) {
    return summit[blob];
  }

  /**
   * Whether a blob lies under several clusters, like background noise, and so should label none.
   */
  boolean isShared(int blob) {
    Gaussian shape = blobs.get(blob).shape;
    // Most of a Gaussian lies within this squared distance.
    double bulk = shape.dimension() + Math.sqrt(2.0 * shape.dimension());
    boolean underAnother =
        Arrays.stream(summits())
            .anyMatch(
                top -> top != summit[blob] && shape.squaredDistance(blobs.get(top).mean()) < bulk);
    return summit[blob] != blob && (bridge[blob] || underAnother);
  }
}
