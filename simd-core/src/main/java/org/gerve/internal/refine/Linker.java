package org.gerve.internal.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Order;
import org.gerve.internal.support.Workers;

/**
 * Joins blobs into clusters as a falling water level joins islands: across the highest passes
 * first, and only where the pass is no significant valley. A thin blob between two peaks joins the
 * first and does not bridge to the second.
 */
final class Linker {
  private static final int PASS_PROBES = 9;

  /** A way round that drops below this share of the lower peak is a valley too. */
  private static final double LOG_DEEP = Math.log(Tune.get("deep", 0.4));

  private static final double LOG_DETOUR = Math.log(1.25);

  /** Two neighbouring blobs: the lowest log density between them, and the valley's z-score. */
  private record Pass(int a, int b, double level, double evidence) {}

  private final Blobs blobs;
  private final Workers workers;
  private final double threshold;
  private final double[] heights;
  private final int[] summit;
  private final boolean[] bridge;
  private final List<Pass> passes;

  Linker(Blobs blobs, double threshold, Workers workers) {
    this.blobs = blobs;
    this.threshold = threshold;
    this.workers = workers;
    heights = blobs.all().stream().mapToDouble(blob -> blobs.logDensity(blob.mean())).toArray();
    summit = IntStream.range(0, blobs.size()).toArray();
    bridge = new boolean[blobs.size()];
    List<int[]> pairs = neighbours();
    passes =
        new ArrayList<>(
            workers.map(pairs.size(), (w, p) -> pass(pairs.get(p)[0], pairs.get(p)[1], w)));
    passes.sort(Comparator.comparingDouble(Pass::level).reversed());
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

  private Pass pass(int a, int b, Workers worker) {
    double[] from = blobs.get(a).mean();
    double[] gap = Algebra.minus(blobs.get(b).mean(), from);
    double level = Math.min(heights[a], heights[b]);
    for (int probe = 1; probe <= PASS_PROBES; probe++) {
      level =
          Math.min(level, blobs.logDensity(Algebra.plus(from, probe / (PASS_PROBES + 1.0), gap)));
    }
    return new Pass(
        a, b, level, Valley.evidence(blobs, blobs.get(a), blobs.get(b), worker.kernel()));
  }

  /** Joins all that no significant valley separates, but leaves at least so many clusters. */
  void flood(int fewest) {
    for (Pass pass : passes) {
      Tune.log(
          "  pass %d(%d) %d(%d) h %.1f %.1f level %.1f z %.2f %s",
          pass.a,
          blobs.get(pass.a).members.length,
          pass.b,
          blobs.get(pass.b).members.length,
          heights[pass.a],
          heights[pass.b],
          pass.level,
          pass.evidence,
          summit[pass.a] == summit[pass.b] ? "same" : "");
      if (pass.evidence < threshold && summit[pass.a] != summit[pass.b] && clusters() > fewest) {
        if (isBridge(pass)) {
          int lower = heights[pass.a] < heights[pass.b] ? pass.a : pass.b;
          bridge[lower] |= summit[lower] != lower;
          Tune.log("    bridge");
        } else {
          join(pass);
        }
      }
    }
  }

  /**
   * Whether the two summits are distinct, and this pass is no ridge that leads round the valley.
   */
  private boolean isBridge(Pass pass) {
    if (summit[pass.a] == pass.a && summit[pass.b] == pass.b) {
      return false;
    }
    Pass direct = pass(summit[pass.a], summit[pass.b], workers);
    double lowerSummit = Math.min(heights[direct.a], heights[direct.b]);
    return direct.evidence >= threshold
        && (pass.level < lowerSummit + LOG_DEEP || pass.level < direct.level + LOG_DETOUR);
  }

  private void join(Pass pass) {
    int a = summit[pass.a];
    int b = summit[pass.b];
    int higher = heights[a] >= heights[b] ? a : b;
    Arrays.setAll(summit, i -> summit[i] == a || summit[i] == b ? higher : summit[i]);
  }

  /** Merges the least distinct clusters until no more than so many are left. */
  void reduceTo(int most) {
    while (clusters() > most) {
      int[] tops = IntStream.range(0, summit.length).filter(b -> summit[b] == b).toArray();
      Pass weakest = null;
      double least = Double.POSITIVE_INFINITY;
      for (Pass pass : passes) {
        double drop = Math.min(heights[summit[pass.a]], heights[summit[pass.b]]) - pass.level;
        if (summit[pass.a] != summit[pass.b] && drop < least) {
          least = drop;
          weakest = pass;
        }
      }
      if (weakest == null) {
        for (int a : tops) {
          for (int b : tops) {
            if (a < b) {
              passes.add(pass(a, b, workers));
            }
          }
        }
      } else {
        join(weakest);
      }
    }
  }

  int clusters() {
    return (int) IntStream.range(0, summit.length).filter(b -> summit[b] == b).count();
  }

  /** The highest blob of a blob's cluster. */
  int summit(int blob) {
    return summit[blob];
  }

  /**
   * Whether a blob lies under several clusters, like background noise, and so should label none.
   */
  boolean isBridge(int blob) {
    return bridge[blob];
  }
}
