package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import elki.data.NumberVector;
import elki.database.ids.DBIDIter;
import elki.database.relation.Relation;
import elki.result.ReferencePointsResult;
import elki.result.ResultUtil;
import java.util.Random;
import org.gerve.input.Settings;
import org.gerve.input.Switch;
import org.junit.jupiter.api.Test;

/** From a table with categories to ELKI's results. */
class NominalColumnsTest {
  private static final Settings QUICK = Settings.defaults().with(Settings.BOOTSTRAP, 0);
  private static final String MIXED = mixed();

  /** Even rows are red, round and near (0, 0); odd ones blue, flat and near (20, 5). */
  static String mixed() {
    Random random = new Random(1);
    double[][] rows = Tables.blobs(300, Tables.CENTRES[0], Tables.CENTRES[1]);
    StringBuilder text = new StringBuilder("colour,x,shape,y,size,class\n");
    for (int i = 0; i < rows.length; i++) {
      boolean even = i % 2 == 0;
      String shape = random.nextInt(20) == 0 ? "?" : even ? "round" : "flat";
      text.append(even ? "red," : "blue,").append(rows[i][0] + "," + shape + "," + rows[i][1]);
      text.append(even ? ",big,even\n" : ",small,odd\n");
    }
    return text.toString();
  }

  private static ModalClustering run(Settings settings, String... options) {
    return new GERVE(settings).autorun(Tables.load(MIXED, options));
  }

  private static ModeModel modelOfRow(ModalClustering clustering, int row) {
    return (ModeModel)
        clustering.getAllClusters().get(clustering.getResult().cluster(row)).getModel();
  }

  private static String summary(ModalClustering clustering) {
    return ResultUtil.<TextResult>filterResults(clustering, TextResult.class).get(0).text();
  }

  @Test
  void theFitHasTheFilesColumnsAndElkiGetsTheRelations() {
    ModalClustering clustering = run(Settings.defaults().with(Settings.BOOTSTRAP, 20));
    assertThat(clustering.getResult().model().columns())
        .containsExactly("colour", "x", "shape", "y", "size");
    assertThat(summary(clustering))
        .contains("nominal: colour, shape, size", "class (text)", "Left out class: the class");
    ModeModel odd = modelOfRow(clustering, 1);
    assertThat(odd.getMode().shares(0)).containsEntry("blue", 1.0);
    assertThat(odd.getMean()).containsExactly(Tables.CENTRES[1], within(0.6));
    assertThat(odd.getCovarianceMatrix()).hasDimensions(2, 2);
    assertThat(odd.getCovarianceMatrix()[1]).containsExactly(new double[] {0, 1}, within(0.3));

    Relation<?> soft = ResultUtil.getRelations(clustering).get(0);
    for (DBIDIter id = clustering.getAllClusters().get(1).getIDs().iter();
        id.valid();
        id.advance()) {
      assertThat(((double[]) soft.get(id))[1]).isGreaterThan(0.99);
    }
    Iterable<NumberVector> dots =
        ResultUtil.<ReferencePointsResult<NumberVector>>filterResults(
                clustering, ReferencePointsResult.class)
            .get(0);
    assertThat(dots)
        .isNotEmpty()
        .allSatisfy(
            dot ->
                assertThat(dot.toArray())
                    .containsExactly(Tables.CENTRES[dot.doubleValue(0) > 10 ? 1 : 0], within(2.0)));
  }

  @Test
  void theSettingOverrulesTheChoiceOfColumns() {
    assertThat(run(QUICK.with(Settings.NOMINAL, Switch.OFF)).getResult().model().columns())
        .containsExactly("x", "y");
    assertThat(run(QUICK.with(Settings.NOMINAL, Switch.ON)).getResult().model().columns())
        .hasSize(6);
  }

  @Test
  void aLoneNominalColumnCountsOnlyIfListed() {
    ModalClustering lone = run(QUICK, "-table.ignore", "shape,size,class");
    assertThat(lone.getResult().model().columns()).containsExactly("x", "y");
    assertThat(summary(lone)).contains("Columns used: x, y\n", "-gerve.nominal on");
    assertThat(run(QUICK, "-table.columns", "y,colour,x").getResult().model().columns())
        .containsExactly("y", "colour", "x");
    assertThatThrownBy(
            () -> run(QUICK.with(Settings.NOMINAL, Switch.OFF), "-table.columns", "x,colour"))
        .hasMessageContainingAll("'colour' is nominal", "-table.columns");
  }

  @Test
  void aTableWithoutNumbersIsClustered() {
    ModalClustering clustering = run(QUICK, "-table.ignore", "x,y");
    assertThat(clustering.getAllClusters())
        .extracting(cluster -> cluster.size())
        .containsExactly(150, 150);
    // The vectors indicate red, round, small and odd.
    assertThat(modelOfRow(clustering, 1).getMean()).containsExactly(0, 0, 1, 1);
    assertThat(modelOfRow(clustering, 1).getCovarianceMatrix()).hasDimensions(4, 4);
    assertThatThrownBy(() -> run(QUICK.with(Settings.NOMINAL, Switch.OFF), "-table.ignore", "x,y"))
        .hasMessageContaining("only nominal columns");
  }
}
