package org.gerve.internal.mixture;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Workers;

/**
 * A sample divided into pieces. A point far from all of them is a stray, and belongs to none.
 *
 * @param total the weight of the whole sample
 */
public record Pieces(Sample sample, double total, List<Piece> all, Shrinkage shrinkage) {
  /** Fewer points than this are strays, not a shape. */
  public static final int LEAST_MEMBERS = 4;

  /** One piece for each group of points that has enough. Groups count from 0, and -1 is none. */
  public static Pieces of(Sample sample, int[] groups, Workers workers) {
    List<int[]> members = new ArrayList<>(Groups.members(groups));
    int least =
        Math.min(LEAST_MEMBERS, members.stream().mapToInt(m -> m.length).max().orElseThrow());
    members.removeIf(m -> m.length < least);
    return of(sample, members, workers);
  }

  /** One piece for each list of the sample's points. */
  public static Pieces of(Sample sample, List<int[]> members, Workers workers) {
    List<Points> rows = members.stream().map(sample.points()::select).toList();
    List<Moments> moments = rows.stream().map(own -> moments(own, workers)).toList();
    Shrinkage shrinkage = Shrinkage.of(moments, sample.axes().spreads());
    List<Piece> all =
        IntStream.range(0, rows.size())
            .mapToObj(g -> Piece.fit(members.get(g), rows.get(g), moments.get(g), shrinkage))
            .toList();
    return new Pieces(sample, sample.points().total(), all, shrinkage);
  }

  private static Moments moments(Points own, Workers workers) {
    return own.moments(own.point(0), Shrinkage.isFull(own.dimension()), workers);
  }

  /** The piece of the sample's points at these indices. */
  public Piece piece(int[] members, Workers workers) {
    Points own = sample.points().select(members);
    return Piece.fit(members, own, moments(own, workers), shrinkage);
  }

  /** The two pieces of a piece's points on side 0 and on side 1, if each has enough. */
  public Optional<List<Piece>> halves(Piece piece, int[] sides, Workers workers) {
    List<int[]> both = Groups.members(sides);
    return both.size() == 2 && both.stream().allMatch(side -> side.length >= LEAST_MEMBERS)
        ? Optional.of(
            both.stream().map(side -> piece(Groups.at(piece.members(), side), workers)).toList())
        : Optional.empty();
  }

  public Piece union(Piece a, Piece b) {
    int[] both = Arrays.copyOf(a.members(), a.members().length + b.members().length);
    System.arraycopy(b.members(), 0, both, a.members().length, b.members().length);
    return Piece.fit(both, sample.points().select(both), a.moments().union(b.moments()), shrinkage);
  }

  public int size() {
    return all.size();
  }

  public Piece get(int index) {
    return all.get(index);
  }

  Gaussian[] shapes() {
    return all.stream().map(Piece::shape).toArray(Gaussian[]::new);
  }

  double[] masses() {
    return all.stream().mapToDouble(Piece::mass).toArray();
  }

  /** Other pieces of the same sample. */
  public Pieces with(List<Piece> others) {
    return new Pieces(sample, total, others, shrinkage);
  }

  /** Each point's piece, or -1 for a stray. */
  public int[] membership() {
    int[] membership = new int[sample.points().size()];
    Arrays.fill(membership, -1);
    for (int p = 0; p < size(); p++) {
      for (int i : get(p).members()) {
        membership[i] = p;
      }
    }
    return membership;
  }

  /** The points that no piece owns. */
  public int[] strays() {
    int[] membership = membership();
    return IntStream.range(0, membership.length).filter(i -> membership[i] < 0).toArray();
  }

  /** The piece that has the best claim to each of any points. */
  public int[] owners(Points points, Kernel kernel) {
    int[] owners = new int[points.size()];
    Responsibilities claims = new Responsibilities(kernel, size(), 1);
    claims.set(shapes(), masses());
    int[] everyone = IntStream.range(0, size()).toArray();
    for (int t = 0; t < points.tiles(); t++) {
      claims.weigh(points.length(t), points.tile(t), everyone);
      claims.owners(points.count(t), Double.POSITIVE_INFINITY, owners, t * TILE);
    }
    return owners;
  }
}
