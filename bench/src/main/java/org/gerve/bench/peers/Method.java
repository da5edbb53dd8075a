package org.gerve.bench.peers;

import java.util.Locale;
import org.gerve.Gerve;
import org.gerve.bench.data.Problem;
import org.gerve.input.Settings;

/** The clusterers of the comparison. */
public enum Method {
  GERVE("GERVE", false, Seeds.ALL),
  KMEANS_SILHOUETTE("ELKI k-means, silhouette", false, Seeds.FEW),
  EM_BIC_FULL("ELKI EM full, BIC", false, Seeds.FEW),
  EM_BIC_DIAGONAL("ELKI EM diagonal, BIC", false, Seeds.FEW),
  WEKA_EM_CV("Weka EM, cross-validation", false, Seeds.FEW),
  XMEANS("ELKI X-means", false, Seeds.ALL),
  HDBSCAN("ELKI HDBSCAN*", false, Seeds.ONE),
  MEAN_SHIFT("ELKI mean shift", false, Seeds.ONE),
  KMEANS("ELKI k-means, told k", true, Seeds.ALL),
  EM_FULL("ELKI EM full, told k", true, Seeds.ALL),
  EM_DIAGONAL("ELKI EM diagonal, told k", true, Seeds.ALL),
  WEKA_KMEANS("Weka k-means, told k", true, Seeds.FEW),
  WEKA_EM("Weka EM, told k", true, Seeds.FEW);

  /** A method that draws no random numbers needs one seed; a slow one can afford few. */
  private enum Seeds {
    ONE,
    FEW,
    ALL
  }

  private final String title;
  private final boolean toldK;
  private final Seeds seeds;

  Method(String title, boolean toldK, Seeds seeds) {
    this.title = title;
    this.toldK = toldK;
    this.seeds = seeds;
  }

  public String title() {
    return title;
  }

  /** What the method knows, for a chart's legend. */
  public String kind() {
    if (this == GERVE) {
      return title;
    }
    return toldK ? "Peer told k" : "Peer that chooses k";
  }

  public int seeds(int all, int few) {
    return switch (seeds) {
      case ONE -> 1;
      case FEW -> Math.min(all, few);
      case ALL -> all;
    };
  }

  /** Each row's cluster, negative for none. GERVE gets the raw columns, a peer z-scored ones. */
  public int[] cluster(Problem problem, Settings settings, int seed) {
    int k = problem.classes();
    double[][] rows = this == GERVE ? problem.rows() : Preparation.oneHot(problem.zScored());
    return switch (this) {
      case GERVE -> Gerve.fit(problem.dataset(), settings.with(Settings.SEED, seed)).clusters();
      case KMEANS_SILHOUETTE -> ChooseK.bySilhouette(rows, Elki.STARTS, seed);
      case EM_BIC_FULL -> ChooseK.byBic(rows, true, seed);
      case EM_BIC_DIAGONAL -> ChooseK.byBic(rows, false, seed);
      case WEKA_EM_CV -> new Weka(problem.zScored()).em(Weka.CROSS_VALIDATE, seed).get();
      case XMEANS -> new Elki(rows).xMeans(ChooseK.most(rows), seed);
      case HDBSCAN -> new Elki(rows).hdbscan();
      case MEAN_SHIFT -> Elki.meanShift(rows);
      case KMEANS -> new Elki(rows).kMeans(k, seed);
      case EM_FULL -> new Elki(rows).em(k, true, seed);
      case EM_DIAGONAL -> new Elki(rows).em(k, false, seed);
      case WEKA_KMEANS -> new Weka(rows).kMeans(k, seed);
      case WEKA_EM -> new Weka(problem.zScored()).em(k, seed).get();
    };
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
