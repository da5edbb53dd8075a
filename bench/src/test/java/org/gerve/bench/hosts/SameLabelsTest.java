package org.gerve.bench.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import elki.data.Cluster;
import elki.data.Clustering;
import elki.data.model.Model;
import elki.data.type.TypeUtil;
import elki.database.Database;
import elki.database.StaticArrayDatabase;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDRange;
import elki.datasource.ArrayAdapterDatabaseConnection;
import elki.utilities.optionhandling.parameterization.ListParameterization;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.clusterers.ClusterEvaluation;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** The two real adapters, each configured by its own host's options, label every row alike. */
class SameLabelsTest {
  @BeforeAll
  static void keepWekaOffline() {
    System.setProperty("weka.packageManager.offline", "true");
    System.setProperty("WEKA_HOME", Path.of("target", "weka-home").toAbsolutePath().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0   | ''                           | ''",
        "0.1 | -S 7                         | seed 7",
        "0   | -k 9 -covariance full        | k 9 covariance full",
        "0   | -S 3 -refine off             | seed 3 refine off",
        "0   | -kernel vector -stop-every 2 | kernel vector stop.every 2",
        "0   | -task hotspots -hotspots 3 -bandwidth 0.6 | task hotspots hotspots 3 bandwidth 0.6"
      })
  void sameDataSettingsAndSeed(double missing, String wekaOptions, String elkiOptions)
      throws Exception {
    double[][] rows = touchingClusters(missing);
    int[] labels = weka(rows, "-bootstrap 5 " + wekaOptions);
    assertThat(labels).isEqualTo(elki(rows, "bootstrap 5 " + elkiOptions)).contains(0, 1, 2);
  }

  /** Many rows lie near a border, where the least difference between two fits would show. */
  private static double[][] touchingClusters(double missing) {
    Random random = new Random(1);
    double[][] rows = new double[1500][3];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < 3; j++) {
        double value = random.nextGaussian() + (i % 3 == j ? 3.5 : 0);
        rows[i][j] = random.nextDouble() < missing ? Double.NaN : value;
      }
    }
    return rows;
  }

  private static int[] weka(double[][] rows, String options) throws Exception {
    List<Attribute> attributes =
        IntStream.range(0, rows[0].length).mapToObj(j -> new Attribute("x" + j)).toList();
    Instances data = new Instances("rows", new ArrayList<>(attributes), rows.length);
    Arrays.stream(rows).forEach(row -> data.add(new DenseInstance(1, row)));
    var clusterer = new weka.clusterers.GERVE();
    clusterer.setOptions(Utils.splitOptions(options));
    clusterer.buildClusterer(data);
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(clusterer);
    evaluation.evaluateClusterer(data);
    return Arrays.stream(evaluation.getClusterAssignments()).mapToInt(c -> (int) c).toArray();
  }

  private static int[] elki(double[][] rows, String options) throws Exception {
    ListParameterization config = new ListParameterization();
    String[] words = Utils.splitOptions(options);
    for (int i = 0; i < words.length; i += 2) {
      config.addParameter("gerve." + words[i], words[i + 1]);
    }
    var algorithm = config.tryInstantiate(elki.clustering.gerve.GERVE.class);
    assertThat(config.getErrors()).isEmpty();
    assertThat(config.hasUnusedParameters()).isFalse();
    Database database = new StaticArrayDatabase(new ArrayAdapterDatabaseConnection(rows));
    database.initialize();
    Clustering<Model> clustering = algorithm.autorun(database);

    DBIDRange ids = (DBIDRange) database.getRelation(TypeUtil.NUMBER_VECTOR_FIELD).getDBIDs();
    int[] labels = new int[rows.length];
    int next = 0;
    for (Cluster<Model> cluster : clustering.getAllClusters()) {
      int label = cluster.isNoise() ? -1 : next++;
      for (DBIDIter id = cluster.getIDs().iter(); id.valid(); id.advance()) {
        labels[ids.getOffset(id)] = label;
      }
    }
    return labels;
  }
}
