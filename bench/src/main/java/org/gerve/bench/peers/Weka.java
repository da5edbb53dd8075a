package org.gerve.bench.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gerve.bench.data.Problem;
import weka.clusterers.Clusterer;
import weka.clusterers.EM;
import weka.clusterers.SimpleKMeans;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.EuclideanDistance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/** Weka's own clusterers on one table. */
public final class Weka {
  /** The k that has EM choose it. */
  static final int CROSS_VALIDATE = -1;

  static {
    // Stock Weka: no network, no native library, and none of the user's packages.
    System.setProperty("weka.packageManager.offline", "true");
    System.setProperty("com.github.fommil.netlib.ARPACK", "com.github.fommil.netlib.F2jARPACK");
    String home = "gerve-bench-weka-" + System.getProperty("user.name");
    System.setProperty("WEKA_HOME", Path.of(System.getProperty("java.io.tmpdir"), home).toString());
  }

  private final Instances table;

  public Weka(double[][] rows) {
    this(rows, Map.of());
  }

  /** Weka takes categories and missing cells as they are. */
  Weka(Problem problem) {
    this(problem.rows(), problem.categories());
  }

  private Weka(double[][] rows, Map<Integer, List<String>> categories) {
    var columns = new ArrayList<Attribute>();
    for (int j = 0; j < rows[0].length; j++) {
      List<String> names = categories.get(j);
      columns.add(names == null ? new Attribute("x" + j) : new Attribute("x" + j, names));
    }
    table = new Instances("bench", columns, rows.length);
    for (double[] row : rows) {
      table.add(new DenseInstance(1, row));
    }
  }

  /**
   * Diagonal EM, which starts itself from the best of ten k-means runs. The labels are worked out
   * later, so that a timing can leave them out.
   */
  public Supplier<int[]> em(int k, int seed) {
    EM em = configured(new EM(), "-N " + k + " -I " + Elki.EM_ITERATIONS + " -S " + seed);
    build(em);
    return () -> labels(em);
  }

  int[] kMeans(int k, int seed) {
    return labels(
        IntStream.range(seed * Elki.STARTS, (seed + 1) * Elki.STARTS)
            .mapToObj(start -> kMeansOnce(k, start))
            .min(Comparator.comparingDouble(SimpleKMeans::getSquaredError))
            .orElseThrow());
  }

  private SimpleKMeans kMeansOnce(int k, int seed) {
    SimpleKMeans kMeans = configured(new SimpleKMeans(), "-init 1 -N " + k + " -S " + seed);
    // Weka would rescale the z-scores to their ranges.
    ((EuclideanDistance) kMeans.getDistanceFunction()).setDontNormalize(true);
    build(kMeans);
    return kMeans;
  }

  private static <T extends OptionHandler> T configured(T clusterer, String options) {
    try {
      clusterer.setOptions(Utils.splitOptions(options));
      return clusterer;
    } catch (Exception e) {
      throw new IllegalStateException("Weka refused " + options, e);
    }
  }

  private void build(Clusterer clusterer) {
    try {
      clusterer.buildClusterer(table);
    } catch (Exception e) {
      throw new IllegalStateException("Weka failed: " + e, e);
    }
  }

  private int[] labels(Clusterer clusterer) {
    int[] labels = new int[table.size()];
    try {
      for (int i = 0; i < labels.length; i++) {
        labels[i] = clusterer.clusterInstance(table.get(i));
      }
    } catch (Exception e) {
      throw new IllegalStateException("Weka failed: " + e, e);
    }
    return labels;
  }
}
