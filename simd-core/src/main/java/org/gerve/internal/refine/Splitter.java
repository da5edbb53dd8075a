package org.gerve.internal.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.internal.points.Points;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.support.Workers;

/**
 * Looks for a cut that makes two blobs of one. Cells straddle clusters where there are many
 * dimensions or irrelevant columns, and components can meet that should not have.
 */
final class Splitter {
  /** What the best of many axes, and then a pursued direction, gain in z-score by luck alone. */
  private static final double LUCK_PER_LOG_AXIS = 0.25;

  private static final double PURSUIT_LUCK = 0.5;

  /**
   * Two halves of a blob.
   *
   * @param evidence the z-score of the valley between them, less what the search could find by luck
   * @param gain as in {@link Blob#gain}
   */
  record Split(Blob whole, Blob left, Blob right, double evidence, double gain) {
    /** Ranks cuts that have no significant valley: the scatter that they remove. */
    double promise() {
      double[] gap = Algebra.minus(left.mean(), right.mean());
      return Algebra.dot(gap, gap) * left.mass() * right.mass() / whole.mass();
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Candidate(double[] positions, Cut cut, double luck) {
    double merit() {
      return cut.evidence() - luck;
    }
  }

  private Splitter() {}

  static Optional<Split> best(Blobs blobs, Blob blob, double threshold, Workers worker) {
    if (blob.members.length < 2 * Blobs.LEAST_MEMBERS) {
      return Optional.empty();
    }
    Points own = blobs.points().select(blob.members);
    int d = own.dimension();
    Directions directions = new Directions(own, blob, worker.kernel());
    List<Candidate> candidates = new ArrayList<>();
    double[] widest = directions.widest();
    consider(own, own.project(worker.kernel(), widest), 0, candidates);
    Optional<Candidate> plain = candidates.stream().findFirst();
    double[] correlated = directions.mostCorrelated();
    consider(own, own.project(worker.kernel(), correlated), 0, candidates);
    double luck = LUCK_PER_LOG_AXIS * Math.log(d);
    double[] bestAxis = new double[d];
    double most = Double.NEGATIVE_INFINITY;
    for (int a = 0; a < d; a++) {
      double[] positions = new double[own.size()];
      for (int i = 0; i < positions.length; i++) {
        positions[i] = own.get(i, a);
      }
      double evidence = consider(own, positions, luck, candidates);
      if (a == 0 || evidence > most) {
        most = evidence;
        bestAxis = new double[d];
        bestAxis[a] = 1;
      }
    }
    double[] other = new double[d];
    Arrays.setAll(other, a -> Math.sin(7.0 * a + 2));
    for (double[] direction : directions.flattest(List.of(correlated, bestAxis, other))) {
      consider(own, own.project(worker.kernel(), direction), luck + PURSUIT_LUCK, candidates);
    }
    return candidates.stream()
        .max(Comparator.comparingDouble(Candidate::merit))
        .filter(best -> best.merit() > threshold - 1)
        .or(() -> plain)
        .flatMap(best -> split(blobs, blob, best, worker));
  }

  private static double consider(
      Points own, double[] positions, double luck, List<Candidate> into) {
    Optional<Cut> cut = Cut.along(own, positions);
    cut.ifPresent(found -> into.add(new Candidate(positions, found, luck)));
    return cut.map(Cut::evidence).orElse(Double.NEGATIVE_INFINITY);
  }

  private static Optional<Split> split(Blobs blobs, Blob blob, Candidate best, Workers worker) {
    int[] below = side(blob, best, true);
    int[] above = side(blob, best, false);
    if (Math.min(below.length, above.length) < Blobs.LEAST_MEMBERS) {
      return Optional.empty();
    }
    Blob left = blobs.blob(below, worker);
    Blob right = blobs.blob(above, worker);
    double evidence = Valley.evidence(blobs, left, right, worker.kernel()) - best.luck;
    double gain = Blob.gain(left, right, left.union(right, blobs.shrinkage()));
    return Optional.of(new Split(blob, left, right, evidence, gain));
  }

  private static int[] side(Blob blob, Candidate best, boolean below) {
    return IntStream.range(0, blob.members.length)
        .filter(i -> (best.positions[i] < best.cut.place()) == below)
        .map(i -> blob.members[i])
        .toArray();
  }
}
