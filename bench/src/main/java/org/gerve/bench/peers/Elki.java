package org.gerve.bench.peers;

import elki.Algorithm;
import elki.clustering.ClusteringAlgorithm;
import elki.clustering.em.EM;
import elki.clustering.em.models.DiagonalGaussianModel;
import elki.clustering.em.models.EMClusterModel;
import elki.clustering.em.models.EMClusterModelFactory;
import elki.clustering.em.models.MultivariateGaussianModel;
import elki.clustering.kmeans.BestOfMultipleKMeans;
import elki.clustering.kmeans.ShallotKMeans;
import elki.clustering.kmeans.initialization.KMeansPlusPlus;
import elki.clustering.kmeans.quality.WithinClusterVariance;
import elki.data.Cluster;
import elki.data.Clustering;
import elki.data.NumberVector;
import elki.data.model.EMModel;
import elki.data.model.KMeansModel;
import elki.data.type.TypeUtil;
import elki.database.Database;
import elki.database.StaticArrayDatabase;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDRange;
import elki.database.ids.DBIDs;
import elki.database.relation.Relation;
import elki.datasource.ArrayAdapterDatabaseConnection;
import elki.distance.minkowski.SquaredEuclideanDistance;
import elki.math.linearalgebra.CovarianceMatrix;
import elki.math.linearalgebra.VMath;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import elki.utilities.optionhandling.parameters.ObjectParameter;
import elki.utilities.random.RandomFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.hipparchus.util.MathArrays;

/** ELKI's own clusterers on one table. */
public final class Elki {
  /** k-means keeps the best of this many k-means++ starts. */
  static final int STARTS = 10;

  static final int EM_ITERATIONS = 100;
  private static final int MEAN_SHIFT_ROWS = 1000;
  private static final int KMEANS_ITERATIONS = 300;

  /** The gain in mean log likelihood at which EM stops. */
  private static final double EM_TOLERANCE = 1e-3;

  /** ELKI's MAP prior, just enough to keep a component from collapsing onto tied rows. */
  private static final double EM_PRIOR = 0.01;

  /** Added to a variance of z-scores, so that a column tied within a cluster is no singularity. */
  private static final double RIDGE = 1e-4;

  private final double[][] rows;
  private final Database database;
  private final Relation<NumberVector> relation;

  public Elki(double[][] rows) {
    this.rows = rows;
    database = new StaticArrayDatabase(new ArrayAdapterDatabaseConnection(rows), null);
    database.initialize();
    relation = database.getRelation(TypeUtil.NUMBER_VECTOR_FIELD);
  }

  /** The command line of diagonal EM from one k-means++ start, as it is timed. */
  public static String emArguments(int k, int seed) {
    return "-algorithm clustering.em.EM -em.model DiagonalGaussianModelFactory"
        + (" -em.centers KMeansPlusPlus -em.maxiter " + EM_ITERATIONS)
        + (" -em.k " + k + " -kmeans.seed " + seed);
  }

  /** The command line of a k-means variant from one k-means++ start. */
  public static String kMeansArguments(String variant, int k, int seed) {
    return ("-algorithm clustering.kmeans." + variant + " -kmeans.initialization KMeansPlusPlus")
        + (" -kmeans.maxiter " + KMEANS_ITERATIONS + " -kmeans.k " + k + " -kmeans.seed " + seed);
  }

  /** Runs a command line. The labels are read out later, so that a timing can leave them out. */
  public Supplier<int[]> run(String arguments) {
    var options = new SerializedParameterization(arguments.split(" ", -1));
    var choice = new ObjectParameter<Algorithm>(Algorithm.Utils.ALGORITHM_ID, Algorithm.class);
    options.grab(choice);
    var algorithm = (ClusteringAlgorithm<?>) choice.instantiateClass(options);
    if (options.hasErrors() || options.hasUnusedParameters()) {
      throw new IllegalStateException(
          "ELKI refused " + arguments + options.getErrors() + options.getRemainingParameters());
    }
    Clustering<?> clustering = algorithm.autorun(database);
    return () -> labels(clustering);
  }

  /** Rows drawn as k-means++ draws them. The first few are themselves such a draw. */
  public double[][] spreadRows(int count, int seed) {
    return new KMeansPlusPlus<NumberVector>(new RandomFactory(seed))
        .chooseInitialMeans(relation, count, SquaredEuclideanDistance.STATIC);
  }

  public int[] kMeans(int k, int seed) {
    return labels(bestKMeans(k, seed));
  }

  public int[] em(int k, boolean full, int seed) {
    return labels(mixture(k, full, seed));
  }

  private Clustering<KMeansModel> bestKMeans(int k, int seed) {
    return bestKMeans(k, STARTS, seed);
  }

  Clustering<KMeansModel> bestKMeans(int k, int starts, int seed) {
    var start = new KMeansPlusPlus<NumberVector>(new RandomFactory(seed));
    var once =
        new ShallotKMeans<NumberVector>(
            SquaredEuclideanDistance.STATIC, k, KMEANS_ITERATIONS, start, false);
    return new BestOfMultipleKMeans<>(starts, once, new WithinClusterVariance()).run(relation);
  }

  /** EM from the clusters of the best k-means. ELKI's own start would take only their means. */
  Clustering<EMModel> mixture(int k, boolean full, int seed) {
    List<DBIDs> groups =
        k == 1
            ? List.of(relation.getDBIDs())
            : bestKMeans(k, seed).getAllClusters().stream()
                .map(Cluster::getIDs)
                .filter(ids -> !ids.isEmpty())
                .toList();
    EMClusterModelFactory<NumberVector, EMModel> start =
        (unused, count) -> groups.stream().map(ids -> component(ids, full)).toList();
    return new EM<>(groups.size(), EM_TOLERANCE, start, EM_ITERATIONS, EM_PRIOR, false)
        .run(relation);
  }

  private EMClusterModel<NumberVector, EMModel> component(DBIDs ids, boolean full) {
    CovarianceMatrix moments = CovarianceMatrix.make(relation, ids);
    double share = ids.size() / (double) rows.length;
    double[] mean = moments.getMeanVector();
    double[][] covariance = ridged(moments.destroyToPopulationMatrix());
    return full
        ? new MultivariateGaussianModel(share, mean, covariance)
        : new DiagonalGaussianModel(share, mean, VMath.getDiagonal(covariance));
  }

  static double[][] ridged(double[][] covariance) {
    return VMath.plusTimes(covariance, VMath.unitMatrix(covariance.length), RIDGE);
  }

  int[] xMeans(int most, int seed) {
    return run(kMeansArguments("XMeans", most, seed) + " -xmeans.k_min 2 -xmeans.seed " + seed)
        .get();
  }

  int[] hdbscan() {
    return run("-algorithm clustering.hierarchical.extraction.HDBSCANHierarchyExtraction"
            + " -algorithm HDBSCANLinearMemory -hdbscan.minPts 10 -hdbscan.minclsize 15")
        .get();
  }

  /**
   * ELKI's mean shift is too slow for thousands of rows, so it gets evenly spaced ones, and each
   * row follows the nearest of them. The radius is the mean distance that takes in a tenth of the
   * rows.
   */
  static int[] meanShift(double[][] rows) {
    int size = Math.min(rows.length, MEAN_SHIFT_ROWS);
    double[][] sample = new double[size][];
    Arrays.setAll(sample, i -> rows[(int) ((long) i * rows.length / size)]);
    double radius =
        Arrays.stream(sample)
            .mapToDouble(row -> distances(row, sample).sorted().toArray()[size / 10])
            .average()
            .orElseThrow();
    String arguments =
        "-algorithm clustering.NaiveMeanShiftClustering -meanshift.kernel-bandwidth ";
    int[] labels = new Elki(sample).run(arguments + radius).get();
    return Arrays.stream(rows)
        .mapToInt(row -> labels[VMath.argmax(distances(row, sample).map(d -> -d).toArray())])
        .toArray();
  }

  private static DoubleStream distances(double[] row, double[][] others) {
    return Arrays.stream(others).mapToDouble(other -> MathArrays.distance(row, other));
  }

  Relation<NumberVector> relation() {
    return relation;
  }

  int[] labels(Clustering<?> clustering) {
    DBIDRange ids = (DBIDRange) relation.getDBIDs();
    int[] labels = new int[rows.length];
    Arrays.fill(labels, -1);
    List<? extends Cluster<?>> clusters = clustering.getAllClusters();
    for (int c = 0; c < clusters.size(); c++) {
      Cluster<?> cluster = clusters.get(c);
      for (DBIDIter id = cluster.getIDs().iter(); id.valid(); id.advance()) {
        labels[ids.getOffset(id)] = cluster.isNoise() ? -1 : c;
      }
    }
    return labels;
  }
}
