package org.gerve.internal.valleys;

import java.util.ArrayList;
import java.util.List;
import org.gerve.internal.pieces.LocalEm;
import org.gerve.internal.pieces.Piece;
import org.gerve.internal.pieces.Pieces;
import org.gerve.internal.support.Workers;

/** Turns rough groups into pieces that are neither bent nor crossed by a valley. */
public final class Refiner {
  private static final int MOST_ROUNDS = 8;

  private Refiner() {}

  /** Fuses, settles and splits, for as long as that ends with more pieces than before. */
  public static Pieces refine(Pieces start, Workers workers) {
    Pieces current = LocalEm.settle(start, workers);
    for (int round = 0, most = 0; round < MOST_ROUNDS; round++) {
      Pieces whole = Fuser.fuse(LocalEm.settle(Fuser.fuse(current, workers), workers), workers);
      // Splitting comes last: a cut is chosen for its valley, and EM would blur it again.
      current = split(whole, workers);
      if (current.size() == whole.size() || current.size() <= most) {
        break;
      }
      most = current.size();
    }
    return current;
  }

  private static Pieces split(Pieces whole, Workers workers) {
    List<Piece> pieces = new ArrayList<>();
    for (Piece piece : whole.all()) {
      workers.checkCancelled();
      pieces.addAll(
          Splitter.clearest(whole.without(piece), piece, workers)
              .filter(
                  split ->
                      split.evidence() >= Valley.significant(whole)
                          || Piece.isBent(split.left(), split.right(), whole.shrinkage()))
              .map(split -> List.of(split.left(), split.right()))
              .orElse(List.of(piece)));
    }
    int[] strays = whole.strays();
    if (strays.length >= 2 * Pieces.LEAST_MEMBERS) {
      pieces.add(whole.piece(strays, workers));
    }
    return whole.with(pieces);
  }
}
