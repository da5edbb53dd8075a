package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/**
 * Looks for a cut that makes two pieces of one. Cells straddle clusters where there are many
 * dimensions or irrelevant columns.
 */
final class Splitter {
  /**
   * Two halves of a piece, and the evidence for a valley between them less the penalty for the
   * lines that were tried.
   *
   * @param widest whether this is the cut across the widest direction
   */
  record Split(Piece left, Piece right, double evidence, boolean widest) {}

  /**
   * A cut along one of so many lines that were tried alike. No record, whose hash code is slow to
   * link.
   */
  private static final class Proposal {
    final Threshold threshold;
    final int lines;

    Proposal(Threshold threshold, int lines) {
      this.threshold = threshold;
      this.lines = lines;
    }

    double merit() {
      return threshold.dip() - Valley.penalty(lines);
    }
  }

  private Splitter() {}

  /** The cut with the clearest valley or, if none shows one, that across the widest direction. */
  static Optional<Split> clearest(Pieces pieces, Piece piece, Workers worker) {
    Directions directions = new Directions(piece, worker.kernel());
    List<Proposal> widest = proposals(piece, directions.widest(), 1);
    if (widest.isEmpty()) {
      return Optional.empty();
    }
    List<Proposal> all = new ArrayList<>(widest);
    int d = piece.rows().dimension();
    if (d > 1) {
      List<Proposal> correlated = proposals(piece, directions.mostCorrelated(), 1);
      all.addAll(correlated);
      for (int a = 0; a < d; a++) {
        all.addAll(proposals(piece, directions.axis(a), d));
      }
      Set<Proposal> starts = new LinkedHashSet<>(List.of(best(all), widest.get(0)));
      correlated.stream().limit(1).forEach(starts::add);
      for (Proposal start : starts) {
        double[] line = directions.pursued(start.threshold.positions(), start.threshold.place());
        all.addAll(proposals(piece, line, start.lines));
      }
    }
    Proposal best = best(all);
    Proposal cut = best.merit() > 0 ? best : widest.get(0);
    return split(pieces, piece, cut, cut.equals(widest.get(0)), worker);
  }

  /** The cut across the widest direction that leaves the least variance. */
  static Optional<Split> widest(Pieces pieces, Piece piece, Workers worker) {
    return proposals(piece, new Directions(piece, worker.kernel()).widest(), 1).stream()
        .findFirst()
        .flatMap(proposal -> split(pieces, piece, proposal, true, worker));
  }

  private static List<Proposal> proposals(Piece piece, double[] positions, int lines) {
    return Threshold.along(piece.rows(), positions).stream()
        .map(threshold -> new Proposal(threshold, lines))
        .toList();
  }

  private static Proposal best(List<Proposal> proposals) {
    return Collections.max(proposals, Comparator.comparingDouble(Proposal::merit));
  }

  private static Optional<Split> split(
      Pieces pieces, Piece piece, Proposal cut, boolean widest, Workers worker) {
    double[] positions = cut.threshold.positions();
    int[] sides = new int[positions.length];
    Arrays.setAll(sides, i -> positions[i] < cut.threshold.place() ? 0 : 1);
    return pieces
        .halves(piece, sides, worker)
        .map(
            two -> {
              double evidence = Valley.evidence(pieces, two.get(0), two.get(1), worker.kernel());
              return new Split(
                  two.get(0), two.get(1), evidence - Valley.penalty(cut.lines), widest);
            });
  }
}
