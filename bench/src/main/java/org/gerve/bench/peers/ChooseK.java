package org.gerve.bench.peers;

import elki.clustering.em.EM;
import elki.clustering.em.models.MultivariateGaussianModel;
import elki.data.Cluster;
import elki.data.Clustering;
import elki.data.NumberVector;
import elki.data.model.EMModel;
import elki.data.model.Model;
import elki.database.ids.ArrayDBIDs;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDUtil;
import elki.database.ids.DBIDs;
import elki.database.query.distance.PrimitiveDistanceQuery;
import elki.database.relation.Relation;
import elki.distance.minkowski.EuclideanDistance;
import elki.evaluation.clustering.internal.NoiseHandling;
import elki.evaluation.clustering.internal.Silhouette;
import elki.utilities.random.RandomFactory;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Chooses the number of clusters for ELKI's k-means and EM, as a careful user would. */
final class ChooseK {
  private static final int MOST = 60;
  private static final int SILHOUETTE_ROWS = 1500;

  /** BIC rarely recovers once it has fallen this many times in a row; the silhouette often does. */
  private static final int BIC_PATIENCE = 5;

  /** A result, and its score, of which more is better. */
  record Candidate<T>(int k, T result, double score) {}

  private ChooseK() {}

  /** The largest k that is tried. */
  static int most(double[][] rows) {
    return Math.max(2, Math.min(MOST, rows.length / 5));
  }

  /** k-means gets so many starts at each k. */
  static int[] bySilhouette(double[][] rows, int starts, int seed) {
    Elki elki = new Elki(rows);
    Relation<NumberVector> relation = elki.relation();
    int size = Math.min(rows.length, SILHOUETTE_ROWS);
    DBIDs sample =
        DBIDUtil.newHashSet(
            DBIDUtil.randomSample(relation.getDBIDs(), size, new RandomFactory(seed)));
    IntFunction<Candidate<Clustering<?>>> attempt =
        k -> {
          Clustering<?> clustering = elki.bestKMeans(k, starts, seed);
          return new Candidate<>(k, clustering, silhouette(relation, clustering, sample));
        };
    return elki.labels(search(2, most(rows), Integer.MAX_VALUE, attempt).result());
  }

  static int[] byBic(double[][] rows, boolean full, int seed) {
    Elki elki = new Elki(rows);
    int d = rows[0].length;
    int parameters = 1 + d + (full ? d * (d + 1) / 2 : d);
    IntFunction<Candidate<Clustering<?>>> attempt =
        k -> {
          Clustering<EMModel> mixture = elki.mixture(k, full, seed);
          double penalty = (k * parameters - 1) * Math.log(rows.length) / 2;
          return new Candidate<>(k, mixture, logLikelihood(elki.relation(), mixture) - penalty);
        };
    // With too few rows to a component, collapsed components would win.
    int most = Math.max(2, Math.min(most(rows), rows.length / (1 + 2 * d)));
    return elki.labels(search(1, most, BIC_PATIENCE, attempt).result());
  }

  /** Raises k by a third at a time, then halves the gaps on both sides of the best. */
  static <T> Candidate<T> search(
      int least, int most, int patience, IntFunction<Candidate<T>> attempt) {
    NavigableMap<Integer, Candidate<T>> tried = new TreeMap<>();
    for (int k = least; ; k = Math.min(most, k + 1 + k / 3)) {
      tried.put(k, attempt.apply(k));
      if (k == most || tried.tailMap(best(tried).k(), false).size() >= patience) {
        break;
      }
    }
    while (true) {
      int k = best(tried).k();
      int below = k - Objects.requireNonNullElse(tried.lowerKey(k), k);
      int above = Objects.requireNonNullElse(tried.higherKey(k), k) - k;
      if (Math.max(below, above) <= 1) {
        return best(tried);
      }
      tried.computeIfAbsent(below > above ? k - below / 2 : k + above / 2, attempt::apply);
    }
  }

  private static <T> Candidate<T> best(NavigableMap<Integer, Candidate<T>> tried) {
    return tried.values().stream()
        .max(
            Comparator.comparingDouble(
                c -> Double.isNaN(c.score()) ? -Double.MAX_VALUE : c.score()))
        .orElseThrow();
  }

  private static double silhouette(
      Relation<NumberVector> relation, Clustering<?> clustering, DBIDs sample) {
    Clustering<Model> sampled = new Clustering<>();
    for (Cluster<?> cluster : clustering.getAllClusters()) {
      ArrayDBIDs ids = DBIDUtil.newArray(DBIDUtil.intersection(cluster.getIDs(), sample));
      if (!ids.isEmpty()) {
        sampled.addToplevelCluster(new Cluster<>(ids));
      }
    }
    if (sampled.getAllClusters().size() < 2) {
      return Double.NaN;
    }
    var distances = new PrimitiveDistanceQuery<>(relation, EuclideanDistance.STATIC);
    return new Silhouette<NumberVector>(EuclideanDistance.STATIC, NoiseHandling.MERGE_NOISE, false)
        .evaluateClustering(relation, distances, sampled);
  }

  /** ELKI returns no mixing weights, so each component is weighted by its share of the rows. */
  private static double logLikelihood(Relation<NumberVector> rows, Clustering<EMModel> mixture) {
    List<MultivariateGaussianModel> components =
        mixture.getAllClusters().stream()
            .filter(cluster -> cluster.size() > 0)
            .map(
                cluster ->
                    new MultivariateGaussianModel(
                        cluster.size() / (double) rows.size(),
                        cluster.getModel().getMean(),
                        Elki.ridged(cluster.getModel().getCovarianceMatrix())))
            .toList();
    double sum = 0;
    for (DBIDIter id = rows.iterDBIDs(); id.valid(); id.advance()) {
      NumberVector row = rows.get(id);
      sum +=
          EM.logSumExp(components.stream().mapToDouble(c -> c.estimateLogDensity(row)).toArray());
    }
    return sum;
  }
}
