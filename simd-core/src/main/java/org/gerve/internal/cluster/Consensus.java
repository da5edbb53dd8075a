package org.gerve.internal.cluster;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Order;
import org.gerve.internal.mixture.Points;

/**
 * The clusters on which several fits agree: points stay together where most fits put them together,
 * as in Fred and Jain (2005), Combining multiple clusterings using evidence accumulation, IEEE
 * TPAMI 27:835-850. Points on which every fit agrees are handled as one atom.
 */
public final class Consensus {
  /** A group that resembles the fits' own clusters less than this is only their borderland. */
  private static final double LEAST_JACCARD = 0.3;

  private static final double[] MAJORITIES = {0.5, 0.65, 0.8};

  /** The atoms that are linked beyond one per cluster; the lighter ones join afterwards. */
  private static final int SPARE_ATOMS = 400;

  /** Per atom, its cluster in each fit. */
  private final int[][] votes;

  private final double[] masses;
  private final int[] atomOf;
  private final int[] counts;

  /** The mass of each cluster of each fit. */
  private final double[][] sizes;

  private Consensus(int[][] votes, double[] masses, int[] atomOf, int[] counts) {
    this.votes = votes;
    this.masses = masses;
    this.atomOf = atomOf;
    this.counts = counts;
    sizes = tally(IntStream.range(0, masses.length).toArray());
  }

  /** Gathers the labels that each fit gave to the same points. */
  public static Consensus of(List<int[]> fits, Points points) {
    int[] atomOf = new int[points.size()];
    fits.forEach(labels -> divide(atomOf, labels));
    int[][] votes = new int[Groups.count(atomOf)][];
    double[] masses = new double[votes.length];
    for (int i = 0; i < atomOf.length; i++) {
      int point = i;
      masses[atomOf[i]] += points.weight(i);
      if (votes[atomOf[i]] == null) {
        votes[atomOf[i]] = fits.stream().mapToInt(labels -> labels[point]).toArray();
      }
    }
    return new Consensus(votes, masses, atomOf, fits.stream().mapToInt(Groups::count).toArray());
  }

  /** Divides each atom by the labels of one more fit, and numbers them in order of their points. */
  private static void divide(int[] atomOf, int[] labels) {
    int[] parts = new int[atomOf.length];
    int[] partOf = new int[Groups.count(atomOf)];
    int count = 0;
    for (int[] cluster : Groups.members(labels)) {
      int before = count;
      for (int i : cluster) {
        if (partOf[atomOf[i]] <= before) {
          partOf[atomOf[i]] = ++count;
        }
        parts[i] = partOf[atomOf[i]];
      }
    }
    System.arraycopy(Groups.compacted(parts), 0, atomOf, 0, atomOf.length);
  }

  /**
   * Each point's cluster, counted from 0. Their number is one that no other outvotes among the
   * fits. To reach it, the least supported clusters are dropped, or a larger majority is asked for.
   */
  public int[] labels() {
    List<double[][]> groups = groups(MAJORITIES[0]);
    long supported = groups.stream().filter(group -> support(group) >= LEAST_JACCARD).count();
    Map<Integer, Long> votesFor =
        IntStream.of(counts)
            .boxed()
            .collect(Collectors.groupingBy(c -> c, TreeMap::new, Collectors.counting()));
    long most = Collections.max(votesFor.values());
    int wanted =
        votesFor.keySet().stream()
            .filter(count -> votesFor.getOrDefault(count, 0L) == most)
            .min(Comparator.comparingLong(count -> Math.abs(count - supported)))
            .orElseThrow();
    for (double majority : MAJORITIES) {
      int[] labels = labels(majority == MAJORITIES[0] ? groups : groups(majority), wanted);
      if (Groups.count(labels) == wanted) {
        return labels;
      }
    }
    int fit =
        IntStream.of(Order.descending(likeness(labels(groups, wanted))))
            .filter(f -> counts[f] == wanted)
            .findFirst()
            .orElseThrow();
    return IntStream.of(atomOf).map(atom -> votes[atom][fit]).toArray();
  }

  /** The groups that some share of the fits keeps together, the best supported first. */
  private List<double[][]> groups(double majority) {
    int[] heavy =
        IntStream.of(Order.descending(masses))
            .limit(SPARE_ATOMS + IntStream.of(counts).max().orElseThrow())
            .toArray();
    int[] linked = AverageLinkage.cut(together(heavy), Algebra.at(masses, heavy), majority);
    List<double[][]> groups =
        regrouped(
            Groups.members(linked).stream().map(own -> tally(Groups.at(heavy, own))).toList());
    return IntStream.of(Order.descending(groups.stream().mapToDouble(this::support).toArray()))
        .mapToObj(groups::get)
        .toList();
  }

  /** Shares all the points out between up to so many of the first groups. */
  private int[] labels(List<double[][]> groups, int most) {
    List<double[][]> kept = regrouped(groups.subList(0, Math.min(most, groups.size())));
    return Groups.compacted(Groups.at(closest(kept), atomOf));
  }

  /** The fit whose clusters are the most like the given ones. */
  public int mostTypical(int[] labels) {
    return Order.descending(likeness(labels))[0];
  }

  private double[] likeness(int[] labels) {
    int[] ofAtom = new int[masses.length];
    for (int i = 0; i < labels.length; i++) {
      ofAtom[atomOf[i]] = labels[i];
    }
    double[] likeness = new double[counts.length];
    for (int[] atoms : Groups.members(ofAtom)) {
      double[][] group = tally(atoms);
      Arrays.setAll(likeness, s -> likeness[s] + jaccard(group[s], sizes[s]));
    }
    return likeness;
  }

  /** For each two atoms, the share of fits that put them in one cluster. */
  private float[][] together(int[] atoms) {
    float[][] shares = new float[atoms.length][atoms.length];
    for (int a = 0; a < atoms.length; a++) {
      for (int b = 0; b < a; b++) {
        int same = 0;
        for (int s = 0; s < counts.length; s++) {
          same += votes[atoms[a]][s] == votes[atoms[b]][s] ? 1 : 0;
        }
        shares[a][b] = (float) same / counts.length;
        shares[b][a] = shares[a][b];
      }
    }
    return shares;
  }

  /** The mass of some atoms in each cluster of each fit. */
  private double[][] tally(int[] atoms) {
    double[][] tally = IntStream.of(counts).mapToObj(double[]::new).toArray(double[][]::new);
    for (int atom : atoms) {
      for (int s = 0; s < counts.length; s++) {
        tally[s][votes[atom][s]] += masses[atom];
      }
    }
    return tally;
  }

  private List<double[][]> regrouped(List<double[][]> groups) {
    return Groups.members(Groups.compacted(closest(groups))).stream().map(this::tally).toList();
  }

  /** For each atom, the group with whose points it is together most often. */
  private int[] closest(List<double[][]> groups) {
    int[] closest = new int[masses.length];
    double[] best = new double[masses.length];
    for (int g = 0; g < groups.size(); g++) {
      double[][] group = groups.get(g);
      double mass = Algebra.sum(group[0]);
      for (int atom = 0; atom < masses.length; atom++) {
        double together = 0;
        for (int s = 0; s < counts.length; s++) {
          together += group[s][votes[atom][s]];
        }
        if (together / mass > best[atom]) {
          best[atom] = together / mass;
          closest[atom] = g;
        }
      }
    }
    return closest;
  }

  /** The mean over the fits of a group's best Jaccard index with one of their clusters. */
  private double support(double[][] group) {
    return IntStream.range(0, group.length)
        .mapToDouble(s -> jaccard(group[s], sizes[s]))
        .average()
        .orElseThrow();
  }

  /** A group's best Jaccard index with clusters of given sizes, given its mass in each. */
  public static double jaccard(double[] shared, double[] sizes) {
    double mass = Algebra.sum(shared);
    double best = 0;
    for (int c = 0; c < sizes.length; c++) {
      best = shared[c] > 0 ? Math.max(best, shared[c] / (mass + sizes[c] - shared[c])) : best;
    }
    return best;
  }
}
