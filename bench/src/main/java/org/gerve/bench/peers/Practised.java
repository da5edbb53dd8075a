package org.gerve.bench.peers;

import org.gerve.bench.data.Agreement;
import org.gerve.bench.data.Problem;

/** The hosts' clusterers on one set, as a practised user would run them. Each gives its ARI. */
public final class Practised {
  public static final int MOST_ROWS = 5000;
  public static final int MOST_COLUMNS = 50;

  /** Weka's EM takes minutes on more. */
  public static final int EM_ROWS = 2000;

  /** The search runs k-means at about twenty values of k. */
  public static final int SEARCH_STARTS = 3;

  private final Problem sample;
  private final double[][] numbers;
  private final int classes;

  private Practised(Problem sample, double[][] numbers, int classes) {
    this.sample = sample;
    this.numbers = numbers;
    this.classes = classes;
  }

  /** Columns that share a unit keep it, since z-scores would lift their noise. */
  public static Practised of(Problem problem, boolean sharedUnit, int seed) {
    Problem drawn = problem.sample(MOST_ROWS, seed);
    Problem sample = sharedUnit ? drawn : drawn.zScored();
    double[][] numbers = Preparation.components(Preparation.oneHot(sample), MOST_COLUMNS);
    return new Practised(sample, numbers, problem.classes());
  }

  public double kMeansBySilhouette(int seed) {
    return ari(ChooseK.bySilhouette(numbers, SEARCH_STARTS, seed));
  }

  public double kMeansToldK(int seed) {
    return ari(new Elki(numbers).kMeans(classes, seed));
  }

  /** Categories go to Weka as they are, unless the numbers beside them need reducing. */
  public double emToldK(int seed) {
    boolean narrow = sample.columns() - sample.categories().size() <= MOST_COLUMNS;
    Problem whole = narrow ? sample : new Problem(sample.name(), numbers, sample.labels());
    Problem given = whole.sample(EM_ROWS, seed);
    return Agreement.of(given.labels(), new Weka(given).em(classes, seed).get()).ari();
  }

  private double ari(int[] clusters) {
    return Agreement.of(sample.labels(), clusters).ari();
  }
}
