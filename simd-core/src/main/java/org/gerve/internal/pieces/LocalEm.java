package org.gerve.internal.pieces;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.HeavyTails;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.support.Groups;
import org.gerve.internal.support.Moments;
import org.gerve.internal.support.Workers;
import org.gerve.internal.view.Points;
import org.gerve.internal.view.Sample;

/**
 * Expectation maximisation for pieces with {@link HeavyTails}. A point is shared only between its
 * own piece and that piece's neighbours, so a step costs the same per point however many there are.
 */
public final class LocalEm {
  private static final int STEPS = 6;

  /** A smaller share of a point is dropped, which lets the kernels skip it. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Points, and the pieces that may claim them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Block(int[] members, Points rows, int[] claimants) {}

  private final Sample sample;
  private final Kernel kernel;
  private final List<Block> blocks;
  private final int[] owners;
  private final Gaussian[] shapes;
  private final double[] masses;
  private final double[][] terms;
  private final double[][] stretches;
  private final double[] best = new double[TILE];
  private final double[] owner = new double[TILE];
  private final double[] weights = new double[TILE];

  private LocalEm(Pieces start, List<Block> blocks, Kernel kernel) {
    this.sample = start.sample();
    this.kernel = kernel;
    this.blocks = blocks;
    owners = new int[sample.points().size()];
    shapes = start.all().stream().map(Piece::shape).toArray(Gaussian[]::new);
    masses = start.all().stream().mapToDouble(Piece::mass).toArray();
    terms = new double[blocks.stream().mapToInt(b -> b.claimants.length).max().orElseThrow()][TILE];
    stretches = new double[terms.length][TILE];
  }

  /** The pieces after a few steps, each fitted to the points that it then owns. */
  public static Pieces settle(Pieces start, Workers workers) {
    LocalEm em = new LocalEm(start, blocks(start), workers.kernel());
    for (int step = 1; step <= STEPS; step++) {
      workers.checkCancelled();
      if (em.step(step < STEPS) == 0 && step > 1) {
        break;
      }
    }
    return Groups.count(em.owners) > 0 ? Pieces.of(start.sample(), em.owners, workers) : start;
  }

  private static List<Block> blocks(Pieces pieces) {
    List<Block> blocks = new ArrayList<>();
    List<int[]> neighbours = pieces.neighbours();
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
    int moved = 0;
    for (Block block : blocks) {
      for (int t = 0; t < block.rows.tiles(); t++) {
        moved += claim(block, t);
        if (refit) {
          share(block, t, sums);
        }
      }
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
    int d = block.rows.dimension();
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    double[] floors = new double[block.claimants.length];
    for (int c = 0; c < floors.length; c++) {
      Gaussian shape = shapes[block.claimants[c]];
      double logMass = Math.log(masses[block.claimants[c]] + Double.MIN_NORMAL);
      double top = logMass + shape.logPeak();
      floors[c] = HeavyTails.of(top, d, top - Piece.reach(d) / 2);
      shape.logDensity(kernel, block.rows.tile(t), logMass, terms[c]);
      HeavyTails.apply(kernel, top, d, terms[c], stretches[c]);
      kernel.keepBest(terms[c], c, best, owner);
    }
    System.arraycopy(block.rows.weights(t), 0, weights, 0, TILE);
    int moved = 0;
    for (int i = 0; i < Math.min(TILE, block.members.length - t * TILE); i++) {
      boolean reached = best[i] > floors[(int) owner[i]];
      int piece = reached ? block.claimants[(int) owner[i]] : -1;
      int point = block.members[t * TILE + i];
      moved += owners[point] == piece ? 0 : 1;
      owners[point] = piece;
      weights[i] = reached ? weights[i] : 0;
    }
    return moved;
  }

  private void share(Block block, int t, List<Moments> sums) {
    kernel.normalise(terms, block.claimants.length, weights, best);
    double typical = HeavyTails.meanStretch(block.rows.dimension());
    for (int c = 0; c < block.claimants.length; c++) {
      double[] shares = terms[c];
      boolean any = false;
      for (int i = 0; i < TILE; i++) {
        boolean kept = shares[i] > NEGLIGIBLE * weights[i];
        shares[i] = kept ? shares[i] * typical / stretches[c][i] : 0;
        any |= kept;
      }
      if (any) {
        sums.get(block.claimants[c]).add(kernel, block.rows.tile(t), shares);
      }
    }
  }
}
