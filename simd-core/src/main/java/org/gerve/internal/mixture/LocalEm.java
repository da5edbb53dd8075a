package org.gerve.internal.mixture;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Workers;

/**
 * Expectation maximisation for pieces with {@link StudentT}. A point is shared only between its own
 * piece and that piece's neighbours, so a step costs the same per point however many there are.
 */
public final class LocalEm {
  private static final int STEPS = 6;

  /** A piece that gets less than this many rows of a block no longer competes for it. */
  private static final double SLIGHT = 0.1;

  /** Points, and the pieces that may claim them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Block(int[] members, Points rows, int[] claimants) {
    /** The block without the claimants that got next to nothing, unless that is all of them. */
    Block withoutSlight(double[] claimed) {
      int[] kept = new int[claimants.length];
      int count = 0;
      for (int c = 0; c < kept.length; c++) {
        kept[count] = claimants[c];
        count += claimed[c] < SLIGHT ? 0 : 1;
      }
      return count == 0 ? this : new Block(members, rows, Arrays.copyOf(kept, count));
    }
  }

  private final Sample sample;
  private final Kernel kernel;
  private final List<Block> blocks;
  private final int[] owners;
  private final Gaussian[] shapes;
  private final double[] masses;
  private final Responsibilities claims;
  private final double[] shared;
  private final int[] winners = new int[TILE];

  private LocalEm(Pieces start, List<Block> blocks, Kernel kernel) {
    this.sample = start.sample();
    this.kernel = kernel;
    this.blocks = blocks;
    owners = new int[sample.points().size()];
    shapes = start.shapes();
    masses = start.masses();
    shared = new double[blocks.stream().mapToInt(b -> b.claimants.length).max().orElseThrow()];
    claims = new Responsibilities(kernel, shapes.length, shared.length);
  }

  /**
   * The pieces after a few steps, each fitted to the points that it then owns.
   *
   * @param neighbours per piece, the others that may claim its points
   */
  public static Pieces settle(Pieces start, List<int[]> neighbours, Workers workers) {
    LocalEm em = new LocalEm(start, blocks(start, neighbours), workers.kernel());
    for (int step = 1; step <= STEPS; step++) {
      workers.checkCancelled();
      if (em.step(step < STEPS) == 0 && step > 1) {
        break;
      }
    }
    return Groups.count(em.owners) > 0 ? Pieces.of(start.sample(), em.owners, workers) : start;
  }

  private static List<Block> blocks(Pieces pieces, List<int[]> neighbours) {
    List<Block> blocks = new ArrayList<>();

    for (int p = 0; p < pieces.size(); p++) {
      int[] claimants =
          IntStream.concat(IntStream.of(p), IntStream.of(neighbours.get(p))).toArray();
      blocks.add(new Block(pieces.get(p).members(), pieces.get(p).rows(), claimants));
    }
    int[] strays = pieces.strays();
    if (strays.length > 0) {
      Points rows = pieces.sample().points().select(strays);
      blocks.add(new Block(strays, rows, IntStream.range(0, pieces.size()).toArray()));
    }
    return blocks;
  }

  /** Returns how many points changed their owner. */
  private int step(boolean refit) {
    boolean full = Shrinkage.isFull(shapes[0].dimension());
    List<Moments> sums = Arrays.stream(shapes).map(s -> new Moments(s.mean(), full)).toList();
    claims.set(shapes, masses);
    int moved = 0;
    for (int b = 0; b < blocks.size(); b++) {
      Block block = blocks.get(b);
      double[] claimed = new double[block.claimants.length];
      for (int t = 0; t < block.rows.tiles(); t++) {
        moved += claim(block, t);
        if (refit) {
          share(block, t, sums, claimed);
        }
      }
      blocks.set(b, block.withoutSlight(claimed));
    }
    if (refit && sums.stream().anyMatch(own -> own.weight() > 0)) {
      Shrinkage shrinkage = Shrinkage.of(sums, sample.axes().spreads());
      for (int p = 0; p < shapes.length; p++) {
        masses[p] = sums.get(p).weight();
        shapes[p] = masses[p] > 0 ? shrinkage.fit(sums.get(p)).shape() : shapes[p];
      }
    }
    return moved;
  }

  private int claim(Block block, int t) {
    Points rows = block.rows;
    claims.weigh(rows.length(t), rows.tile(t), block.claimants);
    claims.owners(rows.count(t), Piece.reach(rows.dimension()), winners, 0);
    int moved = 0;
    for (int i = 0; i < rows.count(t); i++) {
      int point = block.members[t * TILE + i];
      moved += owners[point] == winners[i] ? 0 : 1;
      owners[point] = winners[i];
    }
    return moved;
  }

  private void share(Block block, int t, List<Moments> sums, double[] claimed) {
    Points rows = block.rows;
    double[][] shares = claims.share(rows.weights(t), Piece.reach(rows.dimension()), shared);
    for (int c = 0; c < block.claimants.length; c++) {
      claimed[c] += shared[c];
      if (shared[c] > 0) {
        sums.get(block.claimants[c]).add(kernel, rows.length(t), rows.tile(t), shares[c]);
      }
    }
  }
}
