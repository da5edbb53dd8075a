package elki.clustering.gerve;

import elki.clustering.em.EM;
import elki.data.Cluster;
import elki.data.Clustering;
import elki.data.model.ClusterModel;
import elki.data.model.Model;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDUtil;
import elki.database.ids.DBIDs;
import elki.database.ids.ModifiableDBIDs;
import elki.database.relation.MaterializedRelation;
import elki.result.Metadata;
import java.util.List;
import java.util.stream.Stream;
import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.gerve.result.Mode;
import org.gerve.result.Result;

/**
 * One cluster per mode, each with a {@link ModeModel}, and a noise cluster if any rows belong to
 * none. Its children in ELKI's result tree are the soft assignments, a summary, an evaluation and
 * the confidence ellipses. A visualizer also gets the mode tree, as a clustering of its own.
 */
public final class ModalClustering extends Clustering<Model> {
  private final Result result;
  private final Input input;
  private final Wording wording;

  private ModalClustering(Result result, Input input, Wording wording) {
    this.result = result;
    this.input = input;
    this.wording = wording;
  }

  static ModalClustering of(Result result, Input input, Wording wording) {
    Features features = input.features();
    DBIDs rows = input.ids();
    var model = result.model();
    ModalClustering clustering = new ModalClustering(result, input, wording);
    Metadata.of(clustering).setLongName("GERVE Clustering");
    List<ModifiableDBIDs> members =
        Stream.<ModifiableDBIDs>generate(DBIDUtil::newArray).limit(model.modes().size()).toList();
    ModifiableDBIDs noise = DBIDUtil.newArray();
    int row = 0;
    for (DBIDIter id = rows.iter(); id.valid(); id.advance()) {
      int cluster = result.cluster(row++);
      (cluster == org.gerve.result.Model.UNCLUSTERED ? noise : members.get(cluster)).add(id);
    }
    for (Mode mode : model.modes()) {
      DBIDs own = members.get(mode.cluster());
      clustering.addToplevelCluster(
          new Cluster<>(
              name(model, mode), own, new ModeModel(model, mode, features, own, wording)));
    }
    if (!noise.isEmpty()) {
      clustering.addToplevelCluster(new Cluster<>("Noise", noise, true, ClusterModel.CLUSTER));
    }
    // Computed on demand: a table of rows by clusters can be larger than the data.
    Metadata.hierarchyOf(clustering)
        .addChild(
            new MaterializedRelation<>(
                "GERVE Cluster Probabilities",
                EM.SOFT_TYPE,
                rows,
                id -> model.probabilities(features.row(id))));
    Evaluation.attach(clustering, model);
    ConfidenceEllipses.attach(clustering, model, features);
    PlotSample.attach(features.vectors(), members, noise);
    VisualizerExtras.await(clustering);
    return clustering;
  }

  Input input() {
    return input;
  }

  Wording wording() {
    return wording;
  }

  /** Padded with zeros, because ELKI sorts clusters by name. */
  static String name(org.gerve.result.Model model, Mode mode) {
    String number = Integer.toString(mode.cluster());
    int digits = Integer.toString(model.modes().size() - 1).length();
    return (model.settings().get(Settings.TASK) == Task.HOTSPOTS ? "Hotspot " : "Cluster ")
        + "0".repeat(digits - number.length())
        + number;
  }

  /**
   * The core's result, with rows in the order in which they entered the database. Its model
   * predicts for new rows.
   */
  public Result getResult() {
    return result;
  }
}
