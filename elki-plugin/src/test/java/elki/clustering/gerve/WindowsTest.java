package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import elki.data.Cluster;
import elki.data.NumberVector;
import elki.data.type.TypeUtil;
import elki.database.Database;
import elki.database.StaticArrayDatabase;
import elki.database.ids.ArrayDBIDs;
import elki.database.ids.DBIDUtil;
import elki.datasource.ArrayAdapterDatabaseConnection;
import elki.gui.LogPaneStandIn;
import elki.math.linearalgebra.EigenvalueDecomposition;
import elki.result.EvaluationResult;
import elki.result.EvaluationResult.Measurement;
import elki.result.ReferencePointsResult;
import elki.result.ResultUtil;
import elki.result.SamplingResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gerve.input.Host;
import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.gerve.report.Report;
import org.gerve.result.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the results to what MiniGUI and the visualizer of ELKI 0.8.0 do with them. */
class WindowsTest {
  private static final Settings SETTINGS = Settings.defaults().with(Settings.BOOTSTRAP, 20);
  private static final Settings HOTSPOTS =
      SETTINGS
          .with(Settings.TASK, Task.HOTSPOTS)
          .with(Settings.HOTSPOTS, 3)
          .with(Settings.BANDWIDTH, 1.5);

  /** A scatter plot is 2.1 high, and a line of a pane 0.05. */
  private static final int LINES_BESIDE_A_PLOT = 42;

  private static Database load(double[][] rows) {
    Database database = new StaticArrayDatabase(new ArrayAdapterDatabaseConnection(rows));
    database.initialize();
    return database;
  }

  private static ModalClustering run(double[][] rows, Settings settings) {
    return new GERVE(settings).autorun(load(rows));
  }

  /** Three groups, with as many columns as asked for. */
  private static double[][] groups(int columns) {
    double[][] centres = new double[3][columns];
    for (int k = 0; k < centres.length; k++) {
      Arrays.fill(centres[k], 20 * k);
    }
    return Tables.blobs(600, centres);
  }

  private static double[][] overBackground(int rowsOfBackground) {
    double[][] rows = Arrays.copyOf(groups(2), 600 + rowsOfBackground);
    Random random = new Random(3);
    for (int i = 600; i < rows.length; i++) {
      rows[i] = random.doubles(2, -100, 140).toArray();
    }
    return rows;
  }

  private static List<EvaluationResult> panes(ModalClustering clustering) {
    return ResultUtil.filterResults(clustering, EvaluationResult.class);
  }

  private static List<Measurement> bars(ModalClustering clustering) {
    List<Measurement> bars = new ArrayList<>();
    panes(clustering).forEach(pane -> pane.forEach(group -> group.forEach(bars::add)));
    return bars;
  }

  @Test
  void everyMeasureIsABarThatCanBeDrawn() {
    for (ModalClustering clustering :
        List.of(
            run(groups(1), SETTINGS),
            run(groups(2), SETTINGS),
            run(groups(2), SETTINGS.with(Settings.BOOTSTRAP, 0)),
            run(overBackground(300), HOTSPOTS))) {
      assertThat(bars(clustering)).isNotEmpty().allSatisfy(WindowsTest::canBeDrawn);
    }
  }

  /** The bar is filled only if the value lies within its bounds, and then in proportion. */
  private static void canBeDrawn(Measurement bar) {
    double least = Double.isNaN(bar.getExp()) ? bar.getMin() : bar.getExp();
    boolean filled = bar.getVal() >= least && bar.getVal() <= bar.getMax() && least < bar.getMax();
    double share = filled ? (bar.getVal() - least) / (bar.getMax() - least) : 0;
    assertThat(share).as(bar.getName()).isBetween(0.0, 1.0);
    assertThat(bar.getVal()).as(bar.getName()).isFinite();
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 70})
  void manyClustersTakeALineEachInPanesThatFitBesideThePlot(int clusters) {
    double[][] centres =
        IntStream.range(0, clusters)
            .mapToObj(k -> new double[] {k % 10 * 30, Math.floor(k / 10.0) * 30})
            .toArray(double[][]::new);
    Settings settings =
        SETTINGS
            .with(Settings.BOOTSTRAP, 5)
            .with(Settings.K, 2 * clusters)
            .with(Settings.BANDWIDTH, 2.0);
    ModalClustering clustering = run(Tables.blobs(40 * clusters, centres), settings);
    assertThat(clustering.getAllClusters()).hasSize(clusters);
    assertThat(panes(clustering))
        .hasSize(2)
        .allSatisfy(pane -> assertThat(pane.numLines()).isLessThanOrEqualTo(LINES_BESIDE_A_PLOT));
    assertThat(bars(clustering))
        .filteredOn(bar -> bar.getName().startsWith("Cluster "))
        .hasSize(Math.min(clusters, 60))
        .allSatisfy(
            bar -> {
              int cluster = Integer.parseInt(bar.getName().substring("Cluster ".length()));
              Mode mode = clustering.getResult().model().modes().get(cluster);
              assertThat(bar.getVal()).isEqualTo(mode.uncertainty().orElseThrow().stability());
            });
  }

  @Test
  void collinearColumnsLeaveNoNegativeEigenvalueToTakeTheRootOf() {
    double[][] rows =
        Arrays.stream(groups(2))
            .map(r -> new double[] {r[0], r[1], 0.3 * r[0] + 0.7 * r[1], r[0] - r[1], r[0] / 3})
            .toArray(double[][]::new);
    for (Cluster<?> cluster : run(rows, SETTINGS).getAllClusters()) {
      ModeModel model = (ModeModel) cluster.getModel();
      double[][] drawn = model.getCovarianceMatrix();
      assertThat(Arrays.stream(new EigenvalueDecomposition(drawn).getRealEigenvalues()))
          .allMatch(value -> value >= 0);
      for (int j = 0; j < drawn.length; j++) {
        assertThat(drawn[j]).containsExactly(model.getMode().covariance()[j], within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void referencePointsTraceEachConfidenceEllipse(int columns) {
    ModalClustering clustering = run(groups(columns), SETTINGS);
    List<ReferencePointsResult<NumberVector>> results =
        ResultUtil.filterResults(clustering, ReferencePointsResult.class);
    assertThat(results).hasSize(1);
    List<double[]> inLastPlot = new ArrayList<>();
    for (NumberVector dot : results.get(0)) {
      inLastPlot.add(Arrays.copyOfRange(dot.toArray(), columns - 2, columns));
    }
    for (Mode mode : clustering.getResult().model().modes()) {
      var region = mode.uncertainty().orElseThrow().ellipsoid().orElseThrow();
      assertThat(inLastPlot).contains(region.outline(columns - 2, columns - 1, 48));
    }
  }

  @Test
  void thePlotsThinTheNoiseAndPaintTheHotspotsOverIt() {
    Database database = load(overBackground(4000));
    List<? extends Cluster<?>> clusters;
    try (LogPaneStandIn pane = new LogPaneStandIn()) {
      clusters = new GERVE(HOTSPOTS).autorun(database).getAllClusters();
      assertThat(pane.text()).contains("1500 of the " + clusters.get(3).size() + " rows of noise");
    }
    var relation = database.getRelation(TypeUtil.NUMBER_VECTOR_FIELD);
    ArrayDBIDs drawn = DBIDUtil.ensureArray(SamplingResult.getSamplingResult(relation).getSample());
    assertThat(DBIDUtil.intersectionSize(drawn.slice(0, 1500), clusters.get(3).getIDs()))
        .isEqualTo(1500);
    assertThat(drawn.size()).isEqualTo(1500 + relation.size() - clusters.get(3).size());
  }

  @Test
  void theModeTableReachesTheLogPaneWithoutVerbose() {
    try (LogPaneStandIn pane = new LogPaneStandIn()) {
      var model = run(groups(2), SETTINGS).getResult().model();
      String summary = Report.summary(model, new Host("-gerve.clusters ", null));
      assertThat(pane.text()).contains(summary.strip());
    }
  }
}
