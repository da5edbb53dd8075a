package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ELKI's own command line, on the packaged jar. */
class StockElkiIT {
  private static final String VECTOR = "--add-modules jdk.incubator.vector ";
  private static final String ELKI = "elki.application.KDDCLIApplication -dbc.in blobs.csv ";
  private static final String GERVE = ELKI + "-algorithm GERVE ";

  @TempDir Path folder;

  @BeforeEach
  void writeData() throws IOException {
    Files.writeString(folder.resolve("blobs.csv"), Tables.labelled());
  }

  @Test
  void runsOnTheVectorKernelWithProgressAndStatistics() throws Exception {
    Jvm run =
        Jvm.run(folder, VECTOR + GERVE + "-gerve.kernel vector -gerve.bootstrap 0 -verbose -time");
    assertThat(run.success())
        .contains("Kernel: vector (", "Pair counting ARI 1.0", "GERVE Effective clusters 3.0")
        .contains("[100%]", "gerve.GERVE.clusters: 3", "gerve.GERVE.runtime");
    assertThat(run.err()).doesNotContain("\tat ");
  }

  @Test
  void runsWithoutTheModuleThroughEvaluatorsAndTheResultWriter() throws Exception {
    String evaluators =
        "-evaluator clustering.EvaluateClustering,clustering.internal.Silhouette,clustering.internal.DaviesBouldinIndex";
    Jvm.run(folder, GERVE + "-gerve.bootstrap 20 -out result " + evaluators).success();
    Path result = folder.resolve("result");
    assertThat(result.resolve("cluster_2.txt"))
        .content()
        .contains("Cluster size: 200", "Cluster Mode: ", "GERVE Cluster Probabilities=")
        .containsIgnoringCase("stability")
        .containsIgnoringCase("ellipse");
    assertThat(result.resolve("GERVE summary.txt")).content().contains("Kernel: scalar (");
    assertThat(result.resolve("Clustering Evaluation.txt")).content().contains("ARI 1.0");
    assertThat(result.resolve("Internal Clustering Evaluation.txt"))
        .content()
        .containsPattern("Silhouette.* 0\\.9")
        .contains("Davies Bouldin");
  }

  @Test
  void theTextOutputHoldsEachRowOnceAndTheSummaryOnce() throws Exception {
    String text = Jvm.run(folder, GERVE + "-gerve.bootstrap 20").success();
    assertThat(text.lines().filter(line -> line.matches("(ID=|-?\\d).*"))).hasSize(600);
    assertThat(text).containsOnlyOnce("Kernel: ").contains("Cluster 2 Stability 1.0");
  }

  @Test
  void theVectorKernelIsRefusedWithoutTheModule() throws Exception {
    assertThat(Jvm.run(folder, GERVE + "-gerve.kernel vector").failure())
        .hasLineCount(1)
        .contains("jdk.incubator.vector");
  }

  @Test
  void aMisspeltOptionStopsTheRun() throws Exception {
    assertThat(Jvm.run(folder, GERVE + "-gerve.sed 3").failure())
        .contains("Did you mean -gerve.seed?");
  }

  @Test
  void whatTheStockParserLetsThroughIsRefusedInOneLine() throws Exception {
    Files.writeString(folder.resolve("blobs.csv"), "1 2\nInf 4\n5 6\n");
    assertThat(Jvm.run(folder, GERVE.strip()).failure())
        .hasLineCount(1)
        .containsIgnoringCase("infinit");
    Files.writeString(folder.resolve("blobs.csv"), "1 2\n4\n5 6\n");
    assertThat(Jvm.run(folder, GERVE.strip()).failure()).contains("-dbc.parser TableParser");
  }

  @Test
  void theReaderServesOtherAlgorithmsAndFilters() throws Exception {
    Files.writeString(
        folder.resolve("blobs.csv"), Tables.labelled().replace(',', ';').replace('.', ','));
    Jvm run =
        Jvm.run(
            folder,
            ELKI
                + "-dbc.parser TableParser -table.label kind -dbc.filter normalization.columnwise.AttributeWiseMinMaxNormalization"
                + " -algorithm clustering.kmeans.LloydKMeans -kmeans.k 3 -kmeans.initialization FirstK");
    assertThat(run.success()).contains("Pair counting ARI 1.0");
    assertThat(run.err()).contains("Columns used: x, y");
  }

  @Test
  void categoriesStayWithTheirRowsThroughFiltersAndOutOfTheRowsWritten() throws Exception {
    Files.writeString(folder.resolve("blobs.csv"), NominalColumnsTest.mixed());
    String options =
        "-dbc.parser TableParser -table.label class -dbc.filter selection.ShuffleObjectsFilter";
    String text = Jvm.run(folder, GERVE + options + " -gerve.bootstrap 10").success();
    assertThat(text).contains("nominal: colour, shape, size", "Pair counting ARI 1.0");
    assertThat(text.lines().filter(line -> line.startsWith("ID=")))
        .hasSize(300)
        .allMatch(line -> line.matches("ID=\\d+ \\S+ \\S+ (even|odd) GERVE .*"));
  }

  @Test
  void miniGuiFindsWhatItNeeds() throws Exception {
    String probe =
        Path.of("src/test/java/elki/clustering/gerve/MiniGuiProbe.java")
            .toAbsolutePath()
            .toString();
    Jvm run =
        Jvm.run(
            folder,
            "--source 17",
            probe,
            "-dbc.in",
            "blobs.csv",
            "-dbc.parser",
            "TableParser",
            "-algorithm",
            "GERVE");
    assertThat(run.success().lines())
        .contains(
            "Algorithm lists GERVE", "ClusteringAlgorithm lists GERVE", "Parser lists TableParser")
        .contains(
            "ResultHandler lists SummaryWriter", "shows gerve.k", "shows table.label", "errors []");
  }
}
