package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;

import elki.data.Cluster;
import elki.data.NumberVector;
import elki.data.type.TypeUtil;
import elki.database.Database;
import elki.database.HashmapDatabase;
import elki.database.StaticArrayDatabase;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDUtil;
import elki.database.relation.ProxyView;
import elki.database.relation.Relation;
import elki.result.ResultUtil;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gerve.input.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows keep the file's order, however ELKI stores them. */
class RowOrderTest {
  @TempDir Path folder;

  @BeforeEach
  void writeWeightedRows() throws IOException {
    double[][] rows = Tables.blobs(600, Tables.CENTRES);
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[] {rows[i][0], rows[i][1], 1 + i % 3};
    }
    Files.writeString(folder.resolve("rows.csv"), Tables.csv("x,y,w", rows));
  }

  private ModalClustering run(Class<? extends Database> kind, String... options) {
    List<String> words = new ArrayList<>(List.of(options));
    words.addAll(
        List.of("-dbc.parser TableParser -table.weight w -gerve.bootstrap 10".split(" ", -1)));
    words.addAll(List.of("-dbc.in", folder.resolve("rows.csv").toString()));
    words.addAll(List.of("-gerve.output", folder.resolve(kind.getSimpleName()).toString()));
    TrackParameters config = new TrackParameters(new SerializedParameterization(words));
    Database database = config.tryInstantiate(kind);
    database.initialize();
    ModalClustering clustering = config.tryInstantiate(GERVE.class).autorun(database);
    Relation<NumberVector> rows = database.getRelation(TypeUtil.NUMBER_VECTOR_FIELD);
    for (Cluster<?> cluster : clustering.getAllClusters()) {
      int label = ((ModeModel) cluster.getModel()).getMode().cluster();
      for (DBIDIter id = cluster.getIDs().iter(); id.valid(); id.advance()) {
        assertThat(clustering.getResult().model().predict(rows.get(id).toArray())).isEqualTo(label);
      }
    }
    return clustering;
  }

  @Test
  void aHashmapDatabaseGivesTheSameFiles() {
    run(StaticArrayDatabase.class);
    run(HashmapDatabase.class);
    for (String file : List.of("labels.csv", "modes.csv")) {
      assertThat(folder.resolve("HashmapDatabase").resolve(file))
          .hasSameTextualContentAs(folder.resolve("StaticArrayDatabase").resolve(file));
    }
  }

  @Test
  void aViewOverASetOfRowsGivesTheSameLabels() {
    Relation<NumberVector> rows =
        Tables.load(Tables.labelled()).getRelation(TypeUtil.NUMBER_VECTOR_FIELD);
    GERVE algorithm = new GERVE(Settings.defaults().with(Settings.BOOTSTRAP, 0));
    var view = new ProxyView<>(DBIDUtil.newHashSet(rows.getDBIDs()), rows);
    assertThat(algorithm.run(view).getResult().clusters())
        .isEqualTo(algorithm.run(rows).getResult().clusters());
  }

  @ParameterizedTest
  @CsvSource({
    "selection.ShuffleObjectsFilter, true",
    "cleaning.DropNaNFilter, true",
    "normalization.columnwise.AttributeWiseMinMaxNormalization, false"
  })
  void aFilterThatMovesRowsIsNoted(String filter, boolean noted) {
    ModalClustering clustering = run(StaticArrayDatabase.class, "-dbc.filter", filter);
    List<TextResult> texts = ResultUtil.filterResults(clustering, TextResult.class);
    assertThat(texts.get(0).text().contains("as the filter left them")).isEqualTo(noted);
  }
}
