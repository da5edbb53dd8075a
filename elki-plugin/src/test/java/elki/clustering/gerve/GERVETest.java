package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import elki.clustering.em.EM;
import elki.data.Cluster;
import elki.database.Database;
import elki.database.StaticArrayDatabase;
import elki.database.ids.DBIDIter;
import elki.database.relation.Relation;
import elki.datasource.ArrayAdapterDatabaseConnection;
import elki.result.EvaluationResult;
import elki.result.ResultUtil;
import elki.utilities.exceptions.AbortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.gerve.Gerve;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GERVETest {
  private static final double[][] ROWS = Tables.blobs(600, Tables.CENTRES);
  private static final Settings QUICK = Settings.defaults().with(Settings.BOOTSTRAP, 0);

  private static ModalClustering run(double[][] rows, Settings settings) {
    Database database = new StaticArrayDatabase(new ArrayAdapterDatabaseConnection(rows));
    database.initialize();
    return new GERVE(settings).autorun(database);
  }

  @Test
  void modelsSitAtTheModesWithTheSpreadOfTheirRows() {
    ModalClustering clustering = run(ROWS, QUICK);
    assertThat(clustering.getAllClusters())
        .extracting(Cluster::getName)
        .containsExactly("Cluster 0", "Cluster 1", "Cluster 2");
    for (int k = 0; k < 3; k++) {
      Cluster<?> cluster = clustering.getAllClusters().get(clustering.getResult().cluster(k));
      ModeModel model = (ModeModel) cluster.getModel();
      assertThat(cluster.size()).isEqualTo(200);
      assertThat(model.getMean()).containsExactly(Tables.CENTRES[k], within(0.6));
      assertThat(model.getCovarianceMatrix()[0]).containsExactly(new double[] {1, 0}, within(0.3));
    }
  }

  @Test
  void labelsAreTheCoresOwn() {
    assertThat(run(ROWS, QUICK).getResult().clusters())
        .isEqualTo(Gerve.fit(Dataset.of(ROWS), QUICK).clusters());
  }

  @Test
  void softAssignmentsAgreeWithTheClusters() {
    ModalClustering clustering = run(ROWS, QUICK);
    Relation<?> soft = ResultUtil.getRelations(clustering).get(0);
    assertThat(soft.getDataTypeInformation()).isSameAs(EM.SOFT_TYPE);
    for (int k = 0; k < 3; k++) {
      for (DBIDIter id = clustering.getAllClusters().get(k).getIDs().iter();
          id.valid();
          id.advance()) {
        double[] probabilities = (double[]) soft.get(id);
        assertThat(probabilities[k]).isGreaterThan(0.99);
        assertThat(Arrays.stream(probabilities).sum()).isCloseTo(1, within(1e-9));
      }
    }
  }

  @Test
  void theEvaluationHoldsClustersStabilityAndEllipses() {
    ModalClustering clustering = run(ROWS, Settings.defaults().with(Settings.BOOTSTRAP, 30));
    EvaluationResult evaluation = EvaluationResult.findOrCreate(clustering, "GERVE evaluation");
    assertThat(evaluation.findOrCreateGroup("GERVE").getMeasure("Effective clusters").getVal())
        .isEqualTo(3);
    var group = evaluation.findOrCreateGroup("Cluster 2");
    assertThat(group.getMeasure("Stability").getVal()).isGreaterThan(0.9);
    assertThat(group.getMeasure("Semi-minor axis").getVal())
        .isBetween(0.01, group.getMeasure("Semi-major axis").getVal());
    assertThat(group.hasMeasure("Angle")).isTrue();
  }

  @Test
  void theBackgroundOfHotspotsIsANoiseCluster() {
    double[][] rows = Arrays.copyOf(ROWS, 900);
    Random random = new Random(3);
    for (int i = ROWS.length; i < rows.length; i++) {
      rows[i] = random.doubles(2, -40, 60).toArray();
    }
    Settings hotspots =
        QUICK
            .with(Settings.TASK, Task.HOTSPOTS)
            .with(Settings.HOTSPOTS, 3)
            .with(Settings.BANDWIDTH, 1.5);
    var clusters = run(rows, hotspots).getAllClusters();
    assertThat(clusters)
        .extracting(Cluster::getName)
        .containsExactly("Hotspot 0", "Hotspot 1", "Hotspot 2", "Noise");
    assertThat(clusters.get(3).isNoise()).isTrue();
    assertThat(clusters.get(3).size()).isBetween(280, 340);
    assertThat(clusters.stream().mapToInt(Cluster::size).sum()).isEqualTo(rows.length);
  }

  @Test
  void anUnwritableFolderIsReportedBeforeTheFit(@TempDir Path folder) throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("out");
    // The fit would refuse these coordinates, were it reached.
    GERVE algorithm = new GERVE(QUICK.with(Settings.GEO, true)).withOutput(blocked);
    assertThatThrownBy(() -> algorithm.autorun(Tables.load("a,b\n500,700\n900,100\n")))
        .isInstanceOf(AbortException.class)
        .hasMessageContaining(folder.toString());
  }

  @Test
  void anInterruptCancels() {
    Database database = Tables.load(Tables.labelled());
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> new GERVE().autorun(database)).hasMessageContaining("cancelled");
    } finally {
      Thread.interrupted();
    }
  }
}
