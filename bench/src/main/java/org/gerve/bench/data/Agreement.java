package org.gerve.bench.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How well found clusters agree with known classes. Rows of class {@link Problem#NOISE} are left
 * out. Rows that a method left unclustered (a negative label) count together as one more cluster.
 */
public final class Agreement {
  private final int[][] counts;
  private final int[] classSizes;
  private final int[] clusterSizes;
  private final int rows;

  private Agreement(int[][] counts) {
    this.counts = counts;
    classSizes = Arrays.stream(counts).mapToInt(row -> Arrays.stream(row).sum()).toArray();
    clusterSizes = new int[counts[0].length];
    Arrays.setAll(clusterSizes, k -> Arrays.stream(counts).mapToInt(row -> row[k]).sum());
    rows = Arrays.stream(classSizes).sum();
  }

  public static Agreement of(int[] classes, int[] clusters) {
    if (classes.length != clusters.length) {
      throw new IllegalArgumentException(
          "There are " + clusters.length + " labels for " + classes.length + " rows.");
    }
    int[] scored =
        IntStream.range(0, classes.length).filter(i -> classes[i] != Problem.NOISE).toArray();
    int[] truth = renumbered(Arrays.stream(scored).map(i -> classes[i]));
    int[] found = renumbered(Arrays.stream(scored).map(i -> Math.max(-1, clusters[i])));
    int[][] counts = new int[largest(truth) + 1][largest(found) + 1];
    for (int i = 0; i < truth.length; i++) {
      counts[truth[i]][found[i]]++;
    }
    return new Agreement(counts);
  }

  /** The number of distinct labels that are not negative. */
  public static int clustersIn(int[] clusters) {
    return (int) Arrays.stream(clusters).filter(label -> label >= 0).distinct().count();
  }

  /** The adjusted Rand index (Hubert and Arabie 1985). */
  public double ari() {
    if (identical()) {
      return 1;
    }
    double together = Arrays.stream(counts).mapToDouble(Agreement::pairs).sum();
    double expected = pairs(classSizes) * pairs(clusterSizes) / pairs(rows);
    return (together - expected) / ((pairs(classSizes) + pairs(clusterSizes)) / 2 - expected);
  }

  /** Mutual information adjusted for chance, over the mean of the entropies (Vinh et al. 2010). */
  public double ami() {
    if (identical()) {
      return 1;
    }
    double entropies = entropy(classSizes) + entropy(clusterSizes);
    double mutual = entropies - Arrays.stream(counts).mapToDouble(this::entropy).sum();
    double expected = expectedMutualInformation();
    return (mutual - expected) / (entropies / 2 - expected);
  }

  /** The share of rows that belong to the commonest class of their cluster. */
  public double purity() {
    return IntStream.range(0, clusterSizes.length).map(k -> counts[majority(k)][k]).sum()
        / (double) rows;
  }

  /** The classes' mean F1, when they are matched one to one with the clusters that maximise it. */
  public double macroF1() {
    double[][] cost = new double[classSizes.length][clusterSizes.length];
    for (int c = 0; c < cost.length; c++) {
      for (int k = 0; k < clusterSizes.length; k++) {
        cost[c][k] = -f1(c, k);
      }
    }
    return -Assignment.leastCost(cost) / classSizes.length;
  }

  /** The F1 of the smallest class with the cluster that suits it best. */
  public double smallestClassF1() {
    int smallest =
        IntStream.range(0, classSizes.length)
            .reduce(0, (a, b) -> classSizes[b] < classSizes[a] ? b : a);
    return IntStream.range(0, clusterSizes.length)
        .mapToDouble(k -> f1(smallest, k))
        .reduce(0, Math::max);
  }

  private double f1(int c, int k) {
    return 2.0 * counts[c][k] / (classSizes[c] + clusterSizes[k]);
  }

  private int majority(int cluster) {
    int best = 0;
    for (int c = 1; c < counts.length; c++) {
      best = counts[c][cluster] > counts[best][cluster] ? c : best;
    }
    return best;
  }

  /** Equal partitions are the only case in which the adjusted scores can be 0 / 0. */
  private boolean identical() {
    long cells = Arrays.stream(counts).flatMapToInt(Arrays::stream).filter(n -> n > 0).count();
    return cells == classSizes.length && cells == clusterSizes.length;
  }

  /** Under random labels with these margins, each cell's count is hypergeometric. */
  private double expectedMutualInformation() {
    double[] logFactorial = new double[rows + 1];
    for (int n = 2; n <= rows; n++) {
      logFactorial[n] = logFactorial[n - 1] + Math.log(n);
    }
    double sum = 0;
    for (int a : classSizes) {
      for (int b : clusterSizes) {
        for (int n = Math.max(1, a + b - rows); n <= Math.min(a, b); n++) {
          double logChance =
              logChoose(logFactorial, a, n)
                  + logChoose(logFactorial, rows - a, b - n)
                  - logChoose(logFactorial, rows, b);
          sum += Math.exp(logChance) * n / rows * Math.log((double) rows * n / a / b);
        }
      }
    }
    return sum;
  }

  private static double logChoose(double[] logFactorial, int n, int k) {
    return logFactorial[n] - logFactorial[k] - logFactorial[n - k];
  }

  private double entropy(int[] sizes) {
    return Arrays.stream(sizes)
        .filter(n -> n > 0)
        .mapToDouble(n -> n * Math.log((double) rows / n) / rows)
        .sum();
  }

  private static double pairs(int... sizes) {
    return Arrays.stream(sizes).mapToDouble(n -> n * (n - 1.0) / 2).sum();
  }

  private static int[] renumbered(IntStream labels) {
    Map<Integer, Integer> numbers = new HashMap<>();
    return labels.map(label -> numbers.computeIfAbsent(label, unused -> numbers.size())).toArray();
  }

  private static int largest(int[] labels) {
    return Arrays.stream(labels)
        .max()
        .orElseThrow(() -> new IllegalArgumentException("Every row is noise: nothing to score."));
  }
}
