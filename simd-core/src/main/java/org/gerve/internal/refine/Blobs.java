package org.gerve.internal.refine;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.points.Points;
import org.gerve.internal.points.Rows;
import org.gerve.internal.support.Moments;
import org.gerve.internal.support.Workers;

/** The sample divided into blobs. Immutable. */
record Blobs(Rows rows, Points points, List<Blob> all, Shrinkage shrinkage) {
  /** Fewer points than this are strays, not a shape. */
  static final int LEAST_MEMBERS = 4;

  /** A point this many nats below its blob's peak is an outlier, and shapes nothing. */
  private static final double REACH = 50;

  private static final double REACH_PER_DIMENSION = 5;

  private static final int TILES_PER_TASK = 4;

  /** A tile that gives a blob less weight than this is left out of its moments. */
  private static final double NEGLIGIBLE = 1e-4;

  /** Blobs from each point's group, counted from 0. */
  static Blobs of(Points points, int[] groups, Rows rows, Workers workers) {
    List<int[]> members = members(groups, Arrays.stream(groups).max().orElseThrow() + 1);
    int least =
        Math.min(LEAST_MEMBERS, members.stream().mapToInt(m -> m.length).max().orElseThrow());
    members.removeIf(m -> m.length < least);
    List<Moments> moments =
        workers.map(members.size(), (w, g) -> moments(points, members.get(g), w));
    Shrinkage shrinkage = new Shrinkage(moments, rows.spreads());
    return new Blobs(
        rows,
        points,
        workers.map(members.size(), (w, g) -> new Blob(members.get(g), moments.get(g), shrinkage)),
        shrinkage);
  }

  private static Moments moments(Points points, int[] members, Workers worker) {
    Points own = points.select(members);
    return own.moments(own.point(0), Shrinkage.isFull(points.dimension()), worker);
  }

  Blob blob(int[] members, Workers worker) {
    return new Blob(members, moments(points, members, worker), shrinkage);
  }

  private static List<int[]> members(int[] owners, int count) {
    int[] sizes = new int[count];
    for (int owner : owners) {
      if (owner >= 0) {
        sizes[owner]++;
      }
    }
    List<int[]> members = new ArrayList<>();
    for (int size : sizes) {
      members.add(new int[size]);
    }
    for (int i = owners.length - 1; i >= 0; i--) {
      if (owners[i] >= 0) {
        members.get(owners[i])[--sizes[owners[i]]] = i;
      }
    }
    return members;
  }

  int size() {
    return all.size();
  }

  double mass() {
    return all.stream().mapToDouble(Blob::mass).sum();
  }

  Blob get(int b) {
    return all.get(b);
  }

  Blobs with(List<Blob> others) {
    return new Blobs(rows, points, others, shrinkage);
  }

  /** These blobs and, if there are enough of them, one more for the points that none owns. */
  Blobs withOutliers(Workers workers) {
    boolean[] owned = new boolean[points.size()];
    all.forEach(blob -> Arrays.stream(blob.members).forEach(i -> owned[i] = true));
    int[] outliers = IntStream.range(0, owned.length).filter(i -> !owned[i]).toArray();
    if (outliers.length < 2 * LEAST_MEMBERS) {
      return this;
    }
    return with(Stream.concat(all.stream(), Stream.of(blob(outliers, workers))).toList());
  }

  /** These blobs with some cut in two. */
  Blobs after(List<Splitter.Split> splits) {
    List<Blob> parts = new ArrayList<>(all);
    for (Splitter.Split split : splits) {
      parts.set(parts.indexOf(split.whole()), split.left());
      parts.add(split.right());
    }
    return with(parts);
  }

  /** The log of the blobs' mixture at a place, up to a constant. */
  double logDensity(double[] place) {
    double top = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (Blob blob : all) {
      double term = Math.log(blob.mass()) + blob.shape.logDensity(place);
      sum = term > top ? sum * Math.exp(top - term) + 1 : sum + Math.exp(term - top);
      top = Math.max(top, term);
    }
    return top + Math.log(sum);
  }

  /** The blobs refitted to the points that they own, and to no share of the others. */
  Blobs hardened(Workers workers) {
    return with(workers.map(size(), (worker, b) -> blob(get(b).members, worker)));
  }

  /** The blobs after so many steps of EM, less those that lose their points. */
  Blobs settled(int steps, Workers workers) {
    Blobs blobs = this;
    for (int step = 0; step < steps; step++) {
      blobs = blobs.step(workers);
    }
    return blobs;
  }

  private Blobs step(Workers workers) {
    double[][][] shares = new double[points.tiles()][][];
    int[] owners = new int[points.size()];
    workers.run(
        (points.tiles() + TILES_PER_TASK - 1) / TILES_PER_TASK,
        (worker, task) -> {
          int end = Math.min(points.tiles(), (task + 1) * TILES_PER_TASK);
          for (int t = task * TILES_PER_TASK; t < end; t++) {
            shares[t] = share(t, owners, worker.kernel());
          }
        });
    List<int[]> members = members(owners, size());
    int least =
        Math.min(LEAST_MEMBERS, members.stream().mapToInt(m -> m.length).max().orElseThrow());
    int[] owning =
        IntStream.range(0, size())
            .filter(b -> members.get(b).length >= Math.max(1, least))
            .toArray();
    List<Moments> gathered =
        workers.map(owning.length, (w, k) -> gather(owning[k], shares, w.kernel()));
    int[] kept =
        IntStream.range(0, owning.length).filter(k -> gathered.get(k).weight() > 0).toArray();
    if (kept.length == 0) {
      // In a tiny resample, or under extreme weights, no blob may reach any point.
      int[] weighty = IntStream.range(0, owners.length).filter(i -> points.weight(i) > 0).toArray();
      return with(List.of(blob(weighty, workers)));
    }
    List<Moments> moments = Arrays.stream(kept).mapToObj(gathered::get).toList();
    Shrinkage next = new Shrinkage(moments, rows.spreads());
    return new Blobs(
        rows,
        points,
        workers.map(
            kept.length, (w, k) -> new Blob(members.get(owning[kept[k]]), moments.get(k), next)),
        next);
  }

  /** Each blob's share of a tile's weights. A point far beyond every blob's reach gives none. */
  private double[][] share(int t, int[] owners, Kernel kernel) {
    double[][] terms = new double[size()][TILE];
    double[] best = new double[TILE];
    double[] owner = new double[TILE];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    double[] tops = new double[size()];
    for (int b = 0; b < size(); b++) {
      double logMass = Math.log(get(b).mass());
      tops[b] = logMass + get(b).shape.logPeak();
      get(b).shape.logDensity(kernel, points.tile(t), logMass, terms[b]);
      kernel.keepBest(terms[b], b, best, owner);
    }
    double[] weights = points.weights(t).clone();
    double reach = REACH + REACH_PER_DIMENSION * points.dimension();
    for (int i = 0; i < Math.min(TILE, points.size() - t * TILE); i++) {
      weights[i] = tops[(int) owner[i]] - best[i] > reach ? 0 : weights[i];
      owners[t * TILE + i] = weights[i] > 0 ? (int) owner[i] : -1;
    }
    kernel.normalise(terms, size(), weights, best);
    return terms;
  }

  private Moments gather(int b, double[][][] shares, Kernel kernel) {
    Moments moments = new Moments(get(b).mean(), Shrinkage.isFull(points.dimension()));
    double negligible = NEGLIGIBLE * get(b).mass() / get(b).members.length;
    for (int t = 0; t < shares.length; t++) {
      if (kernel.max(shares[t][b]) > negligible) {
        moments.add(kernel, points.tile(t), shares[t][b]);
      }
    }
    return moments;
  }
}
