package org.gerve.internal.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gerve.internal.points.Points;
import org.gerve.internal.points.Rows;
import org.gerve.internal.support.Workers;

/** Turns the groups of annealed components into clusters that significant valleys separate. */
public final class Refiner {
  /** Fewer rows than this are strays, not a cluster. */
  public static final int LEAST_ROWS = Blobs.LEAST_MEMBERS;

  private static final int MOST_ROUNDS = 12;
  private static final int EM_STEPS = 4;
  private static final int MOST_BLOBS = 500;
  private static final int REFIT_STEPS = 2;

  /** A blob without a valley is cut only if that gains this many nats a row: it is clearly bent. */
  private static final double BENT = 0.15;

  private final Criteria criteria;
  private final Blobs blobs;

  /** Refines the points' groups, counted from 0. */
  public Refiner(Points points, int[] groups, Rows rows, Criteria criteria, Workers workers) {
    this.criteria = criteria;
    Blobs current = Blobs.of(points, groups, rows, workers);
    int previous = -1;
    // Rounds end when fusing undoes all that the last round split.
    for (int round = 0; round < MOST_ROUNDS; round++) {
      workers.report("Testing valleys", round, MOST_ROUNDS);
      current = settled(Fuser.fuse(current, criteria, workers), workers);
      if (current.size() == previous) {
        break;
      }
      previous = current.size();
      Blobs parts = split(current, workers).withOutliers(workers);
      if (round > 0 && parts.size() == previous) {
        break;
      }
      current = parts.size() == previous ? current : settled(parts, workers);
    }
    blobs = withEnough(current, workers);
  }

  private Blobs settled(Blobs start, Workers workers) {
    return start.settled(EM_STEPS, workers).hardened(workers);
  }

  private List<Splitter.Split> proposals(Blobs whole, Workers workers) {
    return workers
        .map(whole.size(), (w, b) -> Splitter.best(whole, whole.get(b), criteria.threshold(), w))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Blobs split(Blobs whole, Workers workers) {
    return whole.after(
        proposals(whole, workers).stream()
            .filter(
                split ->
                    split.evidence() >= criteria.threshold()
                        || split.gain() > BENT * split.whole().mass())
            .limit(Math.max(0, MOST_BLOBS - whole.size()))
            .toList());
  }

  /** The final fit, after the most promising cuts if more clusters were asked for than found. */
  private Blobs withEnough(Blobs start, Workers workers) {
    Blobs current = start;
    while (current.size() < criteria.fewest()) {
      List<Splitter.Split> best =
          proposals(current, workers).stream()
              .sorted(Comparator.comparingDouble(Splitter.Split::promise).reversed())
              .limit(Math.max(1, (criteria.fewest() - current.size()) / 2))
              .toList();
      if (best.isEmpty()) {
        break;
      }
      Blobs parts = current.after(best);
      Blobs moved = settled(parts, workers);
      current = moved.size() == parts.size() ? moved : parts;
    }
    Blobs soft = current.settled(1, workers);
    return soft.size() < criteria.fewest() ? current : soft;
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
    Blobs again = new Blobs(blobs.rows(), resample, blobs.all(), blobs.shrinkage());
    // A number of clusters that was asked for is no evidence for them.
    Criteria free = new Criteria(criteria.threshold(), criteria.depth(), 1, Integer.MAX_VALUE);
    return link(again.settled(REFIT_STEPS, worker), free, worker);
  }

  private static List<Part> link(Blobs fitted, Criteria criteria, Workers workers) {
    Linker linker = new Linker(fitted.hardened(workers), criteria, workers);
    List<Part> parts = new ArrayList<>();
    for (int b = 0; b < fitted.size(); b++) {
      Blob blob = fitted.get(b);
      int summit = linker.summit(b);
      parts.add(new Part(blob.shape, blob.mass(), summit, summit == b, linker.isShared(b)));
    }
    return parts;
  }
}
