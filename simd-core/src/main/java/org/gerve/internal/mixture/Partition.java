package org.gerve.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;

/**
 * The rule that labels a point. Terms share it out between leaves by their responsibility. A
 * division then hands a leaf's share on to its better side, and less to the other, and a cluster
 * scores as its best leaf does. So the leaf that wins never depends on the cut, and cuts nest.
 *
 * @param terms each owned by a leaf, or by {@link #NONE} if it is a flat background. A point that
 *     fits the background better than any leaf has no cluster
 * @param heavyTails whether terms score as Student's t, and not as Gaussians
 * @param divisions in the order in which they apply
 * @param clusters the cluster of each leaf
 * @param radius how far from a term's mean a point may lie and still have a cluster
 */
public record Partition(
    List<Term> terms,
    boolean heavyTails,
    List<Division> divisions,
    List<Integer> clusters,
    OptionalDouble radius) {
  /** The label of a point that belongs to no cluster. */
  public static final int NONE = -1;

  /** The horizon lies so many deviations of the squared distance beyond its mean. */
  private static final double HORIZON = 6;

  /** Divides the leaf that owns the first term between itself and the owner of the second. */
  public record Division(Term first, Term second) {}

  /** The rule of Gaussian terms that are owned by the clusters themselves. */
  public static Partition flat(List<Term> terms, OptionalDouble radius) {
    int count = 1 + terms.stream().mapToInt(Term::owner).max().orElse(NONE);
    return new Partition(
        terms, false, List.of(), IntStream.range(0, count).boxed().toList(), radius);
  }

  /** The first cluster of highest probability, or {@link #NONE} if all are zero. */
  public static int mostProbable(double[] probabilities) {
    int best = NONE;
    for (int c = 0; c < probabilities.length; c++) {
      if (probabilities[c] > (best < 0 ? 0 : probabilities[best])) {
        best = c;
      }
    }
    return best;
  }

  /** The number of clusters. */
  public int size() {
    return 1 + clusters.stream().mapToInt(Integer::intValue).max().orElse(NONE);
  }

  public boolean hasBackground() {
    return terms.stream().anyMatch(term -> term.owner() == NONE);
  }

  /** A Gaussian mixture of the rows, with each term owned by its cluster. */
  public List<Term> mixture() {
    List<Term> mixture = new ArrayList<>(terms);
    for (Division division : divisions) {
      mixture.removeIf(term -> term.owner() == division.first.owner());
      Collections.addAll(mixture, division.first, division.second);
    }
    return Term.normalised(
        mixture.stream()
            .map(t -> t.owner() == NONE ? t : t.ownedBy(clusters.get(t.owner())))
            .toList());
  }

  /** The rule under new numbers for its clusters. One numbered {@link #NONE} drops out. */
  public Partition renumbered(int[] numbers) {
    int[] renamed = clusters.stream().mapToInt(c -> c == NONE ? NONE : numbers[c]).toArray();
    for (int i = divisions.size() - 1; i >= 0; i--) {
      int first = divisions.get(i).first.owner();
      int second = divisions.get(i).second.owner();
      renamed[first] = renamed[first] == NONE ? renamed[second] : renamed[first];
      renamed[second] = renamed[second] == NONE ? renamed[first] : renamed[second];
    }
    return new Partition(
        Term.normalised(
            terms.stream().filter(t -> t.owner() == NONE || renamed[t.owner()] != NONE).toList()),
        heavyTails,
        divisions.stream().filter(d -> renamed[d.first.owner()] != NONE).toList(),
        IntStream.of(renamed).boxed().toList(),
        radius);
  }

  /**
   * The squared Mahalanobis distance beyond which a shape says nothing of a point. A point so far
   * from every term would go to the widest, and goes to the nearest instead.
   */
  static double horizon(int dimension) {
    return (dimension + HORIZON * (Math.sqrt(2.0 * dimension) + 2));
  }

  /** The probability of each cluster for a point, whose unknown coordinates are NaN. */
  public double[] probabilities(double[] point) {
    return probabilities(new Marginal(point));
  }

  public double[] probabilities(Marginal known) {
    if (!isWithinRadius(known, known.width())) {
      return new double[size()];
    }
    double[] leaves = new double[clusters.size()];
    double[] logs = new double[terms.size()];
    boolean far = heavyTails;
    for (int t = 0; t < logs.length; t++) {
      Gaussian shape = known.of(terms.get(t).shape());
      double distance = known.squaredDistance(shape);
      logs[t] = score(terms.get(t), shape, distance);
      far &= distance > horizon(known.dimension());
    }
    if (far) {
      return hasBackground() ? new double[size()] : ofFarPoint(known, known.width());
    }
    double total = Algebra.logSumExp(logs);
    double background = 0;
    for (int t = 0; t < logs.length; t++) {
      if (terms.get(t).owner() == NONE) {
        background += Math.exp(logs[t] - total);
      } else {
        leaves[terms.get(t).owner()] += Math.exp(logs[t] - total);
      }
    }
    if (background > 0 && background > Arrays.stream(leaves).max().orElseThrow()) {
      return new double[size()];
    }
    return divided(
        leaves,
        term -> {
          Gaussian shape = known.of(term.shape());
          return score(term, shape, known.squaredDistance(shape));
        });
  }

  /** Scores every term as one shared shape, so wide that the nearest lies on the horizon. */
  private double[] ofFarPoint(Marginal known, int dimension) {
    double[] pooled = new double[dimension];
    for (Term term : terms) {
      Arrays.setAll(pooled, a -> pooled[a] + term.weight() * term.shape().covariance(a, a));
    }
    double nearest = terms.stream().mapToDouble(t -> known.squaredGap(t, pooled)).min().orElse(1);
    ToDoubleFunction<Term> score =
        term -> horizon(known.dimension()) / 2 * (1 - known.squaredGap(term, pooled) / nearest);
    double[] leaves = new double[clusters.size()];
    for (Term term : terms) {
      leaves[term.owner()] = Math.max(leaves[term.owner()], Math.exp(score.applyAsDouble(term)));
    }
    return divided(leaves, score);
  }

  /** A point that lacks a coordinate cannot be placed within any radius. */
  private boolean isWithinRadius(Marginal known, int dimension) {
    return radius.isEmpty()
        || (known.dimension() == dimension
            && terms.stream()
                .anyMatch(
                    t ->
                        Math.sqrt(known.squaredGap(t, Algebra.filled(dimension, 1)))
                            <= radius.getAsDouble()));
  }

  private double score(Term term, Gaussian shape, double squaredDistance) {
    double logWeight = Math.log(term.weight());
    double gaussian = logWeight + (shape.logPeak() - 0.5 * squaredDistance);
    return heavyTails
        ? StudentT.of(logWeight + shape.logPeak(), shape.dimension(), gaussian)
        : gaussian;
  }

  private double[] divided(double[] leaves, ToDoubleFunction<Term> score) {
    for (Division division : divisions) {
      double lead = score.applyAsDouble(division.first) - score.applyAsDouble(division.second);
      double share = leaves[division.first.owner()];
      leaves[division.first.owner()] = share * Math.exp(Math.min(0, lead));
      leaves[division.second.owner()] = share * Math.exp(Math.min(0, -lead));
    }
    double[] shares = new double[size()];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      int cluster = clusters.get(leaf);
      if (cluster != NONE) {
        shares[cluster] = Math.max(shares[cluster], leaves[leaf]);
      }
    }
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, c -> shares[c] / sum);
    return shares;
  }
}
