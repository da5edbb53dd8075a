package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;

import elki.data.Cluster;
import elki.data.Clustering;
import elki.database.Database;
import elki.database.ids.DBIDUtil;
import elki.evaluation.AutomaticEvaluation;
import elki.evaluation.clustering.EvaluateClustering.ScoreResult;
import elki.evaluation.clustering.internal.DaviesBouldinIndex;
import elki.evaluation.clustering.internal.Silhouette;
import elki.result.EvaluationResult;
import elki.result.Metadata;
import elki.result.ResultUtil;
import elki.result.SelectionResult;
import elki.result.textwriter.TextWriter;
import elki.result.textwriter.TextWriterStream;
import elki.utilities.ELKIBuilder;
import elki.workflow.EvaluationStep;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gerve.input.Settings;
import org.junit.jupiter.api.Test;

/** The tree, the descriptions and the typical rows, in ELKI's own displays. */
class ModeTreeTest {
  private static ModalClustering run(Database database) {
    ModalClustering clustering =
        new GERVE(Settings.defaults().with(Settings.BOOTSTRAP, 0)).autorun(database);
    Metadata.hierarchyOf(database).addChild(clustering);
    return clustering;
  }

  private static String words(ModalClustering clustering) {
    return String.join(
        " ",
        ResultUtil.<EvaluationResult>filterResults(clustering, EvaluationResult.class).stream()
            .map(pane -> String.join(" ", pane.getHeaderLines()))
            .toList());
  }

  @Test
  void aVisualizerGetsTheTreeAndTheEvaluationStaysAsItWas() {
    Database database = Tables.load(Tables.labelled(), "-table.label", "kind");
    ModalClustering flat = run(database);
    new EvaluationStep(
            List.of(
                new AutomaticEvaluation(),
                new ELKIBuilder<>(Silhouette.class).build(),
                new ELKIBuilder<>(DaviesBouldinIndex.class).build()))
        .runEvaluators(database);
    assertThat(Clustering.getClusteringResults(database)).containsExactly(flat);
    List<ScoreResult> scores = ResultUtil.filterResults(flat, ScoreResult.class);

    SelectionResult.ensureSelectionResult(database);
    var clusterings = Clustering.getClusteringResults(database);
    assertThat(clusterings).hasSize(2).first().isSameAs(flat);
    assertThat(ResultUtil.<ScoreResult>filterResults(flat, ScoreResult.class))
        .hasSize(1)
        .isEqualTo(scores);
    Clustering<?> tree = clusterings.get(1);
    assertThat(tree.getToplevelClusters()).singleElement().matches(root -> root.size() == 0);
    assertThat(tree.getAllClusters().stream().mapToInt(Cluster::size).sum()).isEqualTo(600);
    for (int c = 0; c < 3; c++) {
      Cluster<?> node = tree.getAllClusters().get(c);
      Cluster<?> own = flat.getAllClusters().get(c);
      assertThat(node.getName()).startsWith(own.getName());
      assertThat(DBIDUtil.intersectionSize(node.getIDs(), own.getIDs())).isEqualTo(node.size());
    }
    assertThat(words(flat)).contains("Cluster 2 (33.3%)", "high x", "high y");
  }

  @Test
  void oneClusterIsExplained() {
    Database database = Tables.load(Tables.csv("x,y", Tables.blobs(300, Tables.CENTRES[0])));
    ModalClustering flat = run(database);
    SelectionResult.ensureSelectionResult(database);
    assertThat(words(flat)).contains("one cluster", "-gerve.clusters 2");
    assertThat(Clustering.getClusteringResults(database).get(1).getAllClusters())
        .extracting(Cluster::getName)
        .hasSizeGreaterThan(2)
        .startsWith("Cluster 0: k=2?");
  }

  @Test
  void typicalRowsGoByTheirNames() {
    // Long enough for the reader's bulk path.
    double[][] rows = Tables.blobs(3000, Tables.CENTRES);
    StringBuilder table = new StringBuilder("x,town,y\n");
    for (int i = 0; i < rows.length; i++) {
      table.append(rows[i][0] + ",t" + (i + 1) + "," + rows[i][1] + "\n");
    }
    ModalClustering flat = run(Tables.load(table.toString(), "-table.columns", "x,y"));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    TextWriterStream out =
        new TextWriterStream(
            new PrintStream(text, true, StandardCharsets.UTF_8), TextWriter.writers, null);
    flat.getAllClusters().get(0).writeToText(out, null);
    out.flush();
    assertThat(text.toString(StandardCharsets.UTF_8))
        .containsPattern("Description: (high|low) [xy]")
        .containsPattern("Typical rows: (\\d+) \\(t\\1\\), (\\d+) \\(t\\2\\)");
  }
}
