package elki.clustering.gerve;

import elki.database.Database;
import elki.result.Metadata;
import elki.result.ResultListener;
import elki.result.ResultUtil;
import elki.result.SelectionResult;
import java.lang.ref.WeakReference;
import org.gerve.report.Findings;
import org.gerve.result.ClusterTree;

/**
 * Adds the mode tree and the descriptions when a visualizer opens, which it shows by giving the
 * database a selection. Any sooner, and evaluators and writers would take the tree for a second
 * answer, in every run.
 */
final class VisualizerExtras implements ResultListener {
  /** A database keeps its listeners, and must not keep every result of many runs with them. */
  private final WeakReference<ModalClustering> awaiting;

  private VisualizerExtras(ModalClustering clustering) {
    awaiting = new WeakReference<>(clustering);
  }

  static void await(ModalClustering clustering) {
    Database database = ResultUtil.findDatabase(clustering.input().features().vectors());
    if (database != null) {
      Metadata.of(database).addResultListener(new VisualizerExtras(clustering));
    }
  }

  @Override
  public void resultAdded(Object child, Object database) {
    ModalClustering clustering = awaiting.get();
    if (clustering == null
        || !(child instanceof SelectionResult)
        || !Metadata.hierarchyOf(database).iterDescendants().find(clustering)) {
      return;
    }
    Findings findings = clustering.wording().findings();
    DescriptionPanes.attach(clustering, clustering.getResult().model(), findings);
    ClusterTree tree = findings.tree().orElse(null);
    if (tree != null && tree.finest() > 1) {
      // Beside the flat clustering and after it, so that the plots and their scores stay its own.
      Metadata.hierarchyOf(database).addChild(TreeClustering.of(clustering, findings, tree));
      WindowLog.show("\n" + TreeClustering.GUIDE);
    }
  }
}
