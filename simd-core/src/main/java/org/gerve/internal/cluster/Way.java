package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/**
 * The straight way between two pieces' means.
 *
 * @param within their pooled shape, in which distances from the way are measured
 * @param line their discriminant
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
record Way(Piece from, Piece to, Gaussian within, double[] line) {
  /** In any one direction, the points on the way lie within so many pooled deviations of it. */
  private static final double HALF_WIDTH = 2;

  /** A piece has hardly any points beyond so many of its own deviations. */
  private static final double OUTSKIRTS = 2.5;

  /** The neighbours of its ends that may have points on it. */
  List<Piece> obstacles(Pieces pieces) {
    BitSet near = new BitSet();
    for (Piece end : List.of(from, to)) {
      for (int p : pieces.nearest(end)) {
        near.set(p);
      }
    }
    List<Piece> obstacles = new ArrayList<>();
    for (int p = near.nextSetBit(0); p >= 0; p = near.nextSetBit(p + 1)) {
      Piece other = pieces.get(p);
      if (!other.equals(from) && !other.equals(to) && isReachedBy(other)) {
        obstacles.add(other);
      }
    }
    return obstacles;
  }

  /** Judges by a piece's shape, along the direction in which it lies off the way. */
  private boolean isReachedBy(Piece piece) {
    double[] gap = Algebra.minus(to.mean(), from.mean());
    double[] offset = Algebra.minus(piece.mean(), from.mean());
    double share = Algebra.dot(line, offset) / Algebra.dot(line, gap);
    Algebra.add(offset, -Math.max(0, Math.min(1, share)), gap);
    double[] outward = within.solve(offset);
    double squared = Algebra.dot(outward, offset);
    double width = Math.min(HALF_WIDTH, Math.sqrt(gap.length - 1.0));
    return squared - width * Math.sqrt(squared) <= OUTSKIRTS * piece.deviation(outward);
  }
}
