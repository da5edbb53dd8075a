package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.LocalEm;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/** Turns rough groups into pieces that are neither bent nor crossed by a valley. */
public final class Refiner {
  private static final int MOST_ROUNDS = 8;

  /** Two pieces are alike if they differ in less than this share of their points. */
  private static final double ALIKE = 0.1;

  private Refiner() {}

  /** Fuses, settles and splits, for as long as that ends with more pieces than before. */
  public static Pieces refine(Pieces start, Workers workers) {
    Pieces current = LocalEm.settle(start, workers);
    List<BitSet> uncut = new ArrayList<>();
    for (int round = 0, most = 0; round < MOST_ROUNDS; round++) {
      Pieces whole = Fuser.fuse(LocalEm.settle(Fuser.fuse(current, workers), workers), workers);
      // Splitting comes last: a cut is chosen for its valley, and EM would blur it again.
      current = split(whole, uncut, workers);
      if (current.size() == whole.size() || current.size() <= most) {
        break;
      }
      most = current.size();
    }
    return current;
  }

  /**
   * Cuts each piece that hides a valley or a bend.
   *
   * @param uncut the members of pieces that showed neither, whose like are not searched again
   */
  private static Pieces split(Pieces whole, List<BitSet> uncut, Workers workers) {
    List<Piece> pieces = new ArrayList<>();
    for (Piece piece : whole.all()) {
      workers.checkCancelled();
      BitSet members = new BitSet();
      for (int i : piece.members()) {
        members.set(i);
      }
      if (uncut.stream().anyMatch(earlier -> areAlike(earlier, members))) {
        pieces.add(piece);
        continue;
      }
      Splitter.clearest(whole.without(piece), piece, workers)
          .filter(
              split ->
                  split.evidence() >= Valley.significant(whole)
                      || Piece.isBent(split.left(), split.right(), whole.shrinkage()))
          .ifPresentOrElse(
              split -> Collections.addAll(pieces, split.left(), split.right()),
              () -> {
                pieces.add(piece);
                uncut.add(members);
              });
    }
    int[] strays = whole.strays();
    if (strays.length >= 2 * Pieces.LEAST_MEMBERS) {
      pieces.add(whole.piece(strays, workers));
    }
    return whole.with(pieces);
  }

  private static boolean areAlike(BitSet a, BitSet b) {
    BitSet changed = (BitSet) a.clone();
    changed.xor(b);
    return changed.cardinality() < ALIKE * b.cardinality();
  }
}
