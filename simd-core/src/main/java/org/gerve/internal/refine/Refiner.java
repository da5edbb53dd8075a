package org.gerve.internal.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gerve.internal.points.Points;
import org.gerve.internal.support.Workers;

/** Turns the groups of annealed components into clusters that significant valleys separate. */
public final class Refiner {
  /** Fewer rows than this are strays, not a cluster. */
  public static final int LEAST_ROWS = Blobs.LEAST_MEMBERS;

  private static final int MOST_ROUNDS = 12;
  private static final int EM_STEPS = (int) Tune.get("em", 4);
  private static final int REFIT_STEPS = 2;

  private final double[] spreads;
  private final Criteria criteria;
  private final Blobs blobs;

  /** Refines the points' groups, counted from 0. */
  public Refiner(
      Points points, int[] groups, double[] spreads, Criteria criteria, Workers workers) {
    this.spreads = spreads;
    this.criteria = criteria;
    Blobs current = Blobs.of(points, groups, spreads, workers);
    Tune.log("groups %d", current.size());
    int previous = -1;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      workers.report("Testing valleys", round, MOST_ROUNDS);
      int before = current.size();
      current = Fuser.fuse(current, criteria.threshold(), criteria.fewest(), workers);
      int fused = current.size();
      Tune.log("round %d fused %d -> %d", round, before, fused);
      current = current.settled(EM_STEPS, spreads, workers).hardened(workers);
      int settled = current.size();
      if (round > 0 && fused == previous) {
        break;
      }
      previous = fused;
      current = split(current, workers);
      if (current.size() > settled) {
        current = current.settled(EM_STEPS, spreads, workers).hardened(workers);
      }
    }
    blobs = current.settled(1, spreads, workers);
  }

  private Blobs split(Blobs whole, Workers workers) {
    double threshold = criteria.threshold();
    List<Optional<Splitter.Split>> splits =
        workers.map(whole.size(), (w, b) -> Splitter.best(whole, whole.get(b), threshold, w));
    List<Blob> parts = new ArrayList<>();
    for (int b = 0; b < whole.size(); b++) {
      Optional<Splitter.Split> split =
          splits.get(b).filter(s -> s.evidence() >= threshold || s.gain() > 0);
      parts.addAll(split.map(s -> List.of(s.left(), s.right())).orElse(List.of(whole.get(b))));
    }
    return whole.with(parts);
  }

  /** The pieces of the clusters. */
  public List<Part> parts(Workers workers) {
    return link(blobs, criteria, workers);
  }

  /** The pieces fitted and linked again on a resample of the same points. */
  public List<Part> refit(Points resample, Workers worker) {
    if (resample.total() == 0) {
      return List.of();
    }
    Blobs again = new Blobs(resample, blobs.all(), blobs.shrinkage());
    // A number of clusters that was asked for is no evidence for them.
    Criteria free = new Criteria(criteria.threshold(), criteria.depth(), 1, Integer.MAX_VALUE);
    return link(again.settled(REFIT_STEPS, spreads, worker), free, worker);
  }

  private static List<Part> link(Blobs fitted, Criteria criteria, Workers workers) {
    Linker linker = new Linker(fitted.hardened(workers), criteria.threshold(), workers);
    linker.flood(criteria.fewest());
    linker.reduceTo(criteria.most());
    List<Part> parts = new ArrayList<>();
    for (int b = 0; b < fitted.size(); b++) {
      Blob blob = fitted.get(b);
      int summit = linker.summit(b);
      parts.add(new Part(blob.shape, blob.mass(), summit, summit == b, linker.isBridge(b)));
    }
    return parts;
  }
}
